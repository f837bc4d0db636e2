package io.queuenet.internal.open;

import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.queue.Erlang;

/**
 * One station of an open product-form network, as a function of its offered load a, which must be
 * below its capacity. The chance of n customers is proportional to aⁿ / (f(1) ⋯ f(n)), where f is
 * {@link StationTable#rate}.
 */
public final class OpenStation {
  private OpenStation() {}

  /** Returns the mean customers present, less the busy servers. */
  public static double waiting(StationTable stations, int station, double load) {
    if (stations.isLoadDependent(station)) {
      return SpeedupQueue.of(stations.speedup()[station], load).waiting();
    }
    return stations.isDelay(station) ? 0 : Erlang.waiting(stations.servers()[station], load);
  }

  /** Returns the mean busy servers; if load-dependent, the chance of not being empty. */
  public static double busy(StationTable stations, int station, double load) {
    return stations.isLoadDependent(station)
        ? SpeedupQueue.of(stations.speedup()[station], load).busy()
        : load;
  }

  /** Returns the mean customers present. */
  public static double customers(StationTable stations, int station, double load) {
    return busy(stations, station, load) + waiting(stations, station, load);
  }

  /** Returns the logarithm of the chance that so many customers are present. */
  public static double logProbability(
      StationTable stations, int station, double load, int customers) {
    if (load == 0) {
      return customers == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    if (stations.isLoadDependent(station)) {
      return SpeedupQueue.logProbability(stations.speedup()[station], load, customers);
    }
    if (stations.isDelay(station)) {
      return Erlang.logPoisson(customers, load);
    }
    int servers = stations.servers()[station];
    double logUtilization = logRatio(load, servers);
    if (servers == 1) {
      return Math.log1p(-load) + customers * logUtilization;
    }
    // The Poisson weights, with their tail made geometric, sum to P(N ≤ c) + P(N = c) a / (c − a).
    double loss = Erlang.b(servers, load);
    double atServers = Math.exp(Erlang.logPoisson(servers, load));
    double upToServers = loss < 1e-100 ? 1 : atServers / loss;
    return Erlang.logPoisson(Math.min(customers, servers), load)
        + Math.max(0, customers - servers) * logUtilization
        - Math.log(upToServers + atServers * load / (servers - load));
  }

  /** Returns log(a / b), keeping its digits when the ratio is near 1 or out of range. */
  static double logRatio(double a, double b) {
    return a > 0.5 * b && a < 2 * b ? Math.log1p((a - b) / b) : Math.log(a) - Math.log(b);
  }
}
