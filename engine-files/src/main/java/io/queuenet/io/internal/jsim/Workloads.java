package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds where customers start, and follows them to every state that matters in the long run. */
final class Workloads {
  /** The interarrival times of each class at each source. */
  final Map<State, Moments> streams = new LinkedHashMap<>();

  /** The closed customers, by the state at which their cycles are counted. */
  final Map<State, Long> populations = new LinkedHashMap<>();

  final Explorer explorer;

  /** The customers' own moves. */
  final StateGraph graph;

  private final Context context;
  private final List<Node> nodes;

  Workloads(Context context, List<Node> nodes, Regions regions) {
    this.context = context;
    this.nodes = nodes;
    explorer = new Explorer(context, nodes, regions);
    graph = explorer.customers.graph;
  }

  void find() {
    for (int node = 0; node < nodes.size(); node++) {
      if (nodes.get(node).role() == Role.SOURCE) {
        addStreams(node);
      }
    }
    for (int index = 0; index < context.classes.size(); index++) {
      if (context.isClosed(index)) {
        addPopulation(index);
      }
    }
    context.file.throwIfFaulty();
    Set<State> lasting = new HashSet<>();
    for (State start : populations.keySet()) {
      if (!lasting.contains(start)) {
        lasting.addAll(graph.reachedFrom(start));
      }
    }
    graph.states().stream()
        .filter(state -> context.isClosed(state.classIndex()) && !lasting.contains(state))
        .forEach(graph::remove);
  }

  private void addStreams(int node) {
    Node source = nodes.get(node);
    for (int index = 0; index < context.classes.size(); index++) {
      Moments times = source.times().get(index).orElse(null);
      if (times == null) {
        continue;
      }
      String name = Words.quote(context.className(index));
      if (context.isClosed(index)) {
        context.fault(source.element(), "creates customers of the closed class " + name);
      } else if (times.mean() == 0) {
        context.fault(source.element(), "class " + name + " has no time between arrivals");
      } else {
        streams.put(new State(node, index), times);
        explorer.explore(new State(node, index));
      }
    }
  }

  private void addPopulation(int index) {
    Element owner = context.classes.get(index);
    String subject = "class " + Words.quote(owner.name()) + ", customers";
    long customers =
        (long) context.file.number(owner, subject, owner.attribute("customers"), Range.COUNT);
    if (customers == 0) {
      return;
    }
    List<State> starts = preloaded(index);
    int named = context.nodeIndex.getOrDefault(owner.attribute("referenceSource"), -1);
    State reference = new State(named, index);
    if (starts.isEmpty()) {
      starts.add(named >= 0 ? reference : firstStation(index));
    }
    starts.forEach(explorer::explore);
    context.file.throwIfFaulty();
    State counted = cycleState(owner, starts, reference);
    if (!counted.equals(reference)) {
      context.warnOfOther(
          WarningCode.INPUT_ASSUMED,
          "class %s does not keep returning to a reference station, so cycles are counted at "
              + Words.quote(nodes.get(counted.node()).name())
              + " as class "
              + Words.quote(context.className(counted.classIndex())),
          owner.name());
    }
    populations.merge(counted, customers, Long::sum);
  }

  private List<State> preloaded(int index) {
    List<State> starts = new ArrayList<>();
    for (Element place : context.sim.child("preload").children()) {
      for (Element entry : place.children()) {
        if (entry.attribute("refClass").equals(context.className(index))
            && context.file.number(entry, "preload", entry.attribute("population")) > 0) {
          int node = context.find(context.nodeIndex, place, place.attribute("stationName"));
          starts.add(new State(node, index));
        }
      }
    }
    return starts;
  }

  private State firstStation(int index) {
    return IntStream.range(0, nodes.size())
        .filter(node -> nodes.get(node).role() == Role.STATION)
        .filter(node -> nodes.get(node).times().get(index).isPresent())
        .mapToObj(node -> new State(node, index))
        .findFirst()
        .orElseThrow(
            () ->
                context.file.fatal(
                    context.classes.get(index),
                    "no station serves class " + Words.quote(context.className(index))));
  }

  /** Returns a state that all these customers keep coming back to: the reference, if it is one. */
  private State cycleState(Element owner, List<State> starts, State reference) {
    State inLoop = starts.get(0);
    for (State further = beyondReturn(inLoop); !further.equals(inLoop); ) {
      inLoop = further;
      further = beyondReturn(inLoop);
    }
    Set<State> drained = graph.leadingTo(inLoop);
    Set<State> reached = new HashSet<>();
    starts.stream()
        .filter(start -> !reached.contains(start))
        .forEach(start -> reached.addAll(graph.reachedFrom(start)));
    if (!drained.containsAll(reached)) {
      context.fault(owner, "its customers end up in separate loops; give each loop its own class");
    }
    Set<State> loop = graph.reachedFrom(inLoop);
    return loop.contains(reference)
        ? reference
        : loop.stream()
            .filter(state -> nodes.get(state.node()).role() == Role.STATION)
            .findFirst()
            .orElse(inLoop);
  }

  /** Returns the farthest state from which there is no way back to this one, or else this one. */
  private State beyondReturn(State state) {
    Set<State> returning = graph.leadingTo(state);
    return graph.reachedFrom(state).stream()
        .filter(other -> !returning.contains(other))
        .reduce(state, (nearer, farther) -> farther);
  }
}
