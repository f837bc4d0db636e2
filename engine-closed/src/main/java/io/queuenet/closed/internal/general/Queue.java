package io.queuenet.closed.internal.general;

import io.queuenet.closed.internal.demand.StationLoads;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.result.FlatResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A station where customers can wait. A load-dependent one stands in as a pool, perhaps of a
 * fractional size, with the same speed for one customer and the same capacity.
 *
 * @param speed of each server, as a multiple of the service rate
 * @param meanTime the mean service time in the product-form solution, a scale for waits
 * @param firstClosed the index of the first closed visit among those of all queues
 */
record Queue(
    int station,
    double servers,
    double speed,
    double meanTime,
    Visit[] open,
    Visit[] closed,
    int firstClosed) {

  /** Returns the stations that have work, and more possible customers than servers. */
  static Queue[] findAll(Flows flows, FlatResult reference) {
    FlatNetwork network = flows.network();
    StationLoads loads = StationLoads.of(flows);
    List<Queue> queues = new ArrayList<>();
    int closedVisits = 0;
    for (int station = 0; station < network.stations().count(); station++) {
      boolean fills = network.servers(station) <= loads.reach()[station];
      if (reference.means().busyServers()[station] > 0
          && !network.stations().isDelay(station)
          && (!loads.neverWaits(station) || (fills && hasIdleVisitor(reference, station)))) {
        Queue queue = of(flows, reference, station, closedVisits);
        queues.add(queue);
        closedVisits += queue.closed.length;
      }
    }
    return queues.toArray(new Queue[0]);
  }

  /** Tells whether customers come who bring no work, and yet may have to wait their turn. */
  private static boolean hasIdleVisitor(FlatResult reference, int station) {
    StopTable stops = reference.network().stops();
    return Arrays.stream(
            stops.byStation(), stops.stationStart()[station], stops.stationStart()[station + 1])
        .anyMatch(stop -> reference.stopThroughput()[stop] > 0 && stops.serviceTime()[stop] == 0);
  }

  private static Queue of(Flows flows, FlatResult reference, int station, int firstClosed) {
    FlatNetwork network = flows.network();
    StationTable stations = network.stations();
    StopTable stops = network.stops();
    double capacity = capacity(reference, station);
    double speed = Math.min(capacity, stations.rate(station, 1));
    List<Visit> open = new ArrayList<>();
    List<Visit> closed = new ArrayList<>();
    double load = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      if (reference.stopThroughput()[stop] > 0) {
        int chain = network.classes().get(stops.classIndex()[stop]).chain();
        double time = stops.serviceTime()[stop] / speed;
        Visit visit = new Visit(stop, chain, flows.rate()[stop], time, stops.serviceScv()[stop]);
        (network.chains().get(chain).closed() ? closed : open).add(visit);
        load += reference.stopThroughput()[stop] * time;
      }
    }
    closed.sort(Comparator.comparingInt(Visit::chain));
    return new Queue(
        station,
        Math.max(capacity / speed, stations.isLoadDependent(station) ? load : 0),
        speed,
        load / reference.means().throughput()[station],
        open.toArray(new Visit[0]),
        closed.toArray(new Visit[0]),
        firstClosed);
  }

  /** Returns the highest rate from the usual queue upwards: a peak below it is seldom seen. */
  private static double capacity(FlatResult reference, int station) {
    StationTable stations = reference.network().stations();
    double[] speedup = stations.speedup()[station];
    double capacity = stations.saturatedRate(station);
    int usual = (int) Math.max(1, reference.means().customers()[station]);
    for (int present = usual; present <= speedup.length; present++) {
      capacity = Math.max(capacity, speedup[present - 1]);
    }
    return capacity;
  }

  /** Returns the end of the run of closed visits that belong to the same chain as one. */
  int endOfChain(int first) {
    int end = first + 1;
    while (end < closed.length && closed[end].chain() == closed[first].chain()) {
      end++;
    }
    return end;
  }
}
