package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;

/**
 * Gaussian elimination in the manner of Grassmann, Taksar and Heyman, for small matrices. Removing
 * a node reroutes the moves into it, and a pivot is the sum of what leaves the node. Nothing is
 * subtracted, so every entry of a solution keeps its digits however rarely customers leave. A
 * library's LU would lose as many digits as the exit probability has leading zeros.
 */
final class DenseElimination implements BlockSolver {
  /** Up to this size, no sparse method is faster. */
  static final int LARGEST_BLOCK = 24;

  private final int size;

  /** Rows of {@code size + 1}, the last entry being the exit. The diagonal holds 1 / pivot. */
  private final double[] factors;

  private final boolean bounded;

  /** Factorises a matrix, whose diagonal entries are ignored. */
  DenseElimination(Transitions matrix) {
    size = matrix.size();
    factors = new double[size * (size + 1)];
    int[] start = matrix.start();
    int[] target = matrix.target();
    double[] probability = matrix.probability();
    for (int node = 0; node < size; node++) {
      int row = node * (size + 1);
      for (int move = start[node]; move < start[node + 1]; move++) {
        factors[row + target[move]] += probability[move];
      }
      factors[row + size] = matrix.exit()[node];
    }
    bounded = eliminate(factors, size);
  }

  boolean isBounded() {
    return bounded;
  }

  private static boolean eliminate(double[] entries, int size) {
    int width = size + 1;
    for (int node = 0; node < size; node++) {
      int row = node * width;
      double pivot = 0;
      for (int column = node + 1; column < width; column++) {
        pivot += entries[row + column];
      }
      if (!(pivot >= Double.MIN_NORMAL)) {
        return false;
      }
      double inverse = 1 / pivot;
      entries[row + node] = inverse;
      for (int other = row + width; other < entries.length; other += width) {
        double share = entries[other + node] * inverse;
        if (share != 0) {
          for (int column = node + 1; column < width; column++) {
            entries[other + column] += share * entries[row + column];
          }
        }
      }
    }
    return true;
  }

  @Override
  public boolean solve(double[] values, boolean adjoint) {
    if (adjoint) {
      solveAdjoint(values);
    } else {
      solveForward(values);
    }
    return bounded;
  }

  private void solveForward(double[] values) {
    int width = size + 1;
    for (int node = 0; node < size; node++) {
      int row = node * width;
      double flow = values[node] * factors[row + node];
      for (int column = node + 1; column < size && flow != 0; column++) {
        values[column] += flow * factors[row + column];
      }
    }
    for (int node = size - 1; node >= 0; node--) {
      int row = node * width;
      double flow = values[node] * factors[row + node];
      values[node] = flow;
      for (int column = 0; column < node; column++) {
        values[column] += flow * factors[row + column];
      }
    }
  }

  private void solveAdjoint(double[] values) {
    int width = size + 1;
    for (int node = 0; node < size; node++) {
      int row = node * width;
      values[node] = (values[node] + dot(row, values, 0, node)) * factors[row + node];
    }
    for (int node = size - 1; node >= 0; node--) {
      int row = node * width;
      values[node] += dot(row, values, node + 1, size) * factors[row + node];
    }
  }

  private double dot(int row, double[] values, int first, int end) {
    double sum = 0;
    for (int column = first; column < end; column++) {
      sum += factors[row + column] * values[column];
    }
    return sum;
  }
}
