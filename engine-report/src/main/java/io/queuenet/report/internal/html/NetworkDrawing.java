package io.queuenet.report.internal.html;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.FlatOperation.Body;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.report.internal.html.FlowGraph.Edge;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.ShortNames;
import io.queuenet.report.internal.output.Tables;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.StationResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Draws stations and operations as boxes, moves and calls as arrows, and resources beneath. */
final class NetworkDrawing {
  private static final int NAME_WIDTH = 15;
  private static final int MOST_STEP_NUMBERS = 2;

  private final FlatResult result;
  private final FlatNetwork network;
  private final int stations;
  private final FlowGraph graph;
  private final Map<Integer, Box> boxes;
  private final List<Integer> resources;

  NetworkDrawing(FlatResult result, int[] busiestFirst) {
    this.result = result;
    this.network = result.network();
    this.stations = network.stations().count();
    this.graph = FlowGraph.of(result, busiestFirst);
    this.boxes = Layout.of(graph);
    this.resources =
        Arrays.stream(Tables.resources(result).ranked()).limit(Layout.COLUMNS).boxed().toList();
  }

  /** Says what is shown, and how to read it. */
  String note() {
    int operations = network.operations().count();
    List<String> sentences = new ArrayList<>();
    if (graph.nodes().size() < stations + operations) {
      sentences.add(
          "The busiest stations"
              + (operations > 0
                  ? " and the main calls around them, "
                  : " and their main neighbours, ")
              + graph.nodes().size()
              + " of "
              + (stations + operations)
              + ".");
    }
    if (!graph.flows().isEmpty()) {
      sentences.add(
          FlowGraph.hasRates(network)
              ? "Thicker arrows carry more customers; dashed ones come from outside."
              : "Grey arrows are the customers' moves; dashed ones come from outside.");
    } else if (operations == 0) {
      sentences.add("The model states no moves among these stations.");
    }
    if (operations > 0) {
      sentences.add(
          "Shaded boxes are operations, with their mean times. Green arrows are their calls,"
              + " numbered along a route; violet ones start in parallel.");
    }
    if (!resources.isEmpty()) {
      boolean all = resources.size() == network.resources().count();
      sentences.add("Dashed boxes are " + (all ? "" : "the fullest ") + "resources.");
    }
    return String.join(" ", sentences);
  }

  void addTo(Markup markup) {
    int lastRow = boxes.values().stream().mapToInt(Box::row).max().orElse(0);
    int lastColumn = boxes.values().stream().mapToInt(Box::column).max().orElse(0);
    Box corner =
        new Box(
            Math.max(lastColumn, resources.size() - 1), lastRow + (resources.isEmpty() ? 0 : 1));
    int width = corner.x() + Box.WIDTH + Box.MARGIN;
    int height = corner.y() + Box.HEIGHT + Box.MARGIN;
    String view = "0 0 " + width + " " + height;
    markup.open("svg", "id", "network", "role", "img", "width", width, "viewBox", view);
    markup.element("title", "The network's stations and flows");
    markup.trusted(
        "<marker id='arrow' viewBox='0 0 8 8' refX='7' refY='4' markerWidth='9' markerHeight='9'"
            + " markerUnits='userSpaceOnUse' orient='auto'><path d='M0 0L8 4L0 8z'/></marker>");
    double largest = graph.flows().isEmpty() ? 1 : Collections.max(graph.flows().values());
    graph.flows().forEach((edge, rate) -> addFlow(markup, edge, rate, largest));
    graph.calls().forEach(call -> addCall(markup, call));
    List<String> names = new ArrayList<>(network.stationNames());
    names.addAll(network.operationNames());
    IntFunction<String> labels = labels(graph.nodes(), names);
    List<Integer> named = new ArrayList<>(resources);
    graph.nodes().stream().map(this::heldAt).filter(held -> held >= 0).forEach(named::add);
    IntFunction<String> resourceLabels = labels(named, network.resourceNames());
    for (int node : graph.nodes()) {
      addNode(markup, node, labels.apply(node), resourceLabels);
    }
    for (int column = 0; column < resources.size(); column++) {
      int index = resources.get(column);
      ResourceResult resource = result.resources().get(index);
      markup.open("g", "class", "resource " + Bars.level(resource.utilization()));
      String load = Figures.percent(resource.utilization()) + " of " + resource.units();
      Box box = new Box(column, corner.row());
      addBox(markup, box, 0, resource.name(), resourceLabels.apply(index), load, "");
    }
    markup.close("svg");
  }

