package io.queuenet.sim.internal;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.traffic.Components;
import io.queuenet.model.Warning;
import io.queuenet.sim.internal.engine.Blueprint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;

/**
 * Warns of a deadlock that a run did not meet: a cycle in the {@link WaitGraph} with no more places
 * than the {@link Crowds} that can reach it. The crowds are upper bounds, so it may be harmless.
 */
final class PossibleDeadlocks {
  /** Keeps the search in a huge tangle linear. */
  private static final int MOST_ROOTS = 100;

  private record Way(int node, int from, double places) {}

  private final WaitGraph graph;
  private final Transitions edges;

  private PossibleDeadlocks(WaitGraph graph) {
    this.graph = graph;
    this.edges = graph.edges();
  }

  static List<Warning> warnings(Blueprint blueprint) {
    FlatNetwork network = blueprint.network();
    if (!network.uses(Feature.BLOCKING) && !network.uses(Feature.RESOURCES)) {
      return List.of();
    }
    List<Integer> cycle = new PossibleDeadlocks(new WaitGraph(blueprint)).find(blueprint);
    if (cycle.isEmpty()) {
      return List.of();
    }
    int stations = network.stations().count();
    boolean blocked = cycle.get(0) < stations;
    List<String> names =
        cycle.stream()
            .map(
                at ->
                    blocked
                        ? network.stationNames().get(at)
                        : network.resourceNames().get(at - stations))
            .toList();
    return List.of(
        WarningCode.UNRELIABLE_INTERVALS.at(
            blocked ? names : List.of(),
            "the network may deadlock in the cycle of "
                + (blocked ? "stations " : names.size() > 1 ? "resources " : "the resource ")
                + Text.names(names)
                + ", once that is full; the run did not, so the figures hold only until then"));
  }

  /** Returns the nodes of a cycle that can fill, or none. */
  private List<Integer> find(Blueprint blueprint) {
    List<Set<Integer>> tangles = tangles();
    BitSet tangled = new BitSet();
    tangles.forEach(tangle -> tangle.forEach(tangled::set));
    int stations = blueprint.network().stations().count();
    Crowds crowds = new Crowds(blueprint, resource -> !tangled.get(stations + resource));
    for (Set<Integer> tangle : tangles) {
      double crowd =
          crowds.mostAt(
              tangle.stream().flatMap(node -> graph.keepers(node).stream()).mapToInt(at -> at));
      for (int root : tangle.stream().limit(MOST_ROOTS).toList()) {
        List<Integer> cycle = smallestCycle(root, tangle, crowd);
        if (!cycle.isEmpty()) {
          return cycle;
        }
      }
    }
    return List.of();
  }

  /** Returns the strongly connected components that hold a cycle. */
  private List<Set<Integer>> tangles() {
    Components components = Components.of(edges);
    List<Set<Integer>> tangles = new ArrayList<>();
    for (int first = 0; first < edges.size(); first = components.end()[first]) {
      Set<Integer> members = new TreeSet<>();
      Arrays.stream(components.order(), first, components.end()[first]).forEach(members::add);
      if (Arrays.stream(awaited(components.order()[first])).anyMatch(members::contains)) {
        tangles.add(members);
      }
    }
    return tangles;
  }

  /** Dijkstra's search for the way back to a root with the fewest places, up to a crowd's. */
  private List<Integer> smallestCycle(int root, Set<Integer> tangle, double crowd) {
    Map<Integer, Integer> reachedFrom = new HashMap<>();
    PriorityQueue<Way> ways = new PriorityQueue<>(Comparator.comparingDouble(Way::places));
    for (Way way = new Way(root, -1, 0); way != null && way.places() <= crowd; way = ways.poll()) {
      if (way.node() == root && way.from() >= 0) {
        List<Integer> cycle = new ArrayList<>();
        for (int node = way.from(); node >= 0; node = reachedFrom.getOrDefault(node, -1)) {
          cycle.add(0, node);
        }
        return cycle;
      }
      if (reachedFrom.putIfAbsent(way.node(), way.from()) == null) {
        for (int next : awaited(way.node())) {
          if (tangle.contains(next)) {
            ways.add(new Way(next, way.node(), way.places() + graph.places(next)));
          }
        }
      }
    }
    return List.of();
  }

  private int[] awaited(int node) {
    return Arrays.copyOfRange(edges.target(), edges.start()[node], edges.start()[node + 1]);
  }
}
