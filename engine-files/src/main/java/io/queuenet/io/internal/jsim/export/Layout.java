package io.queuenet.io.internal.jsim.export;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.jsim.State;
import io.queuenet.io.internal.jsim.StateGraph;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.xml.FreshNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finishes a {@link Diagram}. JSIM's routers keep a customer's class, so moves that change it pass
 * a class switch, one for each pair of nodes. JSIM rejects a station without connections, so that
 * is left out.
 */
final class Layout {
  private record Link(int from, int to) {}

  private final Diagram diagram;
  private final StateGraph graph;
  private final Map<Link, Integer> switchNodes = new HashMap<>();
  private final Map<Integer, Link> switches = new HashMap<>();
  private final BitSet used = new BitSet();

  Layout(Diagram diagram, Limits limits) {
    this.diagram = diagram;
    graph = diagram.graph;
    graph.states().stream().filter(s -> diagram.box(s).kind == Kind.KNOT).forEach(graph::bypass);
    if (diagram.network.resources().count() > 0) {
      extendRegions(limits);
    }
    for (State state : graph.states()) {
      for (State next : graph.from(state).keySet()) {
        used.set(state.node());
        used.set(next.node());
        if (next.classIndex() != state.classIndex()) {
          switchNodes.computeIfAbsent(new Link(state.node(), next.node()), this::addSwitch);
        }
      }
    }
    name();
  }

  /** JSIM frees a place at any node outside, so the routers between two members must be inside. */
  private void extendRegions(Limits limits) {
    Map<Integer, Set<Integer>> senders = new HashMap<>();
    for (State state : graph.states()) {
      for (State next : graph.from(state).keySet()) {
        senders.computeIfAbsent(next.node(), unused -> new LinkedHashSet<>()).add(state.node());
      }
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Map.Entry<Integer, Set<Integer>> entry : senders.entrySet()) {
        Box box = diagram.boxes.get(entry.getKey());
        List<Integer> regions =
            entry.getValue().stream()
                .map(node -> diagram.boxes.get(node).region)
                .distinct()
                .toList();
        if (isAdded(box) && box.region < 0 && regions.size() == 1 && regions.get(0) >= 0) {
          box.region = regions.get(0);
          grew = true;
        }
      }
    }
    for (State state : graph.states()) {
      Box box = diagram.box(state);
      if (box.region < 0 && (isAdded(box) || box.resource >= 0)) {
        checkOutside(state, limits);
      }
    }
  }

  private static boolean isAdded(Box box) {
    return box.kind == Kind.KNOT || box.kind == Kind.ROUTER;
  }

  private void checkOutside(State state, Limits limits) {
    for (State origin : graph.into(state)) {
      int region = diagram.box(origin).region;
      if (region >= 0 && leadsInto(state, region)) {
        throw limits.refusal(
            region,
            "between its stations lies a held resource or a choice that is also reached from"
                + " outside; give a route or a routing");
      }
    }
  }

  private boolean leadsInto(State state, int region) {
    for (State next : graph.from(state).keySet()) {
      Box box = diagram.box(next);
      boolean passes = (box.kind == Kind.ROUTER || box.resource >= 0) && box.region < 0;
      if (box.region == region
          || (passes
              && graph.from(next).keySet().stream()
                  .anyMatch(s -> diagram.box(s).region == region))) {
        return true;
      }
    }
    return false;
  }

  private int addSwitch(Link link) {
    int node = diagram.add(Kind.SWITCH, "Switch" + (switches.size() + 1));
    int region = diagram.boxes.get(link.from).region;
    diagram.boxes.get(node).region = region == diagram.boxes.get(link.to).region ? region : -1;
    switches.put(node, link);
    used.set(node);
    return node;
  }

  private void name() {
    FlatNetwork network = diagram.network;
    FreshNames names = new FreshNames(network.stationNames());
    for (int node : nodes()) {
      Box box = diagram.boxes.get(node);
      if (box.station < 0 || !box.name.equals(network.stationNames().get(box.station))) {
        box.name = names.take(box.name);
      }
    }
  }

  int[] nodes() {
    return used.stream().toArray();
  }

  boolean isUsed(int node) {
    return used.get(node);
  }

  List<Box> boxes() {
    return used.stream().mapToObj(diagram.boxes::get).toList();
  }

  /** Returns the names of the stations that are left out. */
  List<String> unvisited() {
    BitSet written = new BitSet();
    boxes().stream().filter(box -> box.station >= 0).forEach(box -> written.set(box.station));
    List<String> names = diagram.network.stationNames();
    return IntStream.range(0, names.size())
        .filter(at -> !written.get(at))
        .mapToObj(names::get)
        .toList();
  }

  String name(int node) {
    return diagram.boxes.get(node).name;
  }

  /** Returns the nodes that a node is connected to. */
  List<Integer> connections(int node) {
    Set<Integer> targets = new LinkedHashSet<>();
    for (int index = 0; index < diagram.classNames.size(); index++) {
      targets.addAll(targets(node, index).keySet());
    }
    return new ArrayList<>(targets);
  }

  /** Returns the weight of each next node for a class. */
  Map<Integer, Double> targets(int node, int index) {
    Link link = switches.get(node);
    if (link != null) {
      return Map.of(link.to, 1.0);
    }
    Map<Integer, Double> targets = new LinkedHashMap<>();
    graph
        .movesIfAny(new State(node, index))
        .forEach(
            (next, chance) -> {
              Integer via =
                  next.classIndex() == index ? null : switchNodes.get(new Link(node, next.node()));
              targets.merge(via == null ? next.node() : via, chance, Double::sum);
            });
    return targets;
  }

  /** Returns the chance of each class after a switch. A class that never comes stays as it is. */
  double[] newClasses(int node, int index) {
    Link link = Objects.requireNonNull(switches.get(node));
    double entering = targets(link.from(), index).getOrDefault(node, 0.0);
    double[] chances = new double[diagram.classNames.size()];
    chances[index] = entering == 0 ? 1 : 0;
    graph
        .movesIfAny(new State(link.from(), index))
        .forEach(
            (next, chance) -> {
              if (next.node() == link.to() && next.classIndex() != index) {
                chances[next.classIndex()] = chance / entering;
              }
            });
    return chances;
  }
}
