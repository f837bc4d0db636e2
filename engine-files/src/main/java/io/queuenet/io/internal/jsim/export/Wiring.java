package io.queuenet.io.internal.jsim.export;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StopTable;
import io.queuenet.io.internal.jsim.State;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.jsim.export.Unroller.Span;
import io.queuenet.io.internal.jsim.export.Unroller.Within;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Draws each class's path, from a source to a sink or round through a delay for thinking. */
final class Wiring {
  final Unroller unroller;
  final int source;
  final int think;

  private final Diagram diagram;
  private final FlatNetwork network;
  private final StopTable stops;
  private final Rows rows;
  private final int sink;
  private final int router;
  private final Map<Integer, Span> spans = new HashMap<>();

  Wiring(Diagram diagram, Limits limits) {
    this.diagram = diagram;
    network = diagram.network;
    stops = network.stops();
    rows = new Rows(diagram);
    unroller = new Unroller(diagram, limits, rows);
    source = diagram.add(Kind.SOURCE, "Source");
    sink = diagram.add(Kind.SINK, "Sink");
    think = diagram.add(Kind.THINK, "Think");
    router = diagram.add(Kind.ROUTER, "Router");
    for (int index = 0; index < network.classes().size(); index++) {
      FlatClass owner = network.classes().get(index);
      if (owner.path() == Path.ROUTING) {
        drawRouting(index, owner);
      } else {
        drawVisits(index, owner);
      }
    }
  }

  /**
   * A route that comes back to a station takes added classes. A model that is simple enough for the
   * order to leave its exact results alone is spared them.
   */
  boolean goesAtRandom(FlatClass owner) {
    return owner.path() == Path.VISITS
        || (owner.path() == Path.ROUTE && ProductForm.SUPPORT.accepts(network));
  }

  /** A closed class without routing passes the delay even with no think time, to count cycles. */
  private static boolean thinks(FlatClass owner) {
    return owner.workload() == Workload.CLOSED
        && (owner.thinkTime() > 0 || owner.path() != Path.ROUTING);
  }

  /** Returns the state at which a closed class's cycles are counted. */
  State reference(int index) {
    FlatClass owner = network.classes().get(index);
    if (thinks(owner)) {
      return new State(think, index);
    }
    return owner.referenceStop() >= 0
        ? span(owner.referenceStop()).entry()
        : reference(network.chainOf(index).leadClass());
  }

  private Span span(int stop) {
    Span span = spans.get(stop);
    if (span == null) {
      span = draw(stop);
      int index = stops.classIndex()[stop];
      FlatClass owner = network.classes().get(index);
      int node = stops.station()[stop];
      if (stop == owner.referenceStop() && !thinks(owner) && node >= network.stations().count()) {
        span = new Span(rows.before(span.entry(), node, within(index)), span.exit());
      }
      spans.put(stop, span);
    }
    return Objects.requireNonNull(span);
  }

  private Span draw(int stop) {
    return unroller.draw(stops.station()[stop], within(stops.classIndex()[stop]));
  }

  private static Within within(int owner) {
    return new Within(owner, -1, false);
  }

  private void drawVisits(int index, FlatClass owner) {
    State start = new State(thinks(owner) ? think : source, index);
    State end = new State(thinks(owner) ? think : sink, index);
    if (!goesAtRandom(owner)) {
      Span route = rows.inOrder(owner.route(), this::draw);
      diagram.link(start, route.entry(), 1);
      diagram.link(route.exit(), end, 1);
      return;
    }
    Map<Span, Double> visits = new LinkedHashMap<>();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      if (stops.visits()[stop] > 0) {
        visits.put(draw(stop), stops.visits()[stop]);
      }
    }
    rows.atRandom(start, new State(router, index), visits, end);
  }

  private void drawRouting(int index, FlatClass owner) {
    // All of its own stops come first, so that they are the ones that keep the class.
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      if (!stops.indirect().get(stop)) {
        span(stop);
      }
    }
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      if (stops.indirect().get(stop)) {
        continue;
      }
      Span span = span(stop);
      Rows.Row row =
          new Rows.Row("classes." + owner.name(), network.routing(), stop, stops.balancing(stop));
      rows.follow(row, span.exit(), this::entry, next -> stops.station()[next], within(index));
      diagram.link(span.exit(), new State(sink, index), network.routing().exit()[stop]);
      if (stops.arrivalRate()[stop] > 0) {
        double share = stops.arrivalRate()[stop] / owner.arrivalRate();
        diagram.link(new State(source, index), span.entry(), share);
      }
    }
    if (thinks(owner)) {
      diagram.link(new State(think, index), span(owner.referenceStop()).entry(), 1);
    }
  }

  private State entry(int stop) {
    int index = stops.classIndex()[stop];
    FlatClass owner = network.classes().get(index);
    return stop == owner.referenceStop() && thinks(owner)
        ? new State(think, index)
        : span(stop).entry();
  }
}
