package io.queuenet.closed.internal.percentile;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.model.Discipline;

/**
 * Estimates the variance of a visit's time in a closed or mixed network.
 *
 * <p>An arrival waits for m completions, one every τ. At the open station with the same mean wait
 * ({@link Congestion}), m has variance V = m (1 + ρ) / (1 − ρ) − m². A fixed population damps that:
 * treating the queues as normal and conditioning on their sum takes (Σ τV)² / Σ V off Σ τ²V, where
 * those thinking, or served at an uncrowded station, count in Σ V as Poisson. A customer who
 * returns within one cycle finds much the same queue, which adds to the variance of the cycle.
 */
final class VisitVariances {
  private final FlatResult result;
  private final StationTable stations;
  private final double[] pause;
  private final double[] queueVariance;
  private final double[] utilization;
  private final double[] closedShare;
  private final double damping;

  VisitVariances(FlatResult result) {
    this.result = result;
    stations = result.network().stations();
    StationMeans means = result.means();
    Congestion congestion = new Congestion(result);
    double[] load = Congestion.loads(result);
    pause = new double[load.length];
    queueVariance = new double[load.length];
    utilization = new double[load.length];
    for (int station = 0; station < load.length; station++) {
      if (means.waiting()[station] > 0 && load[station] > 0) {
        double rho = congestion.likeUtilization(station);
        pause[station] =
            load[station] / means.throughput()[station] / stations.saturatedRate(station);
        double ahead = means.waitingTime()[station] / pause[station];
        queueVariance[station] = ahead * Math.max(0, (1 + rho) / (1 - rho) - ahead);
        utilization[station] = rho;
      }
    }
    closedShare = closedShares();
    damping = damping();
  }

  private double[] closedShares() {
    FlatNetwork network = result.network();
    double[] share = new double[pause.length];
    for (int stop = 0; stop < network.stops().count(); stop++) {
      int station = network.stops().station()[stop];
      double present = result.stopThroughput()[stop] * result.stopResponseTime()[stop];
      if (present > 0 && network.chainOf(network.stops().classIndex()[stop]).closed()) {
        share[station] += present / result.means().customers()[station];
      }
    }
    return share;
  }

  /** Returns the share of the queues' variance that is left once the population is fixed. */
  private double damping() {
    double free = result.network().classes().stream().mapToDouble(c -> c.population()).sum();
    double queued = 0;
    double cross = 0;
    double square = 0;
    for (int station = 0; station < pause.length; station++) {
      double variance = closedShare[station] * queueVariance[station];
      double demand = pause[station] * result.means().throughput()[station];
      double pinned = result.means().busyServers()[station] * result.means().utilization()[station];
      free -= closedShare[station] * (result.means().waiting()[station] + pinned);
      queued += variance;
      cross += demand * variance;
      square += demand * demand * variance;
    }
    return square > 0
        ? Math.max(0, 1 - cross * cross / (square * (queued + Math.max(0, free))))
        : 1;
  }

  /** Returns the variance at a stop that a customer visits so many times on average. */
  double at(int stop, double visits) {
    StopTable stops = result.network().stops();
    int station = stops.station()[stop];
    double service = stops.serviceTime()[stop];
    double scv = stops.serviceScv()[stop];
    double time = result.stopResponseTime()[stop];
    double rho = utilization[station];
    // Damping shrinks the closed customers' part; the open ones crowd in behind them.
    double left = damping + (1 - damping) * (1 - closedShare[station]);
    double queue = pause[station] * pause[station] * queueVariance[station] * left;
    queue *= 1 + Math.max(0, visits - 1) * rho;
    Discipline discipline = stations.discipline()[station];
    if (stations.servesInOrder(station) && !stations.isLoadDependent(station)) {
      return scv * (service * service + Math.max(0, time - service) * pause[station]) + queue;
    }
    double meanTime = result.means().responseTime()[station];
    double own = meanTime > 0 ? time / meanTime : 0;
    double averaging = (discipline == Discipline.LCFS_PR ? 1 : 2) - rho;
    return scv * time * time + queue * own * own * (1 + scv) / averaging;
  }
}
