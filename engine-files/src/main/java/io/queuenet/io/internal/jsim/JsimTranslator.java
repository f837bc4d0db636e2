package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the states that a JSIM model's customers reach into our stations and classes. */
final class JsimTranslator {
  static final String SHAPE_LOST = "of the distributions at %s, only the mean and SCV were kept";

  private final Context context;
  private final List<Node> nodes;
  private final Workloads workloads;
  private final NetworkDraft draft = new NetworkDraft();
  private final Map<Integer, ClassDraft> classes = new HashMap<>();

  JsimTranslator(Context context, List<Node> nodes, Workloads workloads) {
    this.context = context;
    this.nodes = nodes;
    this.workloads = workloads;
  }

  NetworkDraft toDraft() {
    List<State> stops = bypassJunctions();
    addClasses(stops);
    List<List<State>> byNode = new ArrayList<>();
    nodes.forEach(unused -> byNode.add(new ArrayList<>()));
    stops.forEach(stop -> byNode.get(stop.node()).add(stop));
    for (int node = 0; node < nodes.size(); node++) {
      if (nodes.get(node).role() == Role.STATION || !byNode.get(node).isEmpty()) {
        addStation(nodes.get(node), byNode.get(node));
      }
    }
    stops.forEach(this::addMoves);
    Arrivals.find(context, nodes, workloads).forEach(this::addArrivals);
    addPopulations();
    context.file.throwIfFaulty();
    context.warnings().forEach(draft::warn);
    return draft;
  }

  /** Returns the states that remain: those at stations, and at junctions that must be kept. */
  private List<State> bypassJunctions() {
    List<State> stops = new ArrayList<>();
    for (State state : workloads.graph.states()) {
      Role role = nodes.get(state.node()).role();
      if (role == Role.STATION
          || (role == Role.JUNCTION
              && (workloads.populations.containsKey(state) || !workloads.graph.bypass(state)))) {
        stops.add(state);
      }
    }
    return stops;
  }

  private void addClasses(List<State> stops) {
    boolean[] present = new boolean[context.classes.size()];
    stops.forEach(stop -> present[stop.classIndex()] = true);
    if (stops.isEmpty()) {
      throw context.file.fatal(context.sim, "no customer of any class ever reaches a station");
    }
    for (int index = 0; index < present.length; index++) {
      if (present[index]) {
        classes.put(index, draft.addClass(context.className(index)));
      } else {
        context.warnOfClass(
            WarningCode.INPUT_IGNORED,
            "class %s is never at a station, and was left out",
            context.className(index));
      }
    }
  }

  private void addStation(Node node, List<State> stops) {
    int station = draft.addStation(node.name());
    draft.stations().set(Attribute.SERVERS, station, node.servers());
    draft.stations().set(Attribute.DISCIPLINE, station, node.discipline());
    draft.stations().markByClass(Attribute.SERVICE_TIME, station);
    for (State stop : stops) {
      String className = context.className(stop.classIndex());
      Moments times = serviceTimes(node, stop);
      draft.stations().set(Attribute.SERVICE_TIME, station, className, times.mean());
      draft.stations().set(Attribute.SERVICE_SCV, station, className, serviceScv(node, times));
    }
    if (node.order().isEmpty()) {
      return;
    }
    if (stops.size() > 1) {
      context.fault(node.element(), node.order() + " queueing is supported for one class only");
    }
    context.warn(
        WarningCode.INPUT_ADJUSTED,
        "%s was taken as first come, first served, which has the same means as its own order",
        node.name());
  }

  private Moments serviceTimes(Node node, State stop) {
    if (node.role() == Role.JUNCTION) {
      return Moments.ZERO;
    }
    if (node.times().get(stop.classIndex()).isEmpty()) {
      String name = Words.quote(context.className(stop.classIndex()));
      context.fault(node.element(), "class " + name + " comes here, but has no service time");
    }
    return node.times().get(stop.classIndex()).orElse(Moments.ZERO);
  }

  private double serviceScv(Node node, Moments times) {
    boolean insensitive =
        node.servers() == Network.INFINITE_SERVERS || node.discipline() == Discipline.PS;
    if (Double.isInfinite(times.scv())) {
      if (!insensitive) {
        context.fault(node.element(), "times of infinite variance are not supported at a queue");
      }
      context.warn(
          WarningCode.INPUT_ADJUSTED,
          "the times at %s have infinite variance; only their mean was kept",
          node.name());
      return 1;
    }
    if (!times.shapeKept() && !insensitive) {
      context.warn(WarningCode.INPUT_ADJUSTED, SHAPE_LOST, node.name());
    }
    return times.scv();
  }

  private void addMoves(State stop) {
    Map<State, Double> moves = workloads.graph.from(stop);
    double total = moves.values().stream().mapToDouble(Double::doubleValue).sum();
    moves.forEach(
        (next, chance) -> {
          if (nodes.get(next.node()).role() == Role.SINK) {
            return;
          }
          if (next.classIndex() == stop.classIndex()) {
            classOf(stop).routing(symbol(stop), symbol(next), chance / total);
          } else {
            String newClass = context.className(next.classIndex());
            classOf(stop).switches(symbol(stop), symbol(next), newClass, chance / total);
          }
        });
  }

  private void addArrivals(State entry, Arrivals arrivals) {
    classOf(entry).set(Attribute.ARRIVALS, symbol(entry), arrivals.rate());
    classOf(entry).set(Attribute.ARRIVAL_SCV, symbol(entry), arrivals.scv());
  }

  private void addPopulations() {
    Map<Integer, Long> totals = new HashMap<>();
    workloads.populations.forEach(
        (state, customers) -> {
          long total = totals.merge(state.classIndex(), customers, Long::sum);
          if (total > Integer.MAX_VALUE) {
            context.fault(context.classes.get(state.classIndex()), "has too many customers");
          }
          classOf(state).set(Attribute.POPULATION, (int) total);
          classOf(state).reference(symbol(state));
        });
  }

  private ClassDraft classOf(State state) {
    return Objects.requireNonNull(classes.get(state.classIndex()));
  }

  private int symbol(State state) {
    return draft.stationSymbol(nodes.get(state.node()).name());
  }
}
