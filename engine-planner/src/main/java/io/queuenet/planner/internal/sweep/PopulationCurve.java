package io.queuenet.planner.internal.sweep;

import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.closed.internal.single.SingleChainSolver;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.result.ClassMeans;
import io.queuenet.model.Warning;
import io.queuenet.planner.Method;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The summaries of a single-class product-form network at every population up to its own. Exact
 * solvers pass through all their throughputs X(n) on the way, and the rest follows by Little's law.
 */
final class PopulationCurve {
  /** A response time below this share of the think time is lost in n / X − Z. */
  private static final double LEAST_SHARE = 1e-6;

  private final FlatNetwork network;
  private final List<Warning> warnings;
  private final SingleChain chain;
  private final String method;
  private final double[] throughput;
  private final Optional<String> bottleneckName;
  private int bottleneck = -1;
  private double slowestDemand;

  /** By population, the chance that the bottleneck is empty; held only if it has a speedup. */
  private double[] empty = {};

  private PopulationCurve(Flows flows, Method method) {
    network = flows.network();
    warnings = List.copyOf(flows.warnings());
    chain = SingleChain.of(flows);
    StationTable stations = network.stations();
    for (int station = 0; station < stations.count(); station++) {
      double demand = chain.demand()[station] / stations.saturatedRate(station);
      if (demand > slowestDemand) {
        slowestDemand = demand;
        bottleneck = station;
      }
    }
    this.method = (method == Method.AUTO ? Method.MVA : method).toString();
    throughput = SingleChainSolver.throughputCurve(chain, Execution.SERIAL);
    bottleneckName =
        bottleneck < 0 ? Optional.empty() : Optional.of(stations.names().get(bottleneck));
    if (bottleneck >= 0 && stations.isLoadDependent(bottleneck)) {
      empty = emptyChances();
    }
  }

  /** Returns the curve, if the dispatch would solve each population exactly. */
  static Optional<PopulationCurve> of(Flows flows, Dispatch dispatch) {
    Method method = dispatch.choose(flows);
    boolean exact = method == Method.AUTO || method == Method.MVA || method == Method.CONVOLUTION;
    if (!exact || ProductForm.obstacle(flows).isPresent() || isIdle(SingleChain.of(flows))) {
      return Optional.empty();
    }
    try {
      return Optional.of(new PopulationCurve(flows, method));
    } catch (TooLargeException smallerPopulationsMayFit) {
      return Optional.empty();
    }
  }

  private static boolean isIdle(SingleChain chain) {
    return chain.thinkTime() == 0 && Arrays.stream(chain.demand()).allMatch(demand -> demand == 0);
  }

  /** With X′ the throughput without the station, p(n) = p(n − 1) X(n) / X′(n). */
  private double[] emptyChances() {
    double[] demand = chain.demand().clone();
    demand[bottleneck] = 0;
    SingleChain rest =
        new SingleChain(
            demand, chain.servers(), chain.speedup(), chain.thinkTime(), chain.population());
    if (isIdle(rest)) {
      return new double[throughput.length];
    }
    double[] chance = SingleChainSolver.throughputCurve(rest, Execution.SERIAL);
    chance[0] = 1;
    for (int n = 1; n < chance.length; n++) {
      chance[n] = chance[n - 1] * throughput[n] / chance[n];
    }
    return chance;
  }

  /** Returns the summary at a population, or null where only a whole solve keeps its digits. */
  @Nullable Summary at(int population, Supplier<Result> whole) {
    double rate = throughput[population];
    double time = population / rate - chain.thinkTime();
    if (!(time >= LEAST_SHARE * chain.thinkTime() && Double.isFinite(time + rate))) {
      return null;
    }
    return new Summary(
        method,
        true,
        warnings,
        List.of(new ClassMeans(network.classNames().get(0), rate, time, rate * time)),
        bottleneckName,
        Math.min(1, empty.length > 0 ? 1 - empty[population] : rate * slowestDemand),
        whole);
  }
}
