package io.queuenet.internal.queue.chain;

import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.WideVector;

/**
 * The stationary weights of a banded Markov chain, by the elimination of Grassmann, Taksar and
 * Heyman (1985). It never subtracts, so small weights keep their digits. The cost is states × the
 * band's width below the diagonal × its width above.
 */
public final class StateReduction {
  /** A state that leads to lower ones at a smaller rate than this is taken never to. */
  private static final double NO_RETURN = 1e-200;

  private final double[][] band;
  private final int below;
  private final int above;

  private StateReduction(Row[] rows) {
    int down = 0;
    int up = 0;
    for (int state = 0; state < rows.length; state++) {
      down = Math.max(down, state - rows[state].first());
      up = Math.max(up, rows[state].last() - state);
    }
    below = down;
    above = up;
    ChainLimit.require((double) rows.length * down * up / 2, rows.length * (down + up + 1.0));
    band = new double[rows.length][down + up + 1];
    for (int state = 0; state < rows.length; state++) {
      double[] values = rows[state].values();
      System.arraycopy(values, 0, band[state], rows[state].first() - state + down, values.length);
    }
  }

  /** Takes each state's rates, or chances, of moving to the others. */
  public static WideVector solve(Row[] rows) {
    StateReduction reduction = new StateReduction(rows);
    int root = rows.length - 1;
    while (root > 0 && reduction.eliminate(root)) {
      root--;
    }
    return reduction.weightsFrom(root);
  }

  /** Reroutes the moves into the highest state left, unless it never leads to a lower one. */
  private boolean eliminate(int state) {
    Execution.checkInterrupt();
    double[] row = band[state];
    int start = 0;
    while (start < below && row[start] == 0) {
      start++;
    }
    double leaving = 0;
    for (int k = start; k < below; k++) {
      leaving += row[k];
    }
    if (leaving < NO_RETURN) {
      return false;
    }
    for (int gap = 1; gap <= Math.min(above, state); gap++) {
      double[] source = band[state - gap];
      double share = source[below + gap] / leaving;
      source[below + gap] = share;
      if (share > 0) {
        for (int k = start; k < below; k++) {
          source[k + gap] += share * row[k];
        }
      }
    }
    return true;
  }

  private WideVector weightsFrom(int root) {
    WideVector weights = new WideVector(band.length);
    weights.setOne(root);
    for (int state = root + 1; state < band.length; state++) {
      Execution.checkInterrupt();
      for (int gap = 1; gap <= Math.min(above, state); gap++) {
        weights.add(state, band[state - gap][below + gap], weights, state - gap);
      }
    }
    return weights;
  }
}
