package io.queuenet.closed.internal.single;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.model.Network;

/**
 * One closed chain in product form, as arrays by station. Solvers neither change nor keep them.
 *
 * @param demand visits per cycle times service time; 0 where the chain never goes
 * @param servers {@link Network#INFINITE_SERVERS} at a delay
 * @param speedup empty, or any positive rates with 1, 2, ... customers present, of which the last
 *     holds beyond the list; such a station counts as having one server
 */
public record SingleChain(
    double[] demand, int[] servers, double[][] speedup, double thinkTime, int population) {

  /** Returns the first chain of a network, which must be closed. */
  public static SingleChain of(Flows flows) {
    return of(flows, flows.network().chains().get(0));
  }

  /** Returns one closed chain as if it had the network to itself. */
  public static SingleChain of(Flows flows, Chain chain) {
    FlatNetwork network = flows.network();
    StationTable stations = network.stations();
    StopTable stops = network.stops();
    double[] demand = new double[stations.count()];
    for (int member : chain.classes()) {
      FlatClass owner = network.classes().get(member);
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        demand[stops.station()[stop]] += flows.rate()[stop] * stops.serviceTime()[stop];
      }
    }
    return new SingleChain(
        demand,
        stations.servers(),
        stations.speedup(),
        flows.thinkTime(chain),
        network.population(chain));
  }

  public int stations() {
    return demand.length;
  }

  public SingleChain withPopulation(int customers) {
    return new SingleChain(demand, servers, speedup, thinkTime, customers);
  }

  public SingleChain withDemands(double[] byStation, double thinking) {
    return new SingleChain(byStation, servers, speedup, thinking, population);
  }

  /** Returns the refusal of customers who have neither demand nor think time. */
  public static InvalidModelException takesNoTime() {
    return new InvalidModelException(
        "", "the closed class needs no service and has no think time, so a cycle takes no time");
  }

  /** Returns the work done per unit time with so many customers present, at least one. */
  double rate(int station, int customers) {
    double[] rates = speedup[station];
    return rates.length > 0
        ? rates[Math.min(customers, rates.length) - 1]
        : Math.min(customers, servers[station]);
  }

  /** Tells whether a station has a server for every customer. */
  boolean isDelay(int station) {
    return servers[station] >= population && speedup[station].length == 0;
  }

  boolean hasSpeedup() {
    for (double[] rates : speedup) {
      if (rates.length > 0) {
        return true;
      }
    }
    return false;
  }
}
