package io.queuenet.internal.numeric;

import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;

/**
 * Finds where a test stops holding, between a point where it holds and one where it fails. Those
 * two are never tested, and either may be the larger.
 */
public final class Bisection {
  private Bisection() {}

  /** Returns the last whole number at which the test holds. */
  public static long last(long holds, long fails, LongPredicate test) {
    while (Math.abs(fails - holds) > 1) {
      long middle = (holds + fails) >> 1;
      if (test.test(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds;
  }

  /** Returns the last point at which the test was seen to hold, after so many halvings. */
  public static double last(double holds, double fails, int halvings, DoublePredicate test) {
    for (int step = 0; step < halvings; step++) {
      double middle = (holds + fails) / 2;
      if (test.test(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds;
  }
}