  private static IntFunction<String> labels(List<Integer> shown, List<String> names) {
    Map<String, String> forms =
        ShortNames.of(shown.stream().map(names::get).toList(), names, NAME_WIDTH).orElse(Map.of());
    return index ->
        forms.getOrDefault(
            names.get(index), ShortNames.numbered(names.get(index), index + 1, NAME_WIDTH));
  }

  private Box box(int node) {
    return Objects.requireNonNull(boxes.get(node));
  }

  private void addFlow(Markup markup, Edge edge, double rate, double largest) {
    boolean known = FlowGraph.hasRates(network);
    String path = box(edge.from()).pathTo(box(edge.to()));
    double stroke = known ? 1 + 2.5 * rate / largest : 2;
    String move = network.nodeName(edge.from()) + " to " + network.nodeName(edge.to());
    markup.open("path", "class", "flow", "stroke-width", stroke, "d", path);
    markup.element("title", move + (known ? ": " + Figures.rounded(rate) : "")).close("path");
  }

  private void addCall(Markup markup, Edge call) {
    Operations operations = network.operations();
    FlatOperation caller = operations.list().get(call.from() - stations);
    boolean parallel = caller.body() == Body.PARALLEL;
    Box.Curve curve = box(call.from()).curveTo(box(call.to()));
    markup.open("path", "class", parallel ? "flow branch" : "flow call", "d", curve.path());
    markup.element(
        "title", network.nodeName(call.from()) + " calls " + network.nodeName(call.to()));
    markup.close("path");
    List<String> steps =
        IntStream.range(0, caller.sequence().length)
            .filter(step -> operations.callee()[caller.sequence()[step]] == call.to())
            .mapToObj(step -> Integer.toString(step + 1))
            .toList();
    boolean numbered = caller.body() == Body.ROUTE && caller.sequence().length > 1;
    if (numbered || steps.size() > 1) {
      String label =
          numbered && steps.size() <= MOST_STEP_NUMBERS
              ? String.join(",", steps)
              : "×" + steps.size();
      markup.element(
          "text", label, "class", "small tag", "x", curve.labelX(), "y", curve.labelY() + 4);
    }
  }

  private void addNode(Markup markup, int node, String label, IntFunction<String> resourceLabels) {
    Box box = box(node);
    if (graph.entries().contains(node)) {
      String arrow = "M" + (box.x() - 22) + " " + (box.y() - 10) + "l22 16";
      markup.element("path", "", "class", "flow entry", "d", arrow);
    }
    int held = heldAt(node);
    String holds = held < 0 ? "" : "holds " + resourceLabels.apply(held);
    if (node < stations) {
      StationResult station = result.stations().get(node);
      String utilization = ResultText.utilization(station);
      String load =
          utilization.equals("-")
              ? "delay"
              : utilization + " of " + ResultText.servers(network, node);
      markup.open("g", "class", "station " + Bars.level(station.utilization()));
      addBox(markup, box, 6, station.name(), label, load, holds);
    } else {
      markup.open("g", "class", "operation");
      addBox(markup, box, 16, network.nodeName(node), label, describe(node - stations), holds);
    }
  }

  private String describe(int operation) {
    Operations operations = network.operations();
    String time = Figures.time(result.operations().get(operation).responseTime(), network);
    return operations.list().get(operation).body() == Body.PARALLEL
            && operations.waitFor(operation) < operations.list().get(operation).sequence().length
        ? operations.waitFor(operation)
            + " of "
            + operations.list().get(operation).sequence().length
            + ": "
            + time
        : time;
  }

  /** Returns the resource that an operation holds, or else the first region of a node, or -1. */
  private int heldAt(int node) {
    int held = node < stations ? -1 : network.operations().list().get(node - stations).hold();
    for (int index = 0; held < 0 && index < network.resources().count(); index++) {
      if (Arrays.binarySearch(network.resources().regions().get(index).nodes(), node) >= 0) {
        held = index;
      }
    }
    return held;
  }

  /** Fills and closes a group. */
  private static void addBox(
      Markup markup, Box box, int radius, String name, String label, String figure, String holds) {
    int centre = box.x() + Box.WIDTH / 2;
    markup.element("title", name);
    markup.element(
        "rect",
        "",
        "x",
        box.x(),
        "y",
        box.y(),
        "width",
        Box.WIDTH,
        "height",
        Box.HEIGHT,
        "rx",
        radius);
    boolean roomy = holds.isEmpty();
    markup.element("text", label, "x", centre, "y", box.y() + (roomy ? 18 : 14));
    markup.element("text", figure, "class", "small", "x", centre, "y", box.y() + (roomy ? 35 : 28));
    if (!roomy) {
      markup.element("text", holds, "class", "held", "x", centre, "y", box.y() + 39);
    }
    markup.close("g");
  }
}
