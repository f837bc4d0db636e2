package io.queuenet.internal.traffic;

import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.model.Transitions;

/** Solves a block that is too large to be eliminated without a thought. */
final class LargeBlock implements BlockSolver {
  private final Transitions block;
  private final Series series;

  LargeBlock(Transitions block, Effort effort) {
    this.block = block;
    this.series = new Series(block, effort);
  }

  @Override
  public boolean solve(double[] values) {
    return solve(values, false);
  }

  @Override
  public boolean solveAdjoint(double[] values) {
    return solve(values, true);
  }

  private boolean solve(double[] values, boolean adjoint) {
    double[] positive = new double[block.size()];
    double[] negative = new double[block.size()];
    for (int node = 0; node < positive.length; node++) {
      positive[node] = Math.max(0, values[node]);
      negative[node] = Math.max(0, -values[node]);
    }
    if (series.solve(positive, adjoint, 8) == Series.Outcome.SOLVED
        && series.solve(negative, adjoint, 8) == Series.Outcome.SOLVED) {
      for (int node = 0; node < positive.length; node++) {
        values[node] = positive[node] - negative[node];
      }
      return true;
    }
    if (block.size() > 3000) {
      throw new NotConvergedException("the traffic equations did not converge");
    }
    DenseElimination dense = new DenseElimination(block);
    return adjoint ? dense.solveAdjoint(values) : dense.solve(values);
  }
}
