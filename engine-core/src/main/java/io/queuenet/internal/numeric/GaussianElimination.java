package io.queuenet.internal.numeric;

import java.util.Arrays;

/**
 * Solves a small dense system A x = b by Gaussian elimination with partial pivoting, in n³ / 3
 * multiplications. The error is about the rounding unit times A's condition number. EJML would
 * serve, but its jars declare no module name, which a published module must not depend on.
 */
public final class GaussianElimination {
  private GaussianElimination() {}

  /** Returns x, or an empty array if a pivot is 0 or x is not finite. The arguments are kept. */
  public static double[] solve(double[][] matrix, double[] right) {
    int size = right.length;
    double[][] rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = Arrays.copyOf(matrix[row], size + 1);
      rows[row][size] = right[row];
    }
    for (int step = 0; step < size; step++) {
      int largest = step;
      for (int row = step + 1; row < size; row++) {
        if (Math.abs(rows[row][step]) > Math.abs(rows[largest][step])) {
          largest = row;
        }
      }
      double[] pivot = rows[largest];
      rows[largest] = rows[step];
      rows[step] = pivot;
      for (int row = step + 1; row < size; row++) {
        double factor = rows[row][step] / pivot[step];
        for (int column = step + 1; column <= size; column++) {
          rows[row][column] -= factor * pivot[column];
        }
      }
    }
    double[] solution = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      double rest = rows[row][size];
      for (int column = row + 1; column < size; column++) {
        rest -= rows[row][column] * solution[column];
      }
      solution[row] = rest / rows[row][row];
      if (!Double.isFinite(solution[row])) {
        return new double[0];
      }
    }
    return solution;
  }
}
