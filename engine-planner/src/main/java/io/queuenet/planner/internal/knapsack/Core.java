package io.queuenet.planner.internal.knapsack;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The order in which a search opens the pools, and the least regret that those still closed must
 * add to a solution that changes any of them.
 *
 * <p>A solution's objective is the bound, plus its regret, plus the priced slack that it leaves in
 * the limits. Negative slack must be made up and positive slack used, or it is wasted; either costs
 * regret at no less than the best rate among the closed pools. Pools are opened in order of that
 * rate, as in Pisinger's expanding core.
 */
final class Core {
  final int[] order;

  /** By position in the order, the least over the pools from there on. */
  private final double[] leastRegret;

  private final double[] gainingRate;
  private final double[] usingRate;

  Core(WaitCurve[] curves, Row[] rows, Relaxation relaxation, int[] relaxed) {
    int size = curves.length;
    double[] regrets = infinities(size);
    double[] gaining = infinities(size);
    double[] using = infinities(size);
    // Otherwise a pool's later steps could have better rates than its first.
    boolean convex = rows[0].isCost() || rows.length == 2;
    for (int pool = 0; pool < size; pool++) {
      for (int count = relaxed[pool] - 1; count <= relaxed[pool] + 1; count += 2) {
        double regret = relaxation.regret(pool, relaxed[pool], count);
        if (Double.isFinite(regret)) {
          double objective =
              rows[0].term(curves, pool, count) - rows[0].term(curves, pool, relaxed[pool]);
          double slack = objective - regret;
          double[] rate = slack > 0 ? gaining : using;
          rate[pool] = Math.min(rate[pool], regret == 0 ? 0 : regret / Math.abs(slack));
          regrets[pool] = Math.min(regrets[pool], regret);
        }
      }
    }
    double[] key = new double[size];
    Arrays.setAll(key, pool -> convex ? Math.min(gaining[pool], using[pool]) : regrets[pool]);
    order = new int[size];
    Arrays.setAll(order, pool -> pool);
    IntArrays.mergeSort(order, (a, b) -> Double.compare(key[a], key[b]));
    leastRegret = leastFromEach(regrets);
    gainingRate = convex ? leastFromEach(gaining) : new double[size];
    usingRate = convex ? leastFromEach(using) : new double[size];
  }

  /** Returns the least that the pools from a position on add, to a solution with this slack. */
  double leastAdded(int position, double slack) {
    double balancing =
        slack < 0 ? -slack * gainingRate[position] : slack * Math.min(1, usingRate[position]);
    return Math.max(leastRegret[position], balancing);
  }

  private double[] leastFromEach(double[] byPool) {
    double[] least = new double[order.length];
    double running = Double.POSITIVE_INFINITY;
    for (int position = order.length - 1; position >= 0; position--) {
      running = Math.min(running, byPool[order[position]]);
      least[position] = running;
    }
    return least;
  }

  private static double[] infinities(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    return values;
  }
}
