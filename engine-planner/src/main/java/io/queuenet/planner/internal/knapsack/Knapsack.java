package io.queuenet.planner.internal.knapsack;

import java.util.Arrays;
import java.util.List;

/**
 * Minimises one {@link Row} while others stay within their limits: a multiple-choice knapsack.
 *
 * <p>Adding servers greedily by gain per cost solves only its {@link Relaxation}, and can overshoot
 * by the cost of one server. {@link CoreSearch} closes that gap, in milliseconds for thousands of
 * pools with one limit. The problem is NP-hard, so the search has a fixed ration of work, and says
 * when that ran out.
 */
public final class Knapsack {
  private static final int NARROW = 500;
  private static final long NARROW_WORK = 300_000;
  private static final int WIDE = 100_000;
  private static final long WIDE_WORK = 3_000_000;

  /** Costs with up to this many decimals are counted in whole units, free of rounding. */
  private static final double FINEST_COSTS = 1e6;

  private final WaitCurve[] curves;
  private final Row[] rows;
  private double objectiveUnit = 1;
  private double grain;

  /**
   * Server counts by pool.
   *
   * @param proven whether no counts are better
   * @param lowerBound on the objective
   */
  public record Solution(int[] counts, boolean proven, double lowerBound) {}

  public Knapsack(WaitCurve[] curves, Row objective, List<Row> limits) {
    this.curves = curves;
    this.rows = new Row[limits.size() + 1];
    int[] most = Arrays.stream(curves).mapToInt(WaitCurve::most).toArray();
    for (int index = 0; index < rows.length; index++) {
      Row row = index == 0 ? objective : limits.get(index - 1);
      // A limit below the waits that the curves deem negligible means "as low as they go".
      rows[index] =
          row.isCost()
              ? inWholeUnits(row, index)
              : Row.ofWaits(row.weight(), Math.max(row.limit(), row.sum(curves, most)));
    }
  }

  /** Returns the best counts, given some that meet all limits. */
  public Solution solve(int[] feasible) {
    CoreSearch search = begin(feasible);
    if (!search.isProven()) {
      search.run(WIDE, 2 * WIDE_WORK / Math.max(2, rows.length * rows.length / 2));
    }
    return new Solution(search.best(), search.isProven(), search.lowerBound() * objectiveUnit);
  }

  /** Returns good counts, for a small part of the work that a proof may take. */
  public int[] estimate(int[] feasible) {
    return begin(feasible).best();
  }

  private CoreSearch begin(int[] feasible) {
    Relaxation relaxation = new Relaxation(curves, rows);
    relaxation.tighten();
    int[] near = relaxation.repaired();
    boolean fits =
        Arrays.stream(rows).skip(1).allMatch(row -> row.sum(curves, near) <= row.limit());
    CoreSearch search = new CoreSearch(curves, rows, relaxation, grain, fits ? near : feasible);
    search.run(NARROW, 2 * NARROW_WORK / rows.length);
    return search;
  }

  private Row inWholeUnits(Row row, int index) {
    double unit = commonUnit(row.weight());
    if (unit == 0) {
      return row;
    }
    if (index == 0) {
      objectiveUnit = unit;
      grain = 1;
    }
    double[] units = Arrays.stream(row.weight()).map(cost -> Math.rint(cost / unit)).toArray();
    return Row.ofCosts(units, Math.floor(row.limit() / unit));
  }

  /** Returns the greatest short decimal that divides every cost, or 0. */
  private static double commonUnit(double[] costs) {
    long divisor = 0;
    for (double cost : costs) {
      double scaled = cost * FINEST_COSTS;
      if (scaled > 1e15 || Math.abs(scaled - Math.rint(scaled)) > 4 * Math.ulp(scaled)) {
        return 0;
      }
      for (long rest = Math.round(scaled); rest != 0; ) {
        long next = divisor % rest;
        divisor = rest;
        rest = next;
      }
    }
    return divisor / FINEST_COSTS;
  }
}
