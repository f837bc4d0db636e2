package io.queuenet.internal.model;

import io.queuenet.model.Discipline;
import io.queuenet.model.Network;

/**
 * The stations, one array entry each.
 *
 * @param serviceTime the station's own value, NaN if it has times by class only; solvers read
 *     {@link StopTable#serviceTime} instead
 * @param serviceScv the station's own value; solvers read {@link StopTable#serviceScv} instead
 * @param speedup empty unless the station is load-dependent, in which case it has one server
 * @param variabilityFactor NaN unless one was measured
 */
public record StationTable(
    Names names,
    int[] servers,
    Discipline[] discipline,
    double[] serviceTime,
    double[] serviceScv,
    double[][] speedup,
    double[] cost,
    double[] flowMultiplier,
    double[] variabilityFactor) {

  public int count() {
    return servers.length;
  }

  public boolean isDelay(int station) {
    return servers[station] == Network.INFINITE_SERVERS;
  }

  public boolean isLoadDependent(int station) {
    return speedup[station].length > 0;
  }

  /** Returns the work done per unit time with so many customers present, at least one. */
  public double rate(int station, int customers) {
    double[] factors = speedup[station];
    return factors.length > 0
        ? factors[Math.min(customers, factors.length) - 1]
        : Math.min(customers, servers[station]);
  }

  /** Returns the work done per unit time under an endless queue; infinite at a delay. */
  public double capacity(int station) {
    return isDelay(station) ? Double.POSITIVE_INFINITY : rate(station, Integer.MAX_VALUE);
  }
}
