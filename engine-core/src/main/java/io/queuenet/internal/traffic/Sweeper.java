package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import org.jspecify.annotations.Nullable;

/** Gauss–Seidel sweeps along the rows of a matrix, so that neither direction needs a transpose. */
final class Sweeper {
  private final int[] start;
  private final int[] target;
  private final double[] probability;
  private final double[] inversePivot;

  Sweeper(Transitions matrix) {
    start = matrix.start();
    target = matrix.target();
    probability = matrix.probability();
    inversePivot = Matrices.pivots(matrix);
    for (int node = 0; node < inversePivot.length; node++) {
      inversePivot[node] = 1 / Math.max(0, inversePivot[node]);
    }
  }

  /**
   * Recomputes every node's flow, first to last.
   *
   * @param inflow what the last sweep or {@link #prime} left there, plus any arrivals
   * @param sum if not null, has the new flows added to it
   */
  void forward(double[] flow, double[] inflow, double @Nullable [] sum) {
    int move = start[0];
    for (int node = 0; node < inversePivot.length; node++) {
      double value = inflow[node] * inversePivot[node];
      flow[node] = value;
      if (sum != null) {
        sum[node] += value;
      }
      for (int end = start[node + 1]; move < end; move++) {
        inflow[target[move]] += value * probability[move];
      }
      // Cleared last, to drop a move to the node itself, which the pivot has allowed for.
      inflow[node] = 0;
    }
  }

  /** Sets the inflow to what a forward sweep that ended with these flows would have left. */
  void prime(double[] flow, double[] inflow) {
    for (int node = 0; node < inversePivot.length; node++) {
      for (int move = start[node], end = start[node + 1]; move < end; move++) {
        inflow[target[move]] += flow[node] * probability[move];
      }
      inflow[node] = 0;
    }
  }

  /**
   * Recomputes every node's value in the adjoint, last to first, and adds it to the sum.
   *
   * @param gathered what the last sweep left there, plus any right-hand side
   */
  void backward(double[] value, double[] gathered, double[] sum) {
    for (int node = inversePivot.length - 1; node >= 0; node--) {
      double total = gathered[node];
      gathered[node] = 0;
      value[node] = 0;
      for (int move = start[node], end = start[node + 1]; move < end; move++) {
        total += probability[move] * value[target[move]];
      }
      value[node] = total * inversePivot[node];
      sum[node] += value[node];
    }
  }
}
