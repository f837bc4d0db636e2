package io.queuenet.closed.internal;

import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.closed.internal.single.SingleChainSolver;
import io.queuenet.closed.internal.single.ThroughputGradient;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.method.Derivatives;
import io.queuenet.internal.method.PopulationCurve;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.result.FlatResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** What the exact solvers of one closed chain learn on their way to its means. */
final class ChainExtras {
  private ChainExtras() {}

  /** A class's throughput is a fixed multiple k of the chain's X, and R = (N / X − Z) / k. */
  static Derivatives derivatives(Task task, FlatResult result, int classIndex) {
    Flows flows = task.flows();
    SingleChain chain = SingleChain.of(flows);
    ThroughputGradient by = ThroughputGradient.of(chain, task.execution());
    int owner = classIndex < 0 ? flows.network().chains().get(0).leadClass() : classIndex;
    double own = result.classes().get(owner).throughput();
    int[] station = flows.network().stops().station();
    double[] time = new double[station.length];
    double[] throughput = new double[station.length];
    for (int stop = 0; stop < station.length; stop++) {
      double relative = by.byDemand()[station[stop]] * flows.rate()[stop] / by.throughput();
      time[stop] = -relative * chain.population() / own;
      throughput[stop] = relative * own;
    }
    return new Derivatives("covariance", result, time, new double[0], new double[0], throughput);
  }

  /**
   * Returns the curve of all the throughputs X(n), unless it is too large or cycles take no time.
   */
  static Optional<PopulationCurve> curve(Flows flows, String method) {
    SingleChain chain = SingleChain.of(flows);
    StationTable stations = flows.network().stations();
    int bottleneck = -1;
    double slowest = 0;
    for (int station = 0; station < stations.count(); station++) {
      double demand = chain.demand()[station] / stations.saturatedRate(station);
      if (demand > slowest) {
        slowest = demand;
        bottleneck = station;
      }
    }
    if (isIdle(chain)) {
      return Optional.empty();
    }
    try {
      double[] throughput = SingleChainSolver.throughputCurve(chain, Execution.SERIAL);
      double demand = slowest;
      IntToDoubleFunction utilization =
          bottleneck >= 0 && stations.isLoadDependent(bottleneck)
              ? busyChance(chain, bottleneck, throughput)
              : population -> throughput[population] * demand;
      return Optional.of(
          new PopulationCurve(
              method,
              List.copyOf(flows.warnings()),
              throughput,
              chain.thinkTime(),
              bottleneck,
              utilization));
    } catch (TooLargeException smallerPopulationsMayFit) {
      return Optional.empty();
    }
  }

  private static boolean isIdle(SingleChain chain) {
    return chain.thinkTime() == 0 && Arrays.stream(chain.demand()).allMatch(demand -> demand == 0);
  }

  /** With X′ the throughput without the station, it is empty with p(n) = p(n − 1) X(n) / X′(n). */
  private static IntToDoubleFunction busyChance(
      SingleChain chain, int station, double[] throughput) {
    double[] demand = chain.demand().clone();
    demand[station] = 0;
    SingleChain rest = chain.withDemands(demand, chain.thinkTime());
    if (isIdle(rest)) {
      return population -> 1;
    }
    double[] empty = SingleChainSolver.throughputCurve(rest, Execution.SERIAL);
    empty[0] = 1;
    for (int n = 1; n < empty.length; n++) {
      empty[n] = empty[n - 1] * throughput[n] / empty[n];
    }
    return population -> 1 - empty[population];
  }
}
