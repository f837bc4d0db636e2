package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.Execution;
import io.queuenet.internal.queue.Erlang;
import io.queuenet.qna.internal.Exactness;
import io.queuenet.qna.internal.StationNetwork;

/**
 * Every station seen as a pool of equal servers. Arrays are by station.
 *
 * @param servers not whole under a speedup; infinite where nobody can wait
 * @param serviceTime of one of those servers
 * @param crowding Erlang C over the load: 1 for a single server, near 0 for a large, quiet pool
 * @param disturbed whether anything upstream makes the arrivals other than Poisson
 */
record Queues(
    StationNetwork merged,
    double[] servers,
    double[] serviceTime,
    double[] crowding,
    boolean[] disturbed) {

  static Queues of(StationNetwork merged) {
    int count = merged.count();
    boolean[] disturbed = new Exactness(merged).disturbed();
    Queues queues =
        new Queues(merged, new double[count], new double[count], new double[count], disturbed);
    for (int station = 0; station < count; station++) {
      Execution.checkInterrupt();
      queues.servers[station] = Double.POSITIVE_INFINITY;
      queues.serviceTime[station] = merged.serviceTime()[station];
      if (merged.queues(station)) {
        double servers = merged.effectiveServers(station);
        queues.servers[station] = servers;
        queues.serviceTime[station] *= servers / merged.stations().saturatedRate(station);
        queues.crowding[station] = crowding(servers, merged.load()[station]);
      }
    }
    return queues;
  }

  private static double crowding(double servers, double load) {
    if (servers == 1) {
      return 1;
    }
    int fewer = (int) servers;
    double chance = Erlang.c(fewer, fewer * load);
    if (fewer < servers && fewer < Integer.MAX_VALUE) {
      double part = servers - fewer;
      double more = Erlang.c(fewer + 1, (fewer + 1) * load);
      chance = Math.pow(chance, 1 - part) * Math.pow(more, part);
    }
    return Math.min(1, chance / load);
  }

  int count() {
    return servers.length;
  }

  double rate(int station) {
    return merged.rate()[station];
  }

  double load(int station) {
    return merged.load()[station];
  }

  double serviceScv(int station) {
    return merged.serviceScv()[station];
  }

  /** Returns the mean time between departures while all servers are busy. */
  double pace(int station) {
    return serviceTime[station] / servers[station];
  }

  /** Returns the time that the queue would take to forget its state were all times exponential. */
  double relaxation(int station) {
    double idle = 1 - load(station);
    return pace(station) / (idle * idle);
  }

  /** Returns the SCV of the total service of a customer who comes back with this chance. */
  double stayScv(int station, double returns) {
    return 1 + (1 - returns) * (serviceScv(station) - 1);
  }

  /**
   * Returns a grid from a multiple of the quickest pace up to a time. It is anchored on the outside
   * arrivals, so that neither the time unit nor any station's settings move its points.
   */
  TimeGrid grid(double paces, double longest) {
    double outside = 0;
    double quickest = longest;
    for (int station = 0; station < count(); station++) {
      outside += merged.externalRate()[station];
      quickest = merged.queues(station) ? Math.min(quickest, pace(station)) : quickest;
    }
    return new TimeGrid(1 / outside, paces * quickest, longest);
  }

  /** Returns the SCV of the departures, given that of the arrivals (Whitt 1983). */
  double departureScv(int station, double arrivalScv) {
    double busy = load(station) * load(station);
    double service = inOrder(station) ? (serviceScv(station) - 1) / Math.sqrt(servers[station]) : 0;
    double scv = (1 - busy) * arrivalScv + busy * (1 + service);
    return scv * merged.stations().flowMultiplier()[station];
  }

  /** Tells whether service is in order of arrival, so that its variability reaches the flows. */
  boolean inOrder(int station) {
    return merged.stations().servesInOrder(station);
  }
}
