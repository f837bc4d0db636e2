package io.queuenet.internal.model;

import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.model.Balancing;
import io.queuenet.model.WhenFull;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;

/**
 * The stops, ordered by class and then by station.
 *
 * @param station by stop, its node: a station, or an {@linkplain Operations operation} that the
 *     class's own path names. A station that only steps with their own times visit has a time of
 *     NaN.
 * @param indirect the stops at stations that a class reaches only within operations. They hold its
 *     service there, but have no arrivals, visits or moves.
 * @param stationStart station i's stops are {@code byStation[stationStart[i] .. stationStart[i+1])}
 * @param byStation the stops ordered by station and then by class
 */
public record StopTable(
    int[] station,
    int[] classIndex,
    int[] stationStart,
    int[] byStation,
    BitSet indirect,
    Columns columns) {
  public static final List<Attribute> ATTRIBUTES =
      Attribute.storedAt(Level.SERVICE, Level.SOURCE, Level.STOP);

  /** Returns one of the {@link #ATTRIBUTES} by stop; the array itself, not a copy. */
  public double[] get(Attribute attribute) {
    return columns.get(attribute);
  }

  /** Replaces one attribute at all stops, unchecked, and takes the array over. */
  public StopTable with(Attribute attribute, double[] column) {
    return new StopTable(
        station, classIndex, stationStart, byStation, indirect, columns.with(attribute, column));
  }

  public int count() {
    return station.length;
  }

  /** Returns a new array of a station's stops, by class. */
  public int[] at(int stationIndex) {
    return Arrays.copyOfRange(
        byStation, stationStart[stationIndex], stationStart[stationIndex + 1]);
  }

  public double[] serviceTime() {
    return get(Attribute.SERVICE_TIME);
  }

  public double[] serviceScv() {
    return get(Attribute.SERVICE_SCV);
  }

  /** Returns the rates from outside, for routed classes; 0 otherwise. */
  public double[] arrivalRate() {
    return get(Attribute.ARRIVALS);
  }

  public double[] arrivalScv() {
    return get(Attribute.ARRIVAL_SCV);
  }

  /** Returns the visits per customer or cycle, for classes given by visits or a route; else 0. */
  public double[] visits() {
    return get(Attribute.VISITS);
  }

  /** Returns how a stop's routing row picks among its targets. */
  public Balancing balancing(int stop) {
    return Balancing.values()[(int) get(Attribute.ROW_BALANCING)[stop]];
  }

  public WhenFull whenFull(int stop) {
    return WhenFull.values()[(int) get(Attribute.WHEN_FULL)[stop]];
  }

  /** Returns the first station from this one on where the classes' times differ, or -1. */
  int nextWithUnequalTimes(int first) {
    double[] time = serviceTime();
    for (int k = stationStart[first] + 1; k < count(); k++) {
      int stop = byStation[k];
      int previous = byStation[k - 1];
      if (station[stop] == station[previous] && Math.abs(time[stop] - time[previous]) > 0) {
        return station[stop];
      }
    }
    return -1;
  }

  void addFeatures(EnumSet<Feature> features) {
    features.addAll(columns.features());
    boolean severalClasses = count() > 0 && classIndex[0] != classIndex[count() - 1];
    if (severalClasses && nextWithUnequalTimes(0) >= 0) {
      features.add(Feature.SERVICE_BY_CLASS);
    }
  }
}
