package io.queuenet.planner.internal.measure;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;

/**
 * The most work that one search may do, counted by the method's estimate before each solve: a few
 * seconds or, for a model that is slow to solve as it was given, some dozens of such solves.
 */
public final class SearchBudget {
  private static final double SOLVES = 40;

  private double left;

  /** Takes the estimated seconds to solve the model as it was given. */
  public SearchBudget(double given) {
    left = Math.max(Budget.WHOLE_SEARCH_SECONDS, Double.isFinite(given) ? SOLVES * given : 0);
  }

  /** Pays for a solve, if it can. One with no finite estimate is left for the solver to refuse. */
  public boolean pay(double seconds) {
    if (Double.isInfinite(seconds)) {
      return true;
    }
    if (seconds > left) {
      return false;
    }
    left -= seconds;
    return true;
  }

  /** Returns the refusal of a search that has got so far. */
  public static TooLargeException spent(String progress, boolean noisy) {
    return new TooLargeException(
        "the search would take too long: "
            + progress
            + (noisy
                ? "; fewer events allow it more simulations"
                : "; the approximate method linearizer is much quicker"));
  }
}
