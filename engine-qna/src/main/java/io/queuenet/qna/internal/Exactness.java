package io.queuenet.qna.internal;

import static io.queuenet.internal.model.Feature.ARRIVAL_SCV;
import static io.queuenet.internal.model.Feature.COST;
import static io.queuenet.internal.model.Feature.FLOW_MULTIPLIER;
import static io.queuenet.internal.model.Feature.LCFS_PR;
import static io.queuenet.internal.model.Feature.OPEN_CLASSES;
import static io.queuenet.internal.model.Feature.PROCESSOR_SHARING;
import static io.queuenet.internal.model.Feature.ROUTE;
import static io.queuenet.internal.model.Feature.SERVERS;
import static io.queuenet.internal.model.Feature.SERVICE_BY_CLASS;
import static io.queuenet.internal.model.Feature.SERVICE_SCV;
import static io.queuenet.internal.model.Feature.SPEEDUP;
import static io.queuenet.internal.model.Feature.SWITCHES;
import static io.queuenet.internal.model.Feature.VARIABILITY_FACTOR;
import static io.queuenet.internal.model.Feature.VISITS;

import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.GeometricVisits;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * Finds the stations whose input is as regular as in a product-form network.
 *
 * <p>A quasi-reversible station turns Poisson input into Poisson output (Kelly 1979). Any other
 * station, and any outside stream that is not Poisson, disturbs everything downstream. An
 * undisturbed station has product-form means if it is quasi-reversible, and Pollaczek-Khinchine
 * means if it has one FCFS server. Where nobody can queue, the means hold whatever the input.
 */
public final class Exactness {
  /** The features whose effect is examined here. With any other, nothing is exact. */
  private static final Set<Feature> EXAMINED =
      EnumSet.of(
          OPEN_CLASSES,
          VISITS,
          ROUTE,
          SWITCHES,
          ARRIVAL_SCV,
          SERVERS,
          SPEEDUP,
          SERVICE_SCV,
          SERVICE_BY_CLASS,
          PROCESSOR_SHARING,
          LCFS_PR,
          FLOW_MULTIPLIER,
          VARIABILITY_FACTOR,
          COST);

  private final StationNetwork merged;
  private final FlatNetwork network;
  private final StationTable stations;
  private final StopTable stops;

  public Exactness(StationNetwork merged) {
    this.merged = merged;
    this.network = merged.flows().network();
    this.stations = network.stations();
    this.stops = network.stops();
  }

  /** Tells whether a method that is right for Jackson networks and M/G/1 has all means right. */
  public boolean ofMeans() {
    if (!isExamined()) {
      return false;
    }
    boolean[] disturbed = disturbed(true);
    for (int station = 0; station < merged.count(); station++) {
      if (merged.queues(station) && (disturbed[station] || !hasExactMeans(station))) {
        return false;
      }
    }
    return true;
  }

  /** Returns, by station, whether anything upstream makes its input other than Poisson. */
  public boolean[] disturbed() {
    boolean[] disturbed = disturbed(false);
    if (!isExamined()) {
      Arrays.fill(disturbed, true);
    }
    return disturbed;
  }

  private boolean isExamined() {
    return EXAMINED.containsAll(network.features());
  }

  private boolean[] disturbed(boolean stopAtFirstQueue) {
    int count = merged.count();
    boolean[] disturbed = new boolean[count];
    boolean[] spread = new boolean[count];
    int[] pending = new int[count];
    boolean unknownMoves = assumesOrder();
    for (int origin = 0; origin < count; origin++) {
      if (merged.rate()[origin] == 0) {
        continue;
      }
      disturbed[origin] |= !hasPoissonStreams(origin);
      if (spread[origin] || (!disturbed[origin] && isQuasiReversible(origin))) {
        continue;
      }
      if (unknownMoves) {
        Arrays.fill(disturbed, true);
        return disturbed;
      }
      spread[origin] = true;
      pending[0] = origin;
      for (int size = 1; size > 0; ) {
        int from = pending[--size];
        if (stopAtFirstQueue && disturbed[from] && merged.queues(from)) {
          return disturbed;
        }
        size = disturbSuccessors(from, disturbed, spread, pending, size);
      }
    }
    return disturbed;
  }

  private int disturbSuccessors(
      int from, boolean[] disturbed, boolean[] spread, int[] pending, int pendingSize) {
    Transitions routing = merged.routing();
    int size = pendingSize;
    for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
      int to = routing.target()[move];
      disturbed[to] |= to != from || stations.flowMultiplier()[from] != 1;
      if (!spread[to]) {
        spread[to] = true;
        pending[size++] = to;
      }
    }
    return size;
  }

  /** Tells whether some class is given by visits whose order had to be assumed. */
  public boolean assumesOrder() {
    return firstUnorderedClass() >= 0;
  }

  /** Returns the first class given by visits whose order had to be assumed, or -1. */
  public int firstUnorderedClass() {
    for (int index = 0; index < network.classes().size(); index++) {
      if (GeometricVisits.isAssumed(network, network.classes().get(index))) {
        return index;
      }
    }
    return -1;
  }

  private boolean hasPoissonStreams(int station) {
    StopMoves moves = merged.moves();
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      if (moves.externalRate()[stop] > 0 && moves.externalScv()[stop] != 1) {
        return false;
      }
    }
    return true;
  }

  private boolean isQuasiReversible(int station) {
    return stations.flowMultiplier()[station] == 1
        && Double.isNaN(stations.variabilityFactor()[station])
        && hasProductFormService(station);
  }

  private boolean hasProductFormService(int station) {
    return !merged.queues(station)
        || ProductForm.isInsensitive(stations, station)
        || isExponential(station);
  }

  /**
   * Tells whether every visit to a station takes an exponential time with one and the same mean.
   */
  public boolean isExponential(int station) {
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      if (merged.flows().rate()[stop] > 0
          && (stops.serviceScv()[stop] != 1
              || stops.serviceTime()[stop] != merged.serviceTime()[station])) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the formulas give the means of a station that queues, if it is undisturbed. */
  public boolean hasExactMeans(int station) {
    if (!Double.isNaN(stations.variabilityFactor()[station])) {
      return false;
    }
    return hasProductFormService(station)
        || (stations.servesInOrder(station)
            && stations.servers()[station] == 1
            && stations.speedup()[station].length <= 1
            && (!hasImmediateReturns(station) || hasOneRoutedStop(station)));
  }

  /** Tells whether a customer who leaves a station can be back at once. */
  public boolean hasImmediateReturns(int station) {
    Transitions routing = merged.routing();
    for (int move = routing.start()[station]; move < routing.start()[station + 1]; move++) {
      if (routing.target()[move] == station) {
        return true;
      }
    }
    return false;
  }

  /** Only then are returns the independent trials for which removing them is exact. */
  private boolean hasOneRoutedStop(int station) {
    int visited = 0;
    boolean routed = true;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      if (merged.flows().rate()[stop] > 0) {
        visited++;
        routed &= network.classes().get(stops.classIndex()[stop]).path() == FlatClass.Path.ROUTING;
      }
    }
    return visited == 1 && routed;
  }
}
