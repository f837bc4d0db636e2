package io.queuenet.internal.traffic;

import io.queuenet.internal.Execution;
import java.util.Arrays;

/**
 * The dense workspace of a sparse elimination, with the arithmetic of {@link DenseElimination}.
 * Each row is an array of its own and takes four pivots at a time, a form that the JIT compiler
 * turns into vector instructions. The entry after a row's last is its exit.
 */
final class Front {
  /** So many pivot rows stay in cache while the other rows pass by. */
  private static final int PANEL = 32;

  final double[][] rows;
  private final double[] inversePivot;
  private int width;

  Front(int widest) {
    rows = new double[widest][widest + 1];
    inversePivot = new double[widest];
  }

  void clear(int newWidth) {
    width = newWidth;
    for (int row = 0; row < width; row++) {
      Arrays.fill(rows[row], 0, width + 1, 0);
    }
  }

  /** Eliminates the first nodes, leaving 1 / pivot on their diagonal; false if one is not > 0. */
  boolean eliminate(int pivots) {
    for (int first = 0; first < pivots; first += PANEL) {
      Execution.checkInterrupt();
      int end = Math.min(pivots, first + PANEL);
      for (int node = first; node < end; node++) {
        double[] row = rows[node];
        reroute(row, first, node);
        double pivot = 0;
        for (int column = node + 1; column <= width; column++) {
          pivot += row[column];
        }
        if (!(pivot >= Double.MIN_NORMAL)) {
          return false;
        }
        inversePivot[node] = 1 / pivot;
        row[node] = inversePivot[node];
      }
      for (int node = end; node < width; node++) {
        reroute(rows[node], first, end);
      }
    }
    return true;
  }

  /** Sends a row's moves into the given eliminated nodes on to where those nodes lead. */
  private void reroute(double[] row, int first, int end) {
    int node = first;
    for (; node + 4 <= end; node += 4) {
      double[] a = rows[node];
      double[] b = rows[node + 1];
      double[] c = rows[node + 2];
      double shareA = row[node] * inversePivot[node];
      row[node + 1] += shareA * a[node + 1];
      double shareB = row[node + 1] * inversePivot[node + 1];
      row[node + 2] += shareA * a[node + 2] + shareB * b[node + 2];
      double shareC = row[node + 2] * inversePivot[node + 2];
      row[node + 3] += shareA * a[node + 3] + shareB * b[node + 3] + shareC * c[node + 3];
      double shareD = row[node + 3] * inversePivot[node + 3];
      if (shareA + shareB + shareC + shareD != 0) {
        addFour(row, node + 4, width + 1, shareA, a, shareB, b, shareC, c, shareD, rows[node + 3]);
      }
    }
    for (; node < end; node++) {
      double share = row[node] * inversePivot[node];
      if (share != 0) {
        addOne(row, node + 1, width + 1, share, rows[node]);
      }
    }
  }

  private static void addOne(double[] row, int first, int end, double share, double[] other) {
    for (int column = first; column < end; column++) {
      row[column] += share * other[column];
    }
  }

  private static void addFour(
      double[] row,
      int first,
      int end,
      double shareA,
      double[] a,
      double shareB,
      double[] b,
      double shareC,
      double[] c,
      double shareD,
      double[] d) {
    for (int k = first; k < end; k++) {
      row[k] += (shareA * a[k] + shareB * b[k]) + (shareC * c[k] + shareD * d[k]);
    }
  }
}
