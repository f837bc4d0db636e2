package io.queuenet.closed.internal;

import io.queuenet.closed.internal.single.Algorithm;
import io.queuenet.closed.internal.single.ChainSolution;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.closed.internal.single.SingleChainSolver;
import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.ResultBuilder;
import java.util.Optional;

/**
 * Solves any network that has a closed chain. One without product form is solved as the
 * product-form network with the same means, and its result says so.
 */
public final class ClosedSolver {
  private ClosedSolver() {}

  /**
   * Solves a closed or mixed network.
   *
   * @throws UnstableException if open classes overload a station
   * @throws InvalidModelException if a chain's cycle takes no time
   * @throws TooLargeException before any long work, if the method named would take too long or not
   *     fit the heap
   * @throws io.queuenet.error.NotConvergedException if an approximation's equations cannot be met
   */
  public static FlatResult solve(Flows flows, ClosedMethod method, Execution execution) {
    return solve(flows, ProductForm.obstacle(flows), method, execution);
  }

  /** Does the same for a caller who already knows the {@link ProductForm#obstacle}. */
  public static FlatResult solve(
      Flows flows, Optional<String> obstacle, ClosedMethod method, Execution execution) {
    FlatNetwork network = flows.network();
    if (network.hasOpenChain()) {
      Stability.check(flows);
    } else if (network.chains().size() == 1 && !method.isApproximate()) {
      SingleChain chain = SingleChain.of(flows);
      Algorithm algorithm = OneChain.algorithm(method);
      if (hasWork(chain)
          && (method != ClosedMethod.AUTO
              || SingleChainSolver.seconds(chain, algorithm) <= Budget.AUTO_SECONDS)) {
        ChainSolution solution = SingleChainSolver.solve(chain, algorithm, execution);
        boolean convolved =
            method == ClosedMethod.AUTO && solution.algorithm() == Algorithm.CONVOLUTION;
        ResultBuilder builder =
            builder(flows, convolved ? ClosedMethod.CONVOLUTION : method, obstacle);
        return assemble(flows, chain, solution, builder);
      }
    }
    return new PartsSolver(flows, method, execution).solve(obstacle);
  }

  /** Estimates how long {@link #solve} takes, without solving; infinite if it would be refused. */
  public static double seconds(Flows flows, ClosedMethod method) {
    try {
      Stability.check(flows);
      return new PartsSolver(flows, method, Execution.SERIAL).seconds();
    } catch (InvalidModelException | TooLargeException | UnstableException refusal) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static boolean hasWork(SingleChain chain) {
    for (double demand : chain.demand()) {
      if (demand > 0) {
        return chain.population() > 0;
      }
    }
    return false;
  }

  /** Starts a result, for the method that gave the numbers. */
  static ResultBuilder builder(Flows flows, ClosedMethod method, Optional<String> obstacle) {
    String name = method == ClosedMethod.AUTO ? ClosedMethod.MVA.key() : method.key();
    ResultBuilder builder =
        new ResultBuilder(flows, name, !method.isApproximate() && obstacle.isEmpty());
    if (obstacle.isPresent()) {
      builder.warn(
          WarningCode.FEATURE_IGNORED.at(
              ProductForm.obstacleStations(flows),
              obstacle.get()
                  + ", which "
                  + name
                  + " ignores: these are the results of the product-form network with the same mean"
                  + " demands; simulate to check them"));
    }
    return builder;
  }

  /** Goes straight from stations to stops, since a table would cost as much as the solve. */
  private static FlatResult assemble(
      Flows flows, SingleChain chain, ChainSolution solution, ResultBuilder builder) {
    StopTable stops = flows.network().stops();
    double[] responseTime = new double[stops.count()];
    for (int stop = 0; stop < responseTime.length; stop++) {
      int station = stops.station()[stop];
      double work = solution.throughput() * chain.demand()[station];
      double firstRate =
          work >= Double.MIN_NORMAL ? 1 : flows.network().stations().rate(station, 1);
      responseTime[stop] =
          stops.serviceTime()[stop]
              * OneChain.stretch(solution.customers()[station], work, firstRate);
    }
    return builder
        .cycleRates(new double[] {solution.throughput()})
        .busyProbabilities(solution.busyProbability())
        .build(responseTime, solution.waiting());
  }
}
