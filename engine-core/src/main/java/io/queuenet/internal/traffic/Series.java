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
final class Series {

  /** What rounding may hide of the range of the ratios. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** Terms below this, with a right-hand side near 1, have lost digits to underflow. */
  private static final double TINY = 1e-300;

  private static final int SWEEPS_BETWEEN_REVIEWS = 8;
  private static final double LEAST_GAIN_PER_REVIEW = 2.5;

  private final Transitions block;
  private final boolean hasGain;
  private final double[] inversePivot;
  private final double[] pending;
  private final double[] term;
  private final double[] sum;
  private final Effort effort;
  private double lowRatio;
  private double highRatio;

  /** The largest share that the last term has of an entry's sum. */
  private double termShare;

  Series(Transitions block, Effort effort) {
    this.block = block;
    this.effort = effort;
    hasGain = Matrices.hasGain(block);
    inversePivot = Matrices.pivots(block);
    for (int node = 0; node < inversePivot.length; node++) {
      inversePivot[node] = 1 / Math.max(0, inversePivot[node]);
    }
    pending = new double[block.size()];
    term = new double[block.size()];
    sum = new double[block.size()];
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
    for (int sweep = 1; ; sweep++) {
      if (adjoint) {
        pull(sweep == 1);
      } else {
        push();
      }
      double range = range();
      effort.sweep(range);
      if (range <= tolerance) {
        effort.converged(range / 2);
        return addTail(values) ? Outcome.SOLVED : Outcome.UNBOUNDED;
      }
      if (hasGain && sweep > 1 && lowRatio >= 1) {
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

  /** Sweeps forwards, scattering along rows, so that no transpose is needed. */
  private void push() {
    int[] start = block.start();
    int[] target = block.target();
    double[] probability = block.probability();
    double[] inflow = pending;
    resetRatios();
    int move = 0;
    for (int node = 0; node < inflow.length; node++) {
      double flow = inflow[node] * inversePivot[node];
      inflow[node] = 0;
      for (int end = start[node + 1]; move < end; move++) {
        inflow[target[move]] += flow * probability[move];
      }
      accept(node, flow);
    }
  }

  /** Sweeps backwards, gathering along rows. */
  private void pull(boolean first) {
    int[] start = block.start();
    int[] target = block.target();
    double[] probability = block.probability();
    resetRatios();
    for (int node = term.length - 1; node >= 0; node--) {
      double value = first ? pending[node] : 0;
      for (int move = start[node], end = start[node + 1]; move < end; move++) {
        value += probability[move] * term[target[move]];
      }
      accept(node, value * inversePivot[node]);
    }
  }

  private void resetRatios() {
    lowRatio = Double.MAX_VALUE;
    highRatio = 0;
    termShare = 0;
  }

  private void accept(int node, double value) {
    double last = term[node];
    double total = sum[node] + value;
    term[node] = value;
    sum[node] = total;
    if (value > highRatio * last && value > TINY) {
      highRatio = value / last;
    }
    if (value < lowRatio * last && last > TINY) {
      lowRatio = value / last;
    }
    if (value > termShare * total) {
      termShare = value / total;
    }
  }

  private double range() {
    double high = highRatio + ROUNDING;
    if (!(high < 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double least = tail(Math.min(lowRatio, highRatio));
    return (tail(high) - least) * termShare / (1 + termShare * least);
  }

  /** Returns false if the sum has overflowed, which the ratios cannot show. */
  private boolean addTail(double[] values) {
    double middle = (tail(Math.min(lowRatio, highRatio)) + tail(highRatio)) / 2;
    boolean finite = true;
    for (int node = 0; node < sum.length; node++) {
      values[node] = sum[node] + middle * term[node];
      finite &= values[node] <= Double.MAX_VALUE;
    }
    return finite;
  }

  private static double tail(double ratio) {
    return ratio / (1 - ratio);
  }
}
