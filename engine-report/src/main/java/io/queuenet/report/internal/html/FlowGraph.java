package io.queuenet.report.internal.html;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.result.FlatResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The stations that the drawing shows, and the flows among them, all classes together.
 *
 * @param entries the stations with arrivals from outside
 */
record FlowGraph(List<Integer> stations, Map<Edge, Double> flows, Set<Integer> entries) {
  static final int MOST_STATIONS = 24;

  private static final int BUSIEST_KEPT = 6;

  record Edge(int from, int to) {}

  private interface FlowAction {
    void accept(int from, int to, double rate);
  }

  /** Takes every station, or else the busiest few and those that exchange the most with them. */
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
    Set<Integer> entries = new TreeSet<>();
    FlatNetwork network = result.network();
    for (int index = 0; index < network.classes().size(); index++) {
      FlatClass source = network.classes().get(index);
      for (int station : shown) {
        int stop = network.stop(index, station);
        boolean startsRoute = source.route().length > 0 && source.route()[0] == stop;
        if (stop >= 0
            && (startsRoute ? source.arrivalRate() : network.stops().arrivalRate()[stop]) > 0) {
          entries.add(station);
        }
      }
    }
    return new FlowGraph(List.copyOf(shown), flows, entries);
  }

  private static List<Integer> choose(FlatResult result, int[] busiestFirst) {
    Set<Integer> chosen = new LinkedHashSet<>();
    for (int rank = 0; rank < Math.min(BUSIEST_KEPT, busiestFirst.length); rank++) {
      chosen.add(busiestFirst[rank]);
    }
    Map<Integer, Double> exchange = new HashMap<>();
    forEachFlow(
        result,
        (from, to, rate) -> {
          if (chosen.contains(from) != chosen.contains(to)) {
            exchange.merge(chosen.contains(from) ? to : from, rate, Double::sum);
          }
        });
    exchange.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_STATIONS - BUSIEST_KEPT)
        .forEach(neighbour -> chosen.add(neighbour.getKey()));
    for (int rank = 0; rank < busiestFirst.length && chosen.size() < MOST_STATIONS; rank++) {
      chosen.add(busiestFirst[rank]);
    }
    return new ArrayList<>(chosen);
  }

  private static void forEachFlow(FlatResult result, FlowAction action) {
    FlatNetwork network = result.network();
    int[] station = network.stops().station();
    Transitions routing = network.routing();
    for (int stop = 0; stop < station.length; stop++) {
      double leaving =
          result.stopThroughput()[stop] * network.stations().flowMultiplier()[station[stop]];
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        action.accept(
            station[stop], station[routing.target()[move]], leaving * routing.probability()[move]);
      }
    }
    for (int index = 0; index < network.classes().size(); index++) {
      int[] route = network.classes().get(index).route();
      int moves = network.chainOf(index).closed() ? route.length : route.length - 1;
      double rate = result.classes().get(index).throughput();
      for (int step = 0; step < moves; step++) {
        action.accept(station[route[step]], station[route[(step + 1) % route.length]], rate);
      }
    }
  }
}
