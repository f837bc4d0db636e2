package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.demand.RateCurve;
import io.queuenet.internal.queue.Erlang;

/**
 * B(u) of a load-dependent queue, tabulated over its utilisation u.
 *
 * <p>At a pool, an arrival's wait is exactly (waiting customers + chance that all are busy) /
 * servers, in service times. B stands in for that chance with its value in the open queue, Erlang's
 * C. For any rates, B = (capacity - load) (stretch - least stretch) makes the same formula exact in
 * the open queue.
 */
final class DelayProbability {
  /** Nodes are equally spaced in sqrt(1 - u), because B is steepest near saturation. */
  private static final int STEPS = 128;

  /**
   * Where the rate falls from a peak, the open queue's B leaps to 1 at saturation. A finite
   * population smooths that leap, and the equations need it smoothed, so its slope is limited.
   */
  private static final double STEEPEST = 10;

  private final double[] value = new double[STEPS + 1];
  private final double[] slope = new double[STEPS + 1];

  DelayProbability(RateCurve curve) {
    boolean falls = curve.exceedsCapacity();
    value[0] = 1;
    for (int node = 1; node <= STEPS; node++) {
      double load = curve.capacity() * (1 - idle(node));
      value[node] =
          curve.isListed()
              ? (curve.capacity() - load) * curve.open(load).extraStretch()
              : Erlang.c(curve.servers(), load);
      if (falls) {
        value[node] =
            Math.max(value[node], value[node - 1] - STEEPEST * (idle(node) - idle(node - 1)));
      }
      slope[node] = (value[node - 1] - value[node]) / (idle(node) - idle(node - 1));
    }
  }

  private static double idle(int node) {
    return (double) node * node / (STEPS * STEPS);
  }

  /** Returns the node at or below a utilisation. Node 0 stands for all from 1 up. */
  static int node(double utilization) {
    return utilization >= 1
        ? 0
        : (int) Math.min(STEPS, Math.ceil(STEPS * Math.sqrt(1 - utilization)));
  }

  double value(int node, double utilization) {
    return value[node] + slope[node] * (utilization - (1 - idle(node)));
  }

  double slope(int node) {
    return slope[node];
  }
}
