package io.queuenet.closed.internal.general;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.StationMeans;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How much more variable than Poisson the flows between stations are, at the product-form
 * throughputs. It follows Whitt's equations for departures, splits and merges, with immediate
 * feedback taken out. Classes on the same way form one flow, and time away smooths a flow the more
 * customers it mixes.
 */
final class Streams {
  private static final int MOST_SWEEPS = 200;
  private static final double TOLERANCE = 1e-9;

  private final double smoothing;
  private final FlatNetwork network;
  private final StopTable stops;
  private final double[] stopThroughput;
  private final StationMeans means;

  /** The flows between stations, keyed by both indices. */
  private final Long2DoubleLinkedOpenHashMap links = new Long2DoubleLinkedOpenHashMap();

  /** The classes given by visits, which link all their stations, and the share that moves on. */
  private final List<Unordered> unordered = new ArrayList<>();

  /** By station: the share of departures that come straight back. */
  private final double[] feedback;

  /** By station: the outside arrival rates times their SCVs less 1. */
  private final double[] outside;

  /** By station: the SCV of the arrivals, less 1. */
  private double[] arrivals;

  /** A flow from stop i to stop j is {@code linking} times the throughputs of both. */
  private record Unordered(FlatClass owner, double linking) {}

  Streams(FlatResult reference, double smoothing) {
    this.smoothing = smoothing;
    network = reference.network();
    stops = network.stops();
    stopThroughput = reference.stopThroughput();
    means = reference.means();
    int count = network.stations().count();
    feedback = new double[count];
    outside = new double[count];
    arrivals = new double[count];
    for (int index = 0; index < network.classes().size(); index++) {
      FlatClass owner = network.classes().get(index);
      switch (owner.path()) {
        case ROUTING -> addRouting(owner);
        case ROUTE -> addRoute(owner, reference.classes().get(index).throughput());
        case VISITS -> addVisits(owner, reference.classes().get(index).throughput());
      }
    }
    solve();
  }

  /** Returns the SCV of a station's arrivals, less 1. */
  double arrivalExcess(int station) {
    return arrivals[station];
  }

  /** Returns the share of a station's departures that come straight back. */
  double feedback(int station) {
    return Math.min(1, feedback[station]);
  }

