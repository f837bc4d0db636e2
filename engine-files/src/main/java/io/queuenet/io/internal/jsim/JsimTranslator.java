package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.jsim.RegionLimits.Pool;
import io.queuenet.io.internal.jsim.Scope.Visit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Turns the states that a JSIM model's customers reach into our model. */
final class JsimTranslator {
  private final Context context;
  private final List<Node> nodes;
  private final Workloads workloads;
  private final Scope customers;
  private final NetworkDraft draft = new NetworkDraft();
  private final Map<Integer, ClassDraft> classes = new HashMap<>();
  private final Census census;
  private final Buffers buffers;
  private final Junctions junctions;
  private final Resources resources;
  private final Stations stations;

  JsimTranslator(Context context, List<Node> nodes, Regions regions, Workloads workloads) {
    this.context = context;
    this.nodes = nodes;
    this.workloads = workloads;
    customers = workloads.explorer.customers;
    census = new Census(context, nodes, workloads);
    List<List<Pool>> pools = new ArrayList<>();
    for (int region = 0; region < regions.count(); region++) {
      boolean switches = workloads.explorer.switchingRegions.contains(region);
      pools.add(new RegionLimits(context, regions, census, region, switches).pools());
    }
    buffers = new Buffers(context, nodes, workloads.explorer, regions, census);
    buffers.find(pools);
    junctions = new Junctions(nodes, workloads, regions, buffers);
    resources = new Resources(context, draft, regions, pools);
    stations = new Stations(context, nodes, draft, census, buffers, regions, resources);
  }

  NetworkDraft toDraft() {
    census.scopes.forEach(junctions::bypass);
    List<State> stops = customers.states().stream().filter(this::isStop).toList();
    addClasses(stops);
    addNodes();
    context.file.throwIfFaulty();
    Routings routings =
        new Routings(context, draft, workloads.explorer.moves, junctions, stations, resources);
    stops.forEach(stop -> routings.addRow(new Visit(customers, stop), classOf(stop)));
    Arrivals.find(context, nodes, workloads)
        .forEach(
            (entry, arrivals) -> {
              int symbol = routings.symbol(new Visit(customers, entry));
              classOf(entry).set(Attribute.ARRIVALS, symbol, arrivals.rate());
              classOf(entry).set(Attribute.ARRIVAL_SCV, symbol, arrivals.scv());
            });
    addPopulations(routings);
    addPriorities();
    resources.finish();
    context.file.throwIfFaulty();
    context.warnings().forEach(draft::warn);
    return draft;
  }

  private boolean isStop(State state) {
    return !state.ends() && !workloads.streams.containsKey(state);
  }

  private void addClasses(List<State> stops) {
    if (stops.isEmpty()) {
      throw context.file.fatal(context.sim, "no customer of any class ever reaches a station");
    }
    BitSet present = new BitSet();
    stops.forEach(stop -> present.set(stop.classIndex()));
    BitSet within = new BitSet();
    census.scopes.stream()
        .skip(1)
        .flatMap(scope -> scope.states().stream())
        .forEach(state -> within.set(state.classIndex()));
    for (int index = 0; index < context.classes.size(); index++) {
      String name = context.className(index);
      if (present.get(index)) {
        classes.put(index, draft.addClass(name));
      } else if (within.get(index)) {
        context.warnOfOther(
            WarningCode.INPUT_ADJUSTED,
            "class %s occurs only as tasks, which are counted with the class that was forked",
            name);
      } else {
        context.warnOfOther(
            WarningCode.INPUT_IGNORED, "class %s is never at a station, and was left out", name);
      }
    }
  }

  private void addNodes() {
    List<List<Visit>> byNode = new ArrayList<>();
    nodes.forEach(unused -> byNode.add(new ArrayList<>()));
    for (Scope scope : census.scopes) {
      scope.states().stream()
          .map(state -> new Visit(scope, state))
          .filter(junctions::isStation)
          .forEach(visit -> byNode.get(visit.state().node()).add(visit));
    }
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      if (node.role() == Role.STATION || !byNode.get(index).isEmpty()) {
        stations.add(index, byNode.get(index));
      }
      if (node.role() == Role.FORK) {
        resources.addFork(
            index, node, census.at(index), Optional.ofNullable(buffers.byNode.get(index)));
      }
    }
  }

  private void addPopulations(Routings routings) {
    Map<Integer, Long> totals = new HashMap<>();
    workloads.populations.forEach(
        (state, population) -> {
          long total = totals.merge(state.classIndex(), population, Long::sum);
          if (total > Integer.MAX_VALUE) {
            context.fault(context.classes.get(state.classIndex()), "has too many customers");
          }
          classOf(state).set(Attribute.POPULATION, (int) total);
          classOf(state).reference(routings.symbol(new Visit(customers, state)));
        });
  }

  /** In JSIM the larger priority goes first; in our model, the smaller. */
  private void addPriorities() {
    if (stations.usePriorities()) {
      int highest = classes.keySet().stream().mapToInt(context::priority).max().orElse(0);
      classes.forEach(
          (index, added) -> added.set(Attribute.PRIORITY, highest - context.priority(index)));
    }
  }

  private ClassDraft classOf(State state) {
    return Objects.requireNonNull(classes.get(state.classIndex()));
  }
}
