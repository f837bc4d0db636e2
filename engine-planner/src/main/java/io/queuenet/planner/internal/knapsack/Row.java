package io.queuenet.planner.internal.knapsack;

/**
 * A sum over the pools, either of their servers or of their waits, and the most that it may be.
 *
 * @param weight by pool: the cost of a server, or what a wait of one service time adds
 * @param limit unused if the row is the objective
 */
public record Row(boolean isCost, double[] weight, double limit) {
  public static Row ofCosts(double[] cost, double limit) {
    return new Row(true, cost, limit);
  }

  public static Row ofWaits(double[] weight, double limit) {
    return new Row(false, weight, limit);
  }

  double term(WaitCurve[] curves, int pool, int servers) {
    return weight[pool] * (isCost ? servers : curves[pool].at(servers));
  }

  /** Returns the row's value at these server counts. */
  public double sum(WaitCurve[] curves, int[] counts) {
    double sum = 0;
    for (int pool = 0; pool < counts.length; pool++) {
      sum += term(curves, pool, counts[pool]);
    }
    return sum;
  }
}
