package io.queuenet.internal.traffic;

import java.util.function.Predicate;

/**
 * Gives the iterations the right-hand sides that they need: of one sign, and with a largest entry
 * near 1, so that what underflows does not depend on the time unit.
 */
final class Signs {
  private Signs() {}

  /**
   * Solves for the positive and the negative part in turn, and subtracts. Returns false, leaving
   * rubbish, if the solver does or a value is not finite.
   */
  static boolean solve(double[] values, int size, Predicate<double[]> solver) {
    double[] negative = null;
    for (int node = 0; node < size; node++) {
      if (values[node] < 0) {
        negative = negative == null ? new double[size] : negative;
        negative[node] = -values[node];
        values[node] = 0;
      }
    }
    boolean solved = solveScaled(values, size, solver);
    if (solved && negative != null) {
      solved = solveScaled(negative, size, solver);
      for (int node = 0; node < size; node++) {
        values[node] -= negative[node];
      }
    }
    return solved;
  }

  private static boolean solveScaled(double[] values, int size, Predicate<double[]> solver) {
    double largest = 0;
    for (int node = 0; node < size; node++) {
      if (!(values[node] <= largest)) {
        largest = Math.max(largest, values[node]);
      }
    }
    if (largest == 0 || !Double.isFinite(largest)) {
      return largest == 0;
    }
    int exponent = Math.getExponent(largest);
    scale(values, size, Math.scalb(1.0, -exponent));
    boolean solved = solver.test(values);
    scale(values, size, Math.scalb(1.0, exponent));
    return solved;
  }

  private static void scale(double[] values, int size, double factor) {
    for (int node = 0; node < size; node++) {
      values[node] *= factor;
    }
  }
}
