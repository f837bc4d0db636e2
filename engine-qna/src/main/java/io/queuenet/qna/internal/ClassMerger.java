package io.queuenet.qna.internal;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.numeric.Vectors;
import io.queuenet.internal.open.Stability;
import java.util.Arrays;
import java.util.BitSet;

/** Builds a {@link StationNetwork}: each station's stops are averaged, weighted by their rates. */
final class ClassMerger {
  private final Flows flows;
  private final FlatNetwork network;
  private final StopTable stops;
  private final StopMoves moves;
  private final BitSet paced;
  private final int count;

  ClassMerger(Flows flows, String method, boolean pacesOnlyIfFull) {
    this.flows = flows;
    this.network = flows.network();
    requireOpen(network, method);
    this.paced = Stability.checkUnlessPaced(flows);
    if (pacesOnlyIfFull && !paced.isEmpty()) {
      double[] load = Stability.offeredLoads(flows);
      if (paced.stream()
          .noneMatch(at -> Stability.isOverloaded(network.stations(), at, load[at]))) {
        paced.clear();
      }
    }
    this.stops = network.stops();
    this.moves = StopMoves.of(network);
    this.count = network.stations().count();
  }

  private static void requireOpen(FlatNetwork network, String method) {
    for (Chain chain : network.chains()) {
      if (chain.closed()) {
        throw new InvalidModelException(
            "method",
            method
                + " solves only open networks, and class '"
                + network.classNames().get(chain.leadClass())
                + "' is closed; use auto");
      }
    }
  }

  StationNetwork merge() {
    StationNetwork merged = stopsAreStations() ? shareStops() : averageStops();
    for (int station = 0; station < count; station++) {
      double work = merged.rate()[station] * merged.serviceTime()[station];
      merged.load()[station] =
          paced.get(station) ? 0 : work / network.stations().saturatedRate(station);
    }
    return merged;
  }

  private boolean stopsAreStations() {
    return network.classes().size() == 1
        && stops.count() == count
        && network.classes().get(0).path() != FlatClass.Path.ROUTE;
  }

  private StationNetwork shareStops() {
    return new StationNetwork(
        flows,
        moves,
        flows.rate(),
        stops.serviceTime(),
        stops.serviceScv(),
        new double[count],
        moves.externalRate(),
        moves.externalScv(),
        Vectors.ones(count),
        moves.routing());
  }

  private StationNetwork averageStops() {
    double[] rate = sumByStation(flows.rate());
    StationNetwork merged =
        new StationNetwork(
            flows,
            moves,
            rate,
            new double[count],
            Vectors.ones(count),
            new double[count],
            sumByStation(moves.externalRate()),
            Vectors.ones(count),
            Vectors.ones(count),
            mergeRows(rate));
    for (int station = 0; station < count; station++) {
      if (rate[station] > 0) {
        mixService(merged, station);
      }
      if (merged.externalRate()[station] > 0) {
        mixArrivals(merged, station);
      }
    }
    return merged;
  }

  private double[] sumByStation(double[] byStop) {
    double[] sums = new double[count];
    for (int stop = 0; stop < byStop.length; stop++) {
      sums[stops.station()[stop]] += byStop[stop];
    }
    return sums;
  }

  /** Sums deviations from the busiest stop, so that equal classes mix without rounding. */
  private void mixService(StationNetwork merged, int station) {
    int first = stops.stationStart()[station];
    int end = stops.stationStart()[station + 1];
    int heaviest = stops.byStation()[first];
    for (int k = first + 1; k < end; k++) {
      int stop = stops.byStation()[k];
      heaviest = flows.rate()[stop] > flows.rate()[heaviest] ? stop : heaviest;
    }
    double mean = stops.serviceTime()[heaviest];
    for (int k = first; k < end; k++) {
      int stop = stops.byStation()[k];
      double share = flows.rate()[stop] / merged.rate()[station];
      mean += share * (stops.serviceTime()[stop] - stops.serviceTime()[heaviest]);
    }
    merged.serviceTime()[station] = mean;
    double scv = stops.serviceScv()[heaviest];
    for (int k = first; k < end && mean > 0; k++) {
      int stop = stops.byStation()[k];
      if (flows.rate()[stop] > 0) {
        double ratio = stops.serviceTime()[stop] / mean;
        double spread = ratio * ratio * stops.serviceScv()[stop] + (ratio - 1) * (ratio - 1);
        scv +=
            flows.rate()[stop] / merged.rate()[station] * (spread - stops.serviceScv()[heaviest]);
      }
    }
    merged.serviceScv()[station] = Math.max(0, scv);
  }

  private void mixArrivals(StationNetwork merged, int station) {
    double excess = 0;
    double concentration = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      double share = moves.externalRate()[stop] / merged.externalRate()[station];
      excess += share * (moves.externalScv()[stop] - 1);
      concentration += share * share;
    }
    merged.externalScv()[station] = Math.max(0, 1 + excess);
    merged.externalConcentration()[station] = concentration;
  }

  private Transitions mergeRows(double[] rate) {
    Transitions rows = moves.routing();
    int[] start = new int[count + 1];
    int[] target = new int[rows.target().length];
    double[] probability = new double[target.length];
    double[] exit = new double[count];
    int[] place = new int[count];
    Arrays.fill(place, -1);
    int size = 0;
    for (int station = 0; station < count; station++) {
      exit[station] = rate[station] > 0 ? 0 : 1;
      for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
        int stop = stops.byStation()[k];
        if (flows.rate()[stop] == 0) {
          continue;
        }
        double share = flows.rate()[stop] / rate[station];
        exit[station] += share * rows.exit()[stop];
        for (int move = rows.start()[stop]; move < rows.start()[stop + 1]; move++) {
          int to = stops.station()[rows.target()[move]];
          if (place[to] < start[station]) {
            place[to] = size;
            target[size++] = to;
          }
          probability[place[to]] += share * rows.probability()[move];
        }
      }
      start[station + 1] = size;
    }
    return new Transitions(
        start, Arrays.copyOf(target, size), Arrays.copyOf(probability, size), exit);
  }
}
