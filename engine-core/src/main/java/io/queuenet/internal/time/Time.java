package io.queuenet.internal.time;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.result.TimeDistribution;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The one implementation of {@link TimeDistribution}.
 *
 * @param least no time is shorter
 * @param survival gives P(T > t) for t from {@code least} on
 */
public record Time(
    double mean, double variance, double least, DoubleUnaryOperator survival, boolean exact)
    implements TimeDistribution {
  public static final Time NONE = new Time(0, 0, 0, time -> 0, true);

  /** Beyond this, the error of inverting a transform would show in a percentile. */
  private static final double HIGHEST_PERCENT = 99.9999;

  /** Keeps the rounding noise of the far tail from misleading the search. */
  private static final double LEAST_TAIL_RATIO = 1e-3;

  // Nearer or farther than these, a transform would overflow and the answer is known anyway.
  private static final double NEAREST_SHARE = 1e-60;
  private static final double FARTHEST_DEVIATIONS = 1e30;

  public Time {
    requireFinite(mean * mean, variance);
  }

  public static double[] requireFinite(double... moments) {
    for (double moment : moments) {
      if (!Double.isFinite(moment)) {
        throw new TooLargeException(
            "the variance of a time is beyond the range of a double; use a longer time unit");
      }
    }
    return moments;
  }

  @Override
  public double probabilityAbove(double time) {
    return above(Range.NON_NEGATIVE.require("time", time));
  }

  public double above(double time) {
    if (time < least) {
      return 1;
    }
    if (time > 2 * mean + FARTHEST_DEVIATIONS * Math.sqrt(variance)) {
      return 0;
    }
    boolean atLeast = time - least <= NEAREST_SHARE * mean;
    return Math.min(1, survival.applyAsDouble(atLeast ? least : time));
  }

  @Override
  public double percentile(double percent) {
    if (!(percent > 0 && percent <= HIGHEST_PERCENT)) {
      throw new InvalidModelException(
          "percentile",
          "must be above 0 and at most " + HIGHEST_PERCENT + ", not " + Text.number(percent, 15));
    }
    double tail = (100 - percent) / 100;
    double beyondLeast = above(least);
    if (beyondLeast <= tail || mean <= least) {
      return least;
    }
    DoubleUnaryOperator excess =
        time -> {
          double ratio = Math.max(LEAST_TAIL_RATIO, above(least + time) / tail);
          // Between two constant times the tail is flat, and the search must go on to the first.
          return ratio == 1 ? -Math.ulp(1.0) : Math.log(ratio);
        };
    // The first guess is right for a time that is exponential when it is not the least.
    double low = 0;
    double high = 1.25 * (mean - least) / beyondLeast * Math.log(beyondLeast / tail);
    high = Math.max(high, Double.MIN_NORMAL);
    while (excess.applyAsDouble(high) > 0) {
      low = high;
      high = Math.max(2 * high, mean - least);
    }
    double accuracy = exact ? 1e-10 : 1e-7;
    return least + new BrentSolver(accuracy, 1e-14 * high, 0).findRoot(excess, low, high);
  }

  @Override
  public String toString() {
    return "TimeDistribution[mean " + mean + (exact ? ", exact]" : ", approximate]");
  }
}
