package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import java.util.Arrays;

/**
 * Gauss–Seidel summed as a series, with a proven error bound on every entry.
 *
 * <p>Each sweep adds a term d' = G d, where G is non-negative. If l ≤ d'/d ≤ h in every entry and h
 * &lt; 1, the same holds for all later terms, so the rest of the series lies between d' l/(1 − l)
 * and d' h/(1 − h), entry by entry. Adding the middle of that range removes the slowest mode, and
 * the range closes as fast as the network mixes, not as slowly as it drains. Nothing is subtracted.
 */
final class GaussSeidel {

  /** What rounding may hide of the range of the ratios. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  private static final double TOLERANCE = 1e-12;

  /** Terms below this, with a right-hand side near 1, have lost digits to underflow. */
  private static final double TINY = 1e-300;

  private static final int SWEEPS_BETWEEN_REVIEWS = 8;
  private static final double LEAST_GAIN_PER_REVIEW = 2.5;

  private final Sweeper sweeper;
  private final boolean hasGain;

  private final double[] pending;
  private final double[] term;
  private final double[] lastTerm;
  private final double[] sum;
  private final Effort effort;
  private double lowRatio;
  private double highRatio;

  /** The largest share that the last term has of an entry's sum. */
  private double termShare;

  GaussSeidel(Transitions block, Sweeper sweeper, Effort effort) {
    this.sweeper = sweeper;
    this.effort = effort;
    hasGain = Matrices.hasGain(block);

    pending = new double[block.size()];
    term = new double[block.size()];
    lastTerm = new double[block.size()];
    sum = new double[block.size()];
  }

  /** Replaces a non-negative right-hand side by the solution, unless progress is slow. */
  Outcome solve(double[] values, boolean adjoint) {
    return solve(values, adjoint, TOLERANCE, SWEEPS_BETWEEN_REVIEWS);
  }

  /**
   * Replaces a non-negative right-hand side by the solution, or leaves it alone on failure.
   *
   * @param tolerance the widest relative range to accept; its middle is within half of this
   * @param patience how many sweeps to make before asking for steady progress
   */
  Outcome solve(double[] values, boolean adjoint, double tolerance, int patience) {
    System.arraycopy(values, 0, pending, 0, pending.length);
    Arrays.fill(term, 0);
    Arrays.fill(sum, 0);
    double reviewed = Double.POSITIVE_INFINITY;
    double range = Double.POSITIVE_INFINITY;
    for (int sweep = 1; ; sweep++) {
      // Comparing terms costs a third of a sweep, so it waits until the end may be near.
      boolean compared =
          sweep == 2 || sweep % (SWEEPS_BETWEEN_REVIEWS / 2) == 0 || range < 30 * tolerance;
      if (compared) {
        System.arraycopy(term, 0, lastTerm, 0, term.length);
      }
      if (adjoint) {
        sweeper.backward(term, pending, sum);
      } else {
        sweeper.forward(term, pending, sum);
      }
      effort.sweep(range);
      if (!compared) {
        continue;
      }
      compareTerms();
      range = range();
      if (range <= tolerance) {
        effort.converged(range / 2);
        return addTail(values) ? Outcome.SOLVED : Outcome.UNBOUNDED;
      }
      if (hasGain && lowRatio >= 1) {
        return Outcome.UNBOUNDED;
      }
      double spread = (highRatio - lowRatio) * termShare;
      if (!hasGain && highRatio - lowRatio < 1e-4 && 1 - highRatio < 4 * ROUNDING / tolerance) {
        return Outcome.NEARLY_CLOSED;
      }
      if (sweep % SWEEPS_BETWEEN_REVIEWS == 0) {
        if (sweep > patience && !(spread * LEAST_GAIN_PER_REVIEW < reviewed)) {
          return Outcome.STALLED;
        }
        reviewed = spread;
      }
    }
  }

  private void compareTerms() {
    double low = Double.MAX_VALUE;
    double high = 0;
    double share = 0;
    for (int node = 0; node < term.length; node++) {
      double value = term[node];
      double last = lastTerm[node];
      if (value > high * last && value > TINY) {
        high = value / last;
      }
      if (value < low * last && last > TINY) {
        low = value / last;
      }
      if (value > share * sum[node]) {
        share = value / sum[node];
      }
    }
    lowRatio = Math.min(low, high);
    highRatio = high;
    termShare = share;
  }

  private double range() {
    double high = highRatio + ROUNDING;
    if (!(high < 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double least = tail(lowRatio);
    return (tail(high) - least) * termShare / (1 + termShare * least);
  }

  /** Returns false if the sum has overflowed, which the ratios cannot show. */
  private boolean addTail(double[] values) {
    double middle = (tail(lowRatio) + tail(highRatio)) / 2;
    boolean finite = true;
    for (int node = 0; node < sum.length; node++) {
      sum[node] += middle * term[node];
      finite &= sum[node] <= Double.MAX_VALUE;
    }
    if (finite) {
      System.arraycopy(sum, 0, values, 0, sum.length);
    }
    return finite;
  }

  private static double tail(double ratio) {
    return ratio / (1 - ratio);
  }
}