  private void addRouting(FlatClass owner) {
    Transitions routing = network.routing();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      int station = stops.station()[stop];
      outside[station] += stops.arrivalRate()[stop] * (stops.arrivalScv()[stop] - 1);
      double leaving = stopThroughput[stop] * network.stations().flowMultiplier()[station];
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        int target = routing.target()[move];
        FlatClass next = network.classes().get(stops.classIndex()[target]);
        double kept =
            next.referenceStop() == target ? kept(stopThroughput[target] * next.thinkTime()) : 1;
        link(stop, target, leaving * routing.probability()[move] * kept);
      }
    }
  }

  private void addRoute(FlatClass owner, double throughput) {
    int[] route = owner.route();
    for (int step = 1; step < route.length; step++) {
      link(route[step - 1], route[step], throughput);
    }
    if (owner.workload() == FlatClass.Workload.CLOSED) {
      link(route[route.length - 1], route[0], throughput * kept(throughput * owner.thinkTime()));
    } else {
      outside[stops.station()[route[0]]] += throughput * (owner.arrivalScv() - 1);
    }
  }

  /** As in the simulator, each visit goes to a station drawn by its share of all visits. */
  private void addVisits(FlatClass owner, double throughput) {
    double visits = Arrays.stream(stops.visits(), owner.firstStop(), owner.endStop()).sum();
    if (throughput * visits == 0) {
      return;
    }
    double last = 1 / Math.max(1, visits);
    boolean closed = owner.workload() == FlatClass.Workload.CLOSED;
    double onward = 1 - last + (closed ? last * kept(throughput * owner.thinkTime()) : 0);
    unordered.add(new Unordered(owner, onward / (throughput * visits)));
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      int station = stops.station()[stop];
      double first = stops.visits()[stop] * last;
      outside[station] += owner.arrivalRate() * first * first * (owner.arrivalScv() - 1);
      feedback[station] += shareOfStation(stop) * onward * stops.visits()[stop] / visits;
    }
  }

  private void link(int fromStop, int toStop, double flow) {
    int from = stops.station()[fromStop];
    int to = stops.station()[toStop];
    if (flow > 0 && from == to) {
      feedback[from] += flow / means.throughput()[from];
    } else if (flow > 0) {
      links.addTo((long) from << 32 | to, flow);
    }
  }

  /** Returns what survives of a flow's pattern when it passes among so many customers. */
  private double kept(double customers) {
    return 1 / (1 + smoothing * customers);
  }

  private double shareOfStation(int stop) {
    return stopThroughput[stop] > 0
        ? stopThroughput[stop] / means.throughput()[stops.station()[stop]]
        : 0;
  }

  private void solve() {
    int count = arrivals.length;
    double[] passed = new double[count];
    double[] added = new double[count];
    for (int station = 0; station < count; station++) {
      describe(station, passed, added);
    }
    long[] pairs = links.keySet().toLongArray();
    double[] flows = links.values().toDoubleArray();
    double[] departures = new double[count];
    double change = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > TOLERANCE; sweep++) {
      Execution.checkInterrupt();
      Arrays.setAll(departures, i -> passed[i] * arrivals[i] + added[i]);
      double[] merged = merge(pairs, flows, departures);
      change = 0;
      for (int station = 0; station < count; station++) {
        double rate = means.throughput()[station] * (1 - feedback(station));
        merged[station] = rate > 0 ? Math.max(-1, merged[station] / rate) : 0;
        change = Math.max(change, Math.abs(merged[station] - arrivals[station]));
      }
      arrivals = merged;
    }
  }

  /** The excess of a station's departures is its arrivals' times passed, plus added. */
  private void describe(int station, double[] passed, double[] added) {
    StationTable stations = network.stations();
    double moment = 0;
    double load = 0;
    double meanTime = means.busyServers()[station] / means.throughput()[station];
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      double time = meanTime > 0 ? stops.serviceTime()[stop] / meanTime : 0;
      load += shareOfStation(stop) * time;
      moment += shareOfStation(stop) * time * time * (1 + stops.serviceScv()[stop]);
    }
    double scv = load > 0 ? Math.max(0, moment / (load * load) - 1) : 0;
    double busy = Math.min(1, means.utilization()[station] * means.utilization()[station]);
    boolean ordered = stations.servesInOrder(station);
    double mixed = stations.isDelay(station) ? means.busyServers()[station] : 0;
    double stay = 1 - feedback(station);
    passed[station] = (1 - busy) * kept(mixed * Math.min(1, scv));
    added[station] = ordered ? busy * stay * (scv - 1) / Math.sqrt(stations.servers()[station]) : 0;
    added[station] += 1 - 1 / stations.flowMultiplier()[station];
    // A branch's excess is in proportion to its share of the flow that leaves for good.
    double leaving = stay > 0 ? 1 / stay : 0;
    passed[station] *= leaving;
    added[station] *= leaving;
  }

  private double[] merge(long[] pairs, double[] flows, double[] departures) {
    double[] merged = outside.clone();
    for (int link = 0; link < pairs.length; link++) {
      int from = (int) (pairs[link] >>> 32);
      double share = flows[link] / means.throughput()[from];
      merged[(int) pairs[link]] += flows[link] * share * departures[from];
    }
    for (Unordered group : unordered) {
      FlatClass owner = group.owner();
      double sent = 0;
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        sent += sentBy(stop, departures);
      }
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        double share = group.linking() * stopThroughput[stop];
        merged[stops.station()[stop]] += share * share * (sent - sentBy(stop, departures));
      }
    }
    return merged;
  }

  private double sentBy(int stop, double[] departures) {
    return stopThroughput[stop] * shareOfStation(stop) * departures[stops.station()[stop]];
  }
}
