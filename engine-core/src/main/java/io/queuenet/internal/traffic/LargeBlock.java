package io.queuenet.internal.traffic;

import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Solves a large block by the first method that suits it. Each method either reaches the accuracy
 * or gives up after work in proportion to the block, and later solves start with the one that won.
 */
final class LargeBlock implements BlockSolver {
  /** The methods, in the order that they are tried. */
  enum Method {
    SERIES,
    REDUCTION,
    BALANCE,
    CHEAP_ELIMINATION,
    MULTILEVEL,
    DEAR_ELIMINATION,
    LONG_SERIES
  }

  /** Multiplications per move that take about as long as a multilevel solve. */
  private static final double CHEAP_BUDGET = 4000;

  /** Multiplications of an elimination, at five to a step. */
  private static final double DEAR_BUDGET = 5 * Budget.steps(Budget.EXACT_SECONDS);

  /** Moves that a series may visit as a last resort, at two steps each. */
  private static final double LONG_BUDGET = Budget.steps(Budget.ITERATION_SECONDS) / 2;

  private static final double LAST_TOLERANCE = 2e-11;

  private final Transitions block;
  private final Effort effort;
  private final boolean reducible;
  private Method method;
  private boolean mixesQuickly;
  private @Nullable Sweeper sweeper;
  private @Nullable GaussSeidel gaussSeidel;
  private @Nullable Aggregation aggregation;
  private @Nullable BlockSolver direct;
  private @Nullable Reversal reversal;

  LargeBlock(Transitions block, Effort effort, Method first, boolean reducible) {
    this.block = block;
    this.effort = effort;
    this.method = first;
    this.reducible = reducible;
    this.mixesQuickly = first == Method.BALANCE;
  }

  /** Returns a solver for a block of any size. */
  static BlockSolver solverOf(Transitions block, Effort effort, boolean reducible) {
    return block.size() <= DenseElimination.LARGEST_BLOCK
        ? new DenseElimination(block)
        : new LargeBlock(block, effort, Method.SERIES, reducible);
  }

  @Override
  public boolean solve(double[] values, boolean adjoint) {
    if (direct != null) {
      return direct.solve(values, adjoint);
    }
    return Signs.solve(values, block.size(), part -> solveNonNegative(part, adjoint));
  }

  private boolean solveNonNegative(double[] values, boolean adjoint) {
    Outcome outcome = attempt(values, adjoint);
    while (outcome != Outcome.SOLVED && outcome != Outcome.UNBOUNDED) {
      giveUp(outcome);
      outcome = attempt(values, adjoint);
    }
    return outcome == Outcome.SOLVED;
  }

  private void giveUp(Outcome outcome) {
    if (method == Method.LONG_SERIES) {
      throw new NotConvergedException(
          "did not settle, and their "
              + block.size()
              + " equations are too entangled to eliminate in this heap and a minute's time");
    }
    mixesQuickly |= outcome == Outcome.NEARLY_CLOSED;
    method = Method.values()[method.ordinal() + 1];
    gaussSeidel = null;
    aggregation = null;
  }

  private Outcome attempt(double[] values, boolean adjoint) {
    int moves = Matrices.entries(block);
    return switch (method) {
      case SERIES -> gaussSeidel().solve(values, adjoint);
      case REDUCTION -> reduce(values, adjoint);
      case BALANCE ->
          // A block that is cheap even as a dense matrix is better eliminated.
          mixesQuickly && Math.pow(block.size(), 3) > CHEAP_BUDGET * moves
              ? aggregate(values, adjoint)
              : Outcome.STALLED;
      case CHEAP_ELIMINATION -> eliminate(values, adjoint, CHEAP_BUDGET * moves);
      case MULTILEVEL -> aggregate(values, adjoint);
      case DEAR_ELIMINATION -> eliminate(values, adjoint, DEAR_BUDGET);
      case LONG_SERIES ->
          gaussSeidel().solve(values, adjoint, LAST_TOLERANCE, (int) (LONG_BUDGET / (moves + 1e4)));
    };
  }

  private GaussSeidel gaussSeidel() {
    if (gaussSeidel == null) {
      gaussSeidel = new GaussSeidel(block, sweeper(), effort);
    }
    return gaussSeidel;
  }

  private Sweeper sweeper() {
    if (sweeper == null) {
      sweeper = new Sweeper(block);
    }
    return sweeper;
  }

  private Outcome reduce(double[] values, boolean adjoint) {
    if (direct == null && reducible) {
      direct = Reduction.of(block, rest -> solverOf(rest, effort, false));
    }
    return solveDirectly(values, adjoint);
  }

  private Outcome eliminate(double[] values, boolean adjoint, double budget) {
    EliminationPlan plan = direct == null ? EliminationPlan.of(block, budget) : null;
    if (plan != null) {
      direct = SparseElimination.within(Budget.heapBytes(), block, plan, effort::progress);
    }
    return solveDirectly(values, adjoint);
  }

  private Outcome solveDirectly(double[] values, boolean adjoint) {
    if (direct == null) {
      return Outcome.STALLED;
    }
    sweeper = null;
    return direct.solve(values, adjoint) ? Outcome.SOLVED : Outcome.UNBOUNDED;
  }

  private Outcome aggregate(double[] values, boolean adjoint) {
    if (Matrices.hasGain(block)) {
      return Outcome.STALLED;
    }
    if (aggregation == null) {
      aggregation = new Aggregation(block, sweeper(), method == Method.MULTILEVEL, effort);
    }
    if (!adjoint) {
      return aggregation.solve(values) ? Outcome.SOLVED : Outcome.STALLED;
    }
    if (reversal == null) {
      double[] flow = Vectors.ones(block.size());
      if (!aggregation.solve(flow)) {
        return Outcome.STALLED;
      }
      reversal = new Reversal(flow, new LargeBlock(reverse(flow), effort, method, false));
    }
    for (int node = 0; node < block.size(); node++) {
      values[node] *= reversal.flow[node];
    }
    return reversal.solver.solve(values, false) ? Outcome.SOLVED : Outcome.UNBOUNDED;
  }

  /**
   * The block run backwards in time, which turns the adjoint into traffic equations. If x = 1 +
   * Pᵀx, then t = r + P t is the solution for arrivals xᵢrᵢ, moves xᵢpᵢⱼ from j to i and exits 1.
   */
  private record Reversal(double[] flow, BlockSolver solver) {}

  private Transitions reverse(double[] flow) {
    int size = block.size();
    int moves = Matrices.entries(block);
    int[] start = new int[size + 1];
    for (int move = 0; move < moves; move++) {
      start[block.target()[move] + 1]++;
    }
    for (int node = 0; node < size; node++) {
      start[node + 1] += start[node];
    }
    Transitions reversed =
        new Transitions(start, new int[moves], new double[moves], Vectors.ones(size));
    int[] next = start.clone();
    for (int node = 0; node < size; node++) {
      for (int move = block.start()[node]; move < block.start()[node + 1]; move++) {
        int slot = next[block.target()[move]]++;
        reversed.target()[slot] = node;
        reversed.probability()[slot] = flow[node] * block.probability()[move];
      }
    }
    return reversed;
  }
}
