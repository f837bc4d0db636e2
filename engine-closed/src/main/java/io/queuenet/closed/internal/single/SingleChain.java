package io.queuenet.closed.internal.single;

/**
 * One closed chain in product form, as arrays by station. Solvers neither change nor keep them.
 *
 * @param demand visits per cycle times service time; 0 where the chain never goes
 * @param servers {@link io.queuenet.model.Network#INFINITE_SERVERS} at a delay
 * @param speedup empty, or any positive rates with 1, 2, ... customers present, of which the last
 *     holds beyond the list; such a station counts as having one server
 */
public record SingleChain(
    double[] demand, int[] servers, double[][] speedup, double thinkTime, int population) {

  public int stations() {
    return demand.length;
  }

  public SingleChain withPopulation(int customers) {
    return new SingleChain(demand, servers, speedup, thinkTime, customers);
  }
}
