package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.demand.Cost;
import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;

/**
 * Approximate mean value analysis of closed and mixed networks, at a cost that does not grow with
 * the populations. See {@link Equations} for the formulas.
 *
 * <p>Schweitzer's method takes O(E) time per step and O(E) memory, E being the table's entries.
 * Linearizer solves 3 R + 4 such problems for R chains, and stores a number for each pair of chains
 * at each queue that they share. On random closed models their mean throughput errors are about 2%
 * and 0.2%; open work at pools doubles them.
 */
public final class ApproximateSolver {
  private static final double STEPS_PER_ENTRY_AND_SOLVE = 150;
  private static final double BYTES_PER_PAIR = 32;
  private static final double BYTES_PER_ENTRY = 200;

  private ApproximateSolver() {}

  /**
   * Solves by Schweitzer's method.
   *
   * @throws NotConvergedException if the equations could not be met
   */
  public static Approximation schweitzer(DemandTable table) {
    Equations equations = new Equations(new Model(table));
    Newton newton = new Newton(equations);
    newton.startCold();
    newton.converge(Newton.TOLERANCE, "schweitzer");
    return new Approximation(new Means(equations).compute(), newton.steps(), newton.residual());
  }

  /**
   * Solves by Linearizer.
   *
   * @throws NotConvergedException if the equations could not be met at some population
   */
  public static Approximation linearizer(DemandTable table, Execution execution) {
    Equations equations = new Equations(new Model(table));
    Newton newton = new Newton(equations);
    newton.startCold();
    newton.converge(Newton.TOLERANCE, "linearizer");
    int steps = new Linearizer(equations, newton, execution).run();
    return new Approximation(
        new Means(equations).compute(), steps + newton.steps(), newton.residual());
  }

  public static double schweitzerSeconds(DemandTable table) {
    return Budget.seconds(STEPS_PER_ENTRY_AND_SOLVE * table.entries());
  }

  public static Cost linearizerCost(DemandTable table) {
    double solves = Linearizer.ROUNDS * (table.chains() + 1.0);
    double pairs = Visitors.pairs(table);
    return new Cost(
        solves * schweitzerSeconds(table),
        pairs < Integer.MAX_VALUE
            ? BYTES_PER_PAIR * pairs + BYTES_PER_ENTRY * table.entries()
            : Double.POSITIVE_INFINITY);
  }

  /** Returns positive throughputs within the capacities and near the true ones, without fail. */
  public static double[] roughThroughputs(DemandTable table) {
    Equations equations = new Equations(new Model(table));
    Newton newton = new Newton(equations);
    newton.startCold();
    double[] start = equations.throughput.clone();
    return newton.solve(1e-4) ? new Means(equations).compute().throughput() : start;
  }
}
