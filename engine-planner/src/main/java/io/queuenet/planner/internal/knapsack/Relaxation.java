package io.queuenet.planner.internal.knapsack;

import io.queuenet.internal.Execution;
import java.util.Arrays;

/**
 * The Lagrangian relaxation: each limit is replaced by a price, after which every pool chooses on
 * its own. Any prices give a lower bound; with one limit, {@link #tighten} finds the best.
 */
final class Relaxation {
  private static final double HIGHEST_PRICE = 1e150;

  /** Prices are found to about 12 digits: this many units in the last place. */
  private static final long RESOLUTION = 1 << 12;

  /** Sweeps over all limits are rationed to about this many pools times limits. */
  private static final long SWEEP_WORK = 300_000;

  private static final int MOST_SWEEPS = 40;

  private final WaitCurve[] curves;
  private final Row[] rows;
  private final double[] price;
  private final double[] perServer;
  private final double[] perWait;

  /** Takes the objective as row 0. */
  Relaxation(WaitCurve[] curves, Row[] rows) {
    this(curves, rows, new double[rows.length]);
  }

  private Relaxation(WaitCurve[] curves, Row[] rows, double[] price) {
    this.curves = curves;
    this.rows = rows;
    this.price = price;
    price[0] = 1;
    perServer = new double[curves.length];
    perWait = new double[curves.length];
    total();
  }

  /** Raises the bound by coordinate ascent. */
  void tighten() {
    long affordable = SWEEP_WORK / ((long) Math.max(1, curves.length) * rows.length);
    long sweeps = rows.length <= 2 ? 1 : Math.max(2, Math.min(MOST_SWEEPS, affordable));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double[] before = price.clone();
      for (int row = 1; row < rows.length; row++) {
        price[row] = 0;
        total();
        raiseUntilMet(row);
      }
      if (Arrays.equals(before, price)) {
        return;
      }
    }
  }

  /** Returns counts near the relaxed ones that meet all limits, unless some limits conflict. */
  int[] repaired() {
    Relaxation raised = new Relaxation(curves, rows, price.clone());
    for (int row = 1; row < rows.length; row++) {
      raised.raiseUntilMet(row);
    }
    return raised.counts();
  }

  /** Bisects on the bits of the price, which orders doubles over their whole range. */
  private void raiseUntilMet(int row) {
    Execution.checkInterrupt();
    if (isMet(row, 0)) {
      return;
    }
    long low = 0;
    long high = Double.doubleToLongBits(HIGHEST_PRICE);
    while (high - low > RESOLUTION) {
      long middle = (low + high) >>> 1;
      if (isMet(row, Double.longBitsToDouble(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    price[row] += Double.longBitsToDouble(high);
    add(row, Double.longBitsToDouble(high));
  }

  private boolean isMet(int index, double rise) {
    Row row = rows[index];
    double sum = 0;
    for (int pool = 0; pool < curves.length && sum <= row.limit(); pool++) {
      double extra = rise * row.weight()[pool];
      int servers =
          row.isCost()
              ? curves[pool].cheapest(perServer[pool] + extra, perWait[pool])
              : curves[pool].cheapest(perServer[pool], perWait[pool] + extra);
      sum += row.term(curves, pool, servers);
    }
    return sum <= row.limit();
  }

  private void total() {
    Arrays.fill(perServer, 0);
    Arrays.fill(perWait, 0);
    for (int row = 0; row < rows.length; row++) {
      add(row, price[row]);
    }
  }

  private void add(int row, double amount) {
    double[] sum = rows[row].isCost() ? perServer : perWait;
    for (int pool = 0; pool < sum.length && amount > 0; pool++) {
      sum[pool] += amount * rows[row].weight()[pool];
    }
  }

  /** Returns what every pool chooses at the present prices. */
  int[] counts() {
    int[] counts = new int[curves.length];
    Arrays.setAll(counts, pool -> curves[pool].cheapest(perServer[pool], perWait[pool]));
    return counts;
  }

  /** Returns the bound, given the {@link #counts}. */
  double bound(int[] counts) {
    double bound = rows[0].sum(curves, counts);
    for (int row = 1; row < rows.length; row++) {
      bound += price[row] * (rows[row].sum(curves, counts) - rows[row].limit());
    }
    return bound;
  }

  /** Returns how far above the bound a pool puts any solution by leaving its chosen count. */
  double regret(int pool, int chosen, int servers) {
    WaitCurve curve = curves[pool];
    if (servers < curve.fewest() || servers > curve.most()) {
      return Double.POSITIVE_INFINITY;
    }
    double waits = perWait[pool] * (curve.at(servers) - curve.at(chosen));
    return Math.max(0, perServer[pool] * (servers - chosen) + waits);
  }
}
