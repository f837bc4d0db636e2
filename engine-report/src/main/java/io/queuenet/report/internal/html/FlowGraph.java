package io.queuenet.report.internal.html;

import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.report.internal.output.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The nodes that the drawing shows, and what joins them, all classes together. A node is a station
 * or, past the stations, an operation. Choosing them takes a few passes over the moves and calls.
 *
 * @param flows the customers' moves, with their rates if {@link #hasRates}
 * @param calls from operations to what they use
 * @param entries the nodes with arrivals from outside
 */
record FlowGraph(
    List<Integer> nodes, Map<Edge, Double> flows, List<Edge> calls, Set<Integer> entries) {
  private static final int MOST_NODES = 24;
  private static final int BUSIEST_KEPT = 6;

  record Edge(int from, int to) {}

  private interface FlowAction {
    void accept(int from, int to, double rate);
  }

  /** Takes every node, or else the busiest few, their callers and their main neighbours. */
  static FlowGraph of(FlatResult result, int[] busiestFirst) {
    Set<Integer> shown = new TreeSet<>(choose(result, busiestFirst));
    Map<Edge, Double> flows = new LinkedHashMap<>();
    forEachFlow(
        result,
        (from, to, rate) -> {
          if (rate > 0 && shown.contains(from) && shown.contains(to)) {
            flows.merge(new Edge(from, to), rate, Double::sum);
          }
        });
    Set<Edge> calls = new LinkedHashSet<>();
    forEachCall(
        result,
        (from, to, rate) -> {
          if (shown.contains(from) && shown.contains(to)) {
            calls.add(new Edge(from, to));
          }
        });
    Set<Integer> entries = new TreeSet<>();
    FlatNetwork network = result.network();
    for (int index = 0; index < network.classes().size(); index++) {
      FlatClass source = network.classes().get(index);
      for (int node : shown) {
        int stop = network.stop(index, node);
        boolean startsRoute = source.route().length > 0 && source.route()[0] == stop;
        if (stop >= 0
            && (startsRoute ? source.arrivalRate() : network.stops().arrivalRate()[stop]) > 0) {
          entries.add(node);
        }
      }
    }
    return new FlowGraph(List.copyOf(shown), flows, List.copyOf(calls), entries);
  }

  /**
   * Tells whether a result fixes the rate of each move. It does not where a node's throughput
   * includes calls, a balancer overrides the probabilities, or a route loses customers on the way.
   */
  static boolean hasRates(FlatNetwork network) {
    return !network.uses(Feature.OPERATIONS)
        && !network.uses(Feature.ROW_BALANCING)
        && !(network.uses(Feature.ROUTE) && Losses.arePossible(network));
  }

  private static Set<Integer> choose(FlatResult result, int[] busiestFirst) {
    Set<Integer> chosen = new LinkedHashSet<>();
    Arrays.stream(busiestFirst).limit(BUSIEST_KEPT).forEach(chosen::add);
    int[] operations = Tables.operations(result).ranked();
    int scarce = result.system().bottleneckResource();
    Arrays.stream(operations)
        .filter(at -> scarce >= 0 && result.network().operations().list().get(at).hold() == scarce)
        .limit(1)
        .forEach(holder -> chosen.add(busiestFirst.length + holder));
    addCallers(result, chosen);
    Map<Integer, Double> exchange = new HashMap<>();
    FlowAction tally =
        (from, to, rate) -> {
          if (chosen.contains(from) != chosen.contains(to)) {
            exchange.merge(chosen.contains(from) ? to : from, rate, Double::sum);
          }
        };
    forEachFlow(result, tally);
    // A shared station has callers everywhere, so the rest of the room goes to callees.
    forEachCall(
        result,
        (from, to, rate) -> {
          if (chosen.contains(from)) {
            tally.accept(from, to, rate);
          }
        });
    exchange.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_NODES - chosen.size())
        .forEach(neighbour -> chosen.add(neighbour.getKey()));
    for (int rank = 0; rank < busiestFirst.length && chosen.size() < MOST_NODES; rank++) {
      chosen.add(busiestFirst[rank]);
    }
    for (int rank = 0; rank < operations.length && chosen.size() < MOST_NODES; rank++) {
      chosen.add(busiestFirst.length + operations[rank]);
    }
    return chosen;
  }

  /** Climbs from the chosen nodes, a level at a time, by each one's most frequent caller. */
  private static void addCallers(FlatResult result, Set<Integer> chosen) {
    Map<Integer, Integer> caller = new HashMap<>();
    Map<Integer, Double> highest = new HashMap<>();
    forEachCall(
        result,
        (from, to, rate) -> {
          if (rate > highest.getOrDefault(to, 0.0)) {
            highest.put(to, rate);
            caller.put(to, from);
          }
        });
    List<Integer> climbing = new ArrayList<>(chosen);
    for (int next = 0; next < climbing.size() && chosen.size() < MOST_NODES; next++) {
      Integer above = caller.get(climbing.get(next));
      if (above != null && chosen.add(above)) {
        climbing.add(above);
      }
    }
  }

  /** Gives each call with its caller's throughput. */
  private static void forEachCall(FlatResult result, FlowAction action) {
    Operations operations = result.network().operations();
    int stations = result.network().stations().count();
    for (int index = 0; index < operations.count(); index++) {
      FlatOperation caller = operations.list().get(index);
      double rate = result.operations().get(index).throughput();
      for (int call = caller.firstCall(); call < caller.endCall(); call++) {
        action.accept(stations + index, operations.callee()[call], rate);
      }
    }
  }

  private static void forEachFlow(FlatResult result, FlowAction action) {
    FlatNetwork network = result.network();
    int stations = network.stations().count();
    int[] node = network.stops().station();
    Transitions routing = network.routing();
    for (int stop = 0; stop < node.length; stop++) {
      double leaving =
          node[stop] < stations
              ? result.stopThroughput()[stop] * network.stations().flowMultiplier()[node[stop]]
              : result.operations().get(node[stop] - stations).throughput();
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        action.accept(
            node[stop], node[routing.target()[move]], leaving * routing.probability()[move]);
      }
    }
    for (int index = 0; index < network.classes().size(); index++) {
      int[] route = network.classes().get(index).route();
      int moves = network.chainOf(index).closed() ? route.length : route.length - 1;
      double rate = result.classes().get(index).throughput();
      for (int step = 0; step < moves; step++) {
        action.accept(node[route[step]], node[route[(step + 1) % route.length]], rate);
      }
    }
  }
}
