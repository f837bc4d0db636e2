package io.queuenet.benchmarks.baseline;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.traffic.FlowSolver;

/**
 * A closed network without think times or switching, as dense arrays.
 *
 * @param demand by class and station
 */
public record Demands(double[][] demand, int[] population, int[] servers) {
  public static Demands of(FlatNetwork network) {
    StopTable stops = network.stops();
    double[] visits = FlowSolver.solve(network).rate();
    double[][] demand = new double[network.classes().size()][network.stations().count()];
    for (int stop = 0; stop < stops.count(); stop++) {
      demand[stops.classIndex()[stop]][stops.station()[stop]] =
          visits[stop] * stops.serviceTime()[stop];
    }
    return new Demands(
        demand,
        network.classes().stream().mapToInt(owner -> owner.population()).toArray(),
        network.stations().servers());
  }
}
