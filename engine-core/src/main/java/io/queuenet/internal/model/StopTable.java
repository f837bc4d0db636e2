package io.queuenet.internal.model;

/**
 * The stops, ordered by class and then by station.
 *
 * @param arrivalRate from outside, for a routed class; 0 otherwise
 * @param visits per customer or cycle, for a class given by visits or a route; 0 if routed
 * @param stationStart station i's stops are {@code byStation[stationStart[i] .. stationStart[i+1])}
 * @param byStation the stops ordered by station and then by class
 */
public record StopTable(
    int[] station,
    int[] classIndex,
    double[] serviceTime,
    double[] serviceScv,
    double[] arrivalRate,
    double[] arrivalScv,
    double[] visits,
    int[] stationStart,
    int[] byStation) {

  public int count() {
    return station.length;
  }
}
