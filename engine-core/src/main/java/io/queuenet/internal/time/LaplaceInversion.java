package io.queuenet.internal.time;

import io.queuenet.internal.Execution;
import java.util.function.UnaryOperator;

/**
 * Recovers a tail probability from a Laplace transform: the trapezoidal rule on the Bromwich
 * integral, with Euler summation of its alternating terms (Abate and Whitt 1995).
 */
public final class LaplaceInversion {
  /** Aliasing is below exp(-DAMPING), and rounding is magnified by exp(DAMPING / 2). */
  private static final double DAMPING = 20;

  private static final double MAGNIFICATION = Math.exp(DAMPING / 2);
  private static final int[] BINOMIAL = {1, 12, 66, 220, 495, 792, 924, 792, 495, 220, 66, 12, 1};
  private static final double BINOMIAL_SUM = 4096;
  private static final int FIRST_TERMS = 22;
  private static final int FEWEST_MORE_TERMS = 4;

  private LaplaceInversion() {}

  /**
   * Returns P(T > time), for a time above 0.
   *
   * @param transform gives E exp(-sT)
   * @param precise whether to aim at 1e-9 with up to 2,000 terms, or at four digits with up to 160
   */
  public static double survival(UnaryOperator<Complex> transform, double time, boolean precise) {
    int mostTerms = precise ? 2000 : 160;
    double[] recentSums = new double[BINOMIAL.length];
    double sum = 0;
    double estimate = Double.NaN;
    int check = FIRST_TERMS;
    for (int k = 0; ; k++) {
      Complex scaled = new Complex(DAMPING / 2, k * Math.PI);
      double term = transform.apply(scaled.times(1 / time)).complement().over(scaled).re();
      sum += k == 0 ? term / 2 : k % 2 == 0 ? term : -term;
      recentSums[k % recentSums.length] = sum;
      if (k == check) {
        Execution.checkInterrupt();
        double previous = estimate;
        estimate = average(recentSums, k + 1);
        double tolerance = 1e-9 + (precise ? 0 : 1e-4 * estimate);
        if (Math.abs(estimate - previous) <= tolerance || k >= mostTerms) {
          return Math.min(1, Math.max(0, estimate));
        }
        check += Math.max(FEWEST_MORE_TERMS, k - FIRST_TERMS);
      }
    }
  }

  private static double average(double[] recentSums, int oldest) {
    double sum = 0;
    for (int i = 0; i < BINOMIAL.length; i++) {
      sum += BINOMIAL[i] * recentSums[(oldest + i) % recentSums.length];
    }
    return MAGNIFICATION * sum / BINOMIAL_SUM;
  }
}
