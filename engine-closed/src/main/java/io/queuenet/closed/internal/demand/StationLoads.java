package io.queuenet.closed.internal.demand;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;

/**
 * Who brings work to each station.
 *
 * @param openLoad the work of open classes per unit time
 * @param reach the customers of the closed chains with work here, capped at the largest int
 */
public record StationLoads(StationTable stations, double[] openLoad, int[] reach) {
  public static StationLoads of(Flows flows) {
    FlatNetwork network = flows.network();
    StopTable stops = network.stops();
    int count = network.stations().count();
    double[] openLoad = new double[count];
    int[] reach = new int[count];
    int[] lastVisitor = new int[count];
    int visitor = 0;
    for (Chain chain : network.chains()) {
      long population = network.population(chain);
      visitor++;
      for (int member : chain.classes()) {
        FlatClass owner = network.classes().get(member);
        for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
          int station = stops.station()[stop];
          double work = flows.rate()[stop] * stops.serviceTime()[stop];
          if (!chain.closed()) {
            openLoad[station] += work;
          } else if (work > 0 && lastVisitor[station] != visitor) {
            lastVisitor[station] = visitor;
            reach[station] = (int) Math.min(Integer.MAX_VALUE, reach[station] + population);
          }
        }
      }
    }
    return new StationLoads(network.stations(), openLoad, reach);
  }

  /** Tells whether the chance of finding every server busy is 0, or too small for a double. */
  public boolean neverWaits(int station) {
    double load = openLoad[station];
    double mostOpen = load == 0 ? 0 : load + 40 * Math.sqrt(load) + 800;
    return stations.isDelay(station)
        || (!stations.isLoadDependent(station)
            && stations.servers()[station] >= reach[station] + mostOpen);
  }

  /** Returns the rates of a station that has work and is not a delay. */
  public RateCurve curve(int station) {
    int most = openLoad[station] > 0 ? Integer.MAX_VALUE : reach[station];
    return stations.isLoadDependent(station)
        ? RateCurve.listed(stations.speedup()[station], most)
        : RateCurve.pool(stations.servers()[station]);
  }
}
