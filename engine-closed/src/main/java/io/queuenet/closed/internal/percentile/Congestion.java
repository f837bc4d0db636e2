package io.queuenet.closed.internal.percentile;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.open.OpenStation;
import io.queuenet.internal.queue.ErlangWait;
import io.queuenet.internal.result.FlatResult;

/**
 * How each station's stretch, its response time over its service time, answers to load. That of an
 * open product-form station is known exactly. One with closed classes is likened to the open
 * station that has the same stretch, at a somewhat lower load.
 */
public final class Congestion {
  private static final int BISECTIONS = 50;
  private static final double STEP = 1e-5;

  private final StationTable stations;
  private final double[] customers;
  private final double[] load;
  private final double[] likeLoad;

  public Congestion(FlatResult result) {
    FlatNetwork network = result.network();
    stations = network.stations();
    customers = result.means().customers();
    load = loads(result);
    likeLoad = network.hasClosedChain() ? new double[load.length] : load;
    for (int station = 0; station < load.length && network.hasClosedChain(); station++) {
      likeLoad[station] = findLikeLoad(station, result.means().waiting()[station]);
    }
  }

  /** Returns the work that each station does per unit time. */
  static double[] loads(FlatResult result) {
    StopTable stops = result.network().stops();
    double[] load = new double[result.network().stations().count()];
    for (int stop = 0; stop < stops.count(); stop++) {
      load[stops.station()[stop]] += result.stopThroughput()[stop] * stops.serviceTime()[stop];
    }
    return load;
  }

  private double findLikeLoad(int station, double waiting) {
    if (stations.isDelay(station) || load[station] == 0) {
      return load[station];
    }
    if (stations.isLoadDependent(station)) {
      double fullest = customers[station] / (1 + customers[station]);
      return Math.min(load[station], stations.saturatedRate(station) * fullest);
    }
    double wait = waiting / load[station];
    int servers = stations.servers()[station];
    if (servers == 1) {
      return wait / (1 + wait);
    }
    return wait > 0
        ? Bisection.last(0, servers, BISECTIONS, at -> ErlangWait.of(servers, at) < wait)
        : 0;
  }

  /** Returns the utilization of the open station that this one is likened to. */
  double likeUtilization(int station) {
    return likeLoad[station] / stations.saturatedRate(station);
  }

  public double stretch(int station) {
    return load[station] > 0 ? customers[station] / load[station] : 1 / stations.rate(station, 1);
  }

  /** Returns the derivative of the stretch by the load. */
  public double slope(int station) {
    double at = likeLoad[station];
    if (stations.isDelay(station)) {
      return 0;
    }
    if (at == 0) {
      return load[station] > 0 ? 0 : slopeWhenEmpty(station);
    }
    double slope =
        stations.isLoadDependent(station) ? speedupSlope(station, at) : poolSlope(station, at);
    return slope * (at / load[station]);
  }

  private double slopeWhenEmpty(int station) {
    double first = stations.rate(station, 1);
    return (2 / stations.rate(station, 2) - 1 / first) / first;
  }

  private double poolSlope(int station, double at) {
    int servers = stations.servers()[station];
    return ErlangWait.slope(servers, at, ErlangWait.of(servers, at));
  }

  private double speedupSlope(int station, double at) {
    double step = STEP * Math.min(at, stations.saturatedRate(station) - at);
    double above = OpenStation.customers(stations, station, at + step) / (at + step);
    double below = OpenStation.customers(stations, station, at - step) / (at - step);
    return (above - below) / (2 * step);
  }

  /** Returns the share of a pool's wait that one more server takes away. */
  public double relief(int station) {
    return ErlangWait.relief(stations.servers()[station], likeLoad[station]);
  }
}
