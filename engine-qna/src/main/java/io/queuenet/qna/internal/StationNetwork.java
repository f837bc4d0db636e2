package io.queuenet.qna.internal;

import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.Transitions;

/**
 * A stable open network with all its classes merged into one (Whitt 1983). Every array is by
 * station, and may be the model's own, so none may be written. Where the rate is 0 the other values
 * are finite and mean nothing.
 *
 * @param moves what was merged
 * @param rate of all arrivals, immediate returns included
 * @param serviceTime the mean over all visits
 * @param serviceScv of the mixture of the classes' service times
 * @param load the work that arrives over the station's capacity: below 1, and 0 at a delay or a
 *     paced station
 * @param externalRate of the arrivals from outside
 * @param externalScv the rate-weighted mean over the outside streams, which is the long-run index
 *     of dispersion of their sum
 * @param externalConcentration the sum of the squares of the outside streams' shares: 1 / n for n
 *     equal streams
 * @param routing between stations, immediate returns included and before any flow multiplier
 */
public record StationNetwork(
    Flows flows,
    StopMoves moves,
    double[] rate,
    double[] serviceTime,
    double[] serviceScv,
    double[] load,
    double[] externalRate,
    double[] externalScv,
    double[] externalConcentration,
    Transitions routing) {

  /**
   * Merges the classes, in time and memory linear in the stops and moves.
   *
   * @param method the caller's name, for refusing a network with a closed class
   * @throws io.queuenet.error.UnstableException if a station is overloaded
   */
  public static StationNetwork of(Flows flows, String method) {
    return new ClassMerger(flows, method, false).merge();
  }

  /**
   * Does the same for a published method, whose formulas also hold at paced stations, unless one is
   * full and they have no answer.
   */
  public static StationNetwork asPublished(Flows flows, String method) {
    return new ClassMerger(flows, method, true).merge();
  }

  public StationTable stations() {
    return flows.network().stations();
  }

  public int count() {
    return rate.length;
  }

  /**
   * Tells whether anybody can ever wait at a station: it has work, and is neither a delay nor
   * paced.
   */
  public boolean queues(int station) {
    return load[station] > 0;
  }

  /** Returns the servers of a station that queues; with a speedup, its last rate over its first. */
  public double effectiveServers(int station) {
    StationTable stations = stations();
    return stations.isLoadDependent(station)
        ? Math.max(1, stations.saturatedRate(station) / stations.rate(station, 1))
        : stations.servers()[station];
  }
}
