package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.measure.Goal;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A system's counts, and how they fare.
 *
 * @param extent the sum of the counts that cost nothing
 * @param strains by goal
 */
record Attempt(int[] counts, double cost, long extent, FlatResult result, double[] strains) {
  double strain() {
    return Arrays.stream(strains).max().orElse(0);
  }

  boolean meetsGoals() {
    return strain() <= 1 + Goal.TOLERANCE;
  }

  /** Returns the order of merit, best first. */
  static Comparator<Attempt> order(Brief brief) {
    return Comparator.<Attempt>comparingDouble(one -> one.meetsGoals() ? 0 : one.strain())
        .thenComparingDouble(one -> brief.hasBudget() ? brief.scope().responseTime(one.result) : 0)
        // As a float, so that rounding does not tell equal costs apart.
        .thenComparingDouble(one -> (float) one.cost)
        .thenComparingLong(Attempt::extent);
  }
}
