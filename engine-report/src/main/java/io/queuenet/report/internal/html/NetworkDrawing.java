package io.queuenet.report.internal.html;

import io.queuenet.report.internal.html.FlowGraph.Edge;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.ShortNames;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Draws stations as boxes, in columns by their distance from an entry, and flows as arrows. */
final class NetworkDrawing {
  private static final int BOX_WIDTH = 116;
  private static final int BOX_HEIGHT = 44;
  private static final int COLUMN_PITCH = 164;
  private static final int ROW_PITCH = 88;
  private static final int MARGIN = 40;
  private static final int NAME_WIDTH = 15;
  private static final int COLUMNS = 6;

  private final Result result;
  private final FlowGraph graph;
  private final Map<Integer, Box> boxes = new HashMap<>();
  private final int[] filled = new int[COLUMNS];

  private record Box(int x, int y) {}

  NetworkDrawing(Result result, FlowGraph graph) {
    this.result = result;
    this.graph = graph;
    // In a part cut from a large network nearly every station may be an entry.
    List<Integer> roots =
        new ArrayList<>(graph.entries().size() <= COLUMNS ? graph.entries() : List.of());
    spread(roots, 0);
    for (int station : graph.stations()) {
      if (!boxes.containsKey(station)) {
        spread(List.of(station), emptiestColumn());
      }
    }
  }

  void addTo(Markup markup) {
    int width = boxes.values().stream().mapToInt(Box::x).max().orElse(0) + BOX_WIDTH + MARGIN;
    int height = boxes.values().stream().mapToInt(Box::y).max().orElse(0) + BOX_HEIGHT + MARGIN;
    markup.open(
        "svg",
        "id",
        "network",
        "role",
        "img",
        "width",
        width,
        "viewBox",
        "0 0 " + width + " " + height);
    markup.element("title", "The network's stations and flows");
    markup.trusted(
        "<marker id='arrow' viewBox='0 0 8 8' refX='7' refY='4' markerWidth='9' markerHeight='9'"
            + " markerUnits='userSpaceOnUse' orient='auto'><path d='M0 0L8 4L0 8z'/></marker>");
    double largest = graph.flows().isEmpty() ? 1 : Collections.max(graph.flows().values());
    graph.flows().forEach((edge, rate) -> addFlow(markup, edge, rate, largest));
    List<String> names = result.network().stationNames();
    Map<String, String> labels =
        ShortNames.of(boxes.keySet().stream().map(names::get).toList(), names, NAME_WIDTH)
            .orElse(Map.of());
    for (int station : graph.stations()) {
      String name = names.get(station);
      addStation(
          markup,
          station,
          labels.getOrDefault(name, ShortNames.numbered(name, station + 1, NAME_WIDTH)));
    }
    markup.close("svg");
  }

  private void spread(List<Integer> roots, int firstColumn) {
    Deque<Integer> waiting = new ArrayDeque<>(roots);
    roots.forEach(root -> place(root, firstColumn));
    while (!waiting.isEmpty()) {
      int station = waiting.remove();
      for (Edge edge : graph.flows().keySet()) {
        if (edge.from() == station && !boxes.containsKey(edge.to())) {
          place(edge.to(), ((box(station).x() - MARGIN) / COLUMN_PITCH + 1) % COLUMNS);
          waiting.add(edge.to());
        }
      }
    }
  }

  private int emptiestColumn() {
    int emptiest = 0;
    for (int column = 1; column < COLUMNS; column++) {
      emptiest = filled[column] < filled[emptiest] ? column : emptiest;
    }
    return emptiest;
  }

  private void place(int station, int column) {
    boxes.put(
        station, new Box(MARGIN + column * COLUMN_PITCH, MARGIN + filled[column]++ * ROW_PITCH));
  }

  private Box box(int station) {
    return Objects.requireNonNull(boxes.get(station));
  }

  private void addFlow(Markup markup, Edge edge, double rate, double largest) {
    List<String> names = result.network().stationNames();
    markup.open(
        "path",
        "class",
        "flow",
        "stroke-width",
        1 + 2.5 * rate / largest,
        "d",
        path(box(edge.from()), box(edge.to())));
    markup.element(
        "title",
        names.get(edge.from()) + " to " + names.get(edge.to()) + ": " + Figures.rounded(rate));
    markup.close("path");
  }

  /**
   * Moves to the next column join the sides of boxes; longer ones keep to the gaps between rows.
   */
  private static String path(Box from, Box to) {
    int middle = BOX_HEIGHT / 2;
    int gap = COLUMN_PITCH - BOX_WIDTH;
    int right = from.x() + BOX_WIDTH;
    if (from.equals(to)) {
      return "M" + (right - 20) + " " + from.y() + "c8 -30 -40 -30 -32 0";
    }
    if (to.x() == from.x() + COLUMN_PITCH) {
      return "M"
          + right
          + " "
          + (from.y() + middle)
          + "C"
          + (right + gap / 2)
          + " "
          + (from.y() + middle)
          + " "
          + (to.x() - gap / 2)
          + " "
          + (to.y() + middle)
          + " "
          + to.x()
          + " "
          + (to.y() + middle);
    }
    if (to.x() == from.x()) {
      int side = to.y() > from.y() ? right : from.x();
      int bulge = side + (to.y() > from.y() ? gap : -gap) / 2;
      return "M"
          + side
          + " "
          + (from.y() + middle + 8)
          + "C"
          + bulge
          + " "
          + (from.y() + middle)
          + " "
          + bulge
          + " "
          + (to.y() + middle)
          + " "
          + side
          + " "
          + (to.y() + middle - 8);
    }
    boolean level = to.y() == from.y();
    boolean leavesBelow = level ? to.x() < from.x() : to.y() > from.y();
    boolean entersBelow = level == leavesBelow;
    int startX = from.x() + BOX_WIDTH / 2 + 12;
    int startY = from.y() + (leavesBelow ? BOX_HEIGHT : 0);
    int endX = to.x() + BOX_WIDTH / 2 - 12;
    int endY = to.y() + (entersBelow ? BOX_HEIGHT : 0);
    return "M"
        + startX
        + " "
        + startY
        + "C"
        + startX
        + " "
        + (startY + (leavesBelow ? 38 : -38))
        + " "
        + endX
        + " "
        + (endY + (entersBelow ? 38 : -38))
        + " "
        + endX
        + " "
        + endY;
  }

  private void addStation(Markup markup, int index, String label) {
    StationResult station = result.stations().get(index);
    Box box = box(index);
    int centre = box.x() + BOX_WIDTH / 2;
    if (graph.entries().contains(index)) {
      String arrow = "M" + (box.x() - 22) + " " + (box.y() - 10) + "l22 16";
      markup.element("path", "", "class", "flow entry", "d", arrow);
    }
    markup.open("g", "class", "station " + Bars.level(station.utilization()));
    markup.element("title", station.name());
    markup.element(
        "rect", "", "x", box.x(), "y", box.y(), "width", BOX_WIDTH, "height", BOX_HEIGHT, "rx", 6);
    markup.element("text", label, "x", centre, "y", box.y() + 18);
    String utilization = ResultText.utilization(station);
    String load = utilization.equals("-") ? "delay" : utilization + " of " + station.servers();
    markup.element("text", load, "class", "small", "x", centre, "y", box.y() + 35).close("g");
  }
}
