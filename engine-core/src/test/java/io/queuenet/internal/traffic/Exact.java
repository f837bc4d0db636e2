package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Textbook Gaussian elimination of I − P with so many digits that its subtractions do no harm. */
final class Exact {
  private static final MathContext DIGITS = new MathContext(50);

  private Exact() {}

  static double[] solve(Transitions matrix, double[] right, boolean adjoint) {
    int size = matrix.size();
    BigDecimal[][] rows = new BigDecimal[size][size + 1];
    for (int node = 0; node < size; node++) {
      Arrays.fill(rows[node], BigDecimal.ZERO);
      rows[node][node] = new BigDecimal(matrix.exit()[node]);
      rows[node][size] = new BigDecimal(right[node]);
    }
    for (int node = 0; node < size; node++) {
      for (int move = matrix.start()[node]; move < matrix.start()[node + 1]; move++) {
        BigDecimal probability = new BigDecimal(matrix.probability()[move]);
        int row = adjoint ? node : matrix.target()[move];
        int column = adjoint ? matrix.target()[move] : node;
        rows[node][node] = rows[node][node].add(probability);
        rows[row][column] = rows[row][column].subtract(probability);
      }
    }
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = 0; row < size; row++) {
        if (row != pivot && rows[row][pivot].signum() != 0) {
          BigDecimal factor = rows[row][pivot].divide(rows[pivot][pivot], DIGITS);
          for (int column = pivot + 1; column <= size; column++) {
            if (rows[pivot][column].signum() != 0) {
              rows[row][column] =
                  rows[row][column].subtract(factor.multiply(rows[pivot][column]), DIGITS);
            }
          }
        }
      }
    }
    double[] solution = new double[size];
    Arrays.setAll(solution, row -> rows[row][size].divide(rows[row][row], DIGITS).doubleValue());
    return solution;
  }

  /** Returns the largest relative error of an entry; an expected 0 must be met exactly. */
  static double error(double[] actual, double[] expected) {
    double worst = 0;
    for (int node = 0; node < expected.length; node++) {
      if (actual[node] != expected[node]) {
        worst = Math.max(worst, Math.abs(actual[node] / expected[node] - 1));
      }
    }
    return worst;
  }
}
