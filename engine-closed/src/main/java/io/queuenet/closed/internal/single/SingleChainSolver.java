package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.single.series.Series;
import io.queuenet.closed.internal.single.series.SeriesMultiplier;
import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.WideNumber;

/**
 * The exact solution of one closed chain.
 *
 * <p>The chain is cut into a fixed-rate network and rate factors ({@link Factorization}), and its
 * population down to that at which it saturates ({@link Saturation}). The algorithm solves the
 * fixed-rate network, and {@link LoadDependentSolver} folds in the factors. Work past a minute or
 * beyond the heap throws {@link io.queuenet.error.TooLargeException} before it starts.
 */
public final class SingleChainSolver {
  private static final double[] NONE = {};

  private SingleChainSolver() {}

  /** Returns the means. Customers with neither demand nor think time are an invalid model. */
  public static ChainSolution solve(SingleChain chain, Algorithm algorithm, Execution execution) {
    if (chain.population() > 0) {
      return solve(chain, Factorization.of(chain), algorithm, execution);
    }
    int stations = chain.stations();
    return new ChainSolution(
        algorithm == Algorithm.AUTO ? Algorithm.MVA : algorithm,
        0,
        new double[stations],
        new double[stations],
        chain.hasSpeedup() ? new double[stations] : NONE,
        0);
  }

  /** Returns about how long {@link #solve} takes; infinity if it would not fit in the heap. */
  public static double seconds(SingleChain chain, Algorithm algorithm) {
    if (chain.population() == 0) {
      return 0;
    }
    Factorization whole = Factorization.of(chain);
    Factorization reduced = whole.withPopulation(Saturation.of(whole).population());
    return new Cost(reduced, algorithm, Cost.Job.MEANS).seconds();
  }

  /** Returns the throughput with 0 to N customers, at about the cost of one solve. */
  public static double[] throughputCurve(SingleChain chain, Execution execution) {
    if (chain.population() == 0) {
      return new double[1];
    }
    Factorization parts = Factorization.of(chain);
    if (parts.factors().isEmpty()) {
      Cost cost = new Cost(parts, Algorithm.AUTO, Cost.Job.CURVE).requireAffordable();
      Progress progress = new Progress(execution, cost.steps());
      return new FixedRateNetwork(parts, cost.algorithm(), progress).throughputs();
    }
    Series constants = constants(parts, execution);
    double[] throughput = new double[chain.population() + 1];
    WideNumber prior = new WideNumber();
    WideNumber current = new WideNumber();
    for (int n = 1; n < throughput.length; n++) {
      throughput[n] = constants.get(n - 1, prior).over(constants.get(n, current));
    }
    return throughput;
  }

  /** Returns the normalizing constants G(0) to G(N). */
  static Series constants(Factorization chain, Execution execution) {
    Cost cost = new Cost(chain, Algorithm.AUTO, Cost.Job.CURVE).requireAffordable();
    Progress progress = new Progress(execution, cost.steps());
    Series fixed = new FixedRateNetwork(chain, cost.algorithm(), progress).constants(0);
    if (chain.factors().isEmpty()) {
      return fixed;
    }
    SeriesMultiplier multiplier = cost.multiplier(progress);
    Series factors = new FactorTree(chain, multiplier, null).product();
    return multiplier.multiply(factors, fixed, 0, chain.population());
  }

  static ChainSolution solve(
      SingleChain chain, Factorization whole, Algorithm algorithm, Execution execution) {
    Saturation saturation = Saturation.of(whole);
    Factorization parts = whole.withPopulation(saturation.population());
    Cost cost = new Cost(parts, algorithm, Cost.Job.MEANS).requireAffordable();
    Progress progress = new Progress(execution, cost.steps());
    FixedRateNetwork fixed = new FixedRateNetwork(parts, cost.algorithm(), progress);
    ChainSolution solution;
    if (parts.factors().isEmpty()) {
      solution = fixedParts(chain, parts, cost.algorithm(), fixed.solve());
    } else {
      LoadDependentSolver solver = loadDependent(parts, fixed, cost, progress);
      solution = fixedParts(chain, parts, cost.algorithm(), solver.fixedMeans());
      solver.addFactors(solution);
    }
    return saturation.addSurplus(solution, whole.population());
  }

  private static LoadDependentSolver loadDependent(
      Factorization chain, FixedRateNetwork fixed, Cost cost, Progress progress) {
    SeriesMultiplier multiplier = cost.multiplier(progress);
    if (cost.trims()) {
      SaddlePoint saddle = SaddlePoint.find(chain).orElse(null);
      if (saddle != null) {
        LoadDependentSolver solver = new LoadDependentSolver(chain, fixed, multiplier, saddle);
        if (solver.isSoundAt(saddle)) {
          return solver;
        }
      }
      new Cost(chain, cost.algorithm(), Cost.Job.UNTRIMMED_MEANS).requireAffordable();
    }
    return new LoadDependentSolver(chain, fixed, multiplier, null);
  }

  /**
   * By the arrival theorem, a fixed-rate station's waiting line is its load times what is found.
   */
  private static ChainSolution fixedParts(
      SingleChain chain, Factorization parts, Algorithm algorithm, FixedRateNetwork.Means means) {
    int stations = chain.stations();
    double throughput = means.throughput();
    double[] customers = new double[stations];
    double[] waiting = new double[stations];
    double[] busy = chain.hasSpeedup() ? new double[stations] : NONE;
    for (int station = 0; station < stations; station++) {
      double load = throughput * parts.fixedDemand()[station];
      waiting[station] = load * means.arrivalQueue()[station];
      customers[station] =
          load == 0 && chain.isDelay(station)
              ? throughput * chain.demand()[station]
              : load + waiting[station];
      if (busy.length > 0 && chain.speedup()[station].length > 0) {
        busy[station] = Math.min(1, load);
      }
    }
    return new ChainSolution(algorithm, throughput, customers, waiting, busy, means.logConstant());
  }
}
