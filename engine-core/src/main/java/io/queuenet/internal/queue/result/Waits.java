package io.queuenet.internal.queue.result;

import io.queuenet.internal.time.Time;
import io.queuenet.internal.time.Wait;
import io.queuenet.result.TimeDistribution;
import java.util.function.LongToDoubleFunction;

/** Distributions of the wait that several kinds of queue share. */
public final class Waits {
  private Waits() {}

  /** Returns the time for as many exponential stages as a count exceeds a level by. */
  public static TimeDistribution ofStages(Profile count, long level, double rate) {
    double stages = count.excess(level);
    return new Time(
        stages / rate,
        (count.excessVariance(level) + stages) / rate / rate,
        0,
        time -> Counts.expect(rate * time, done -> count.probabilityAbove(level + done)),
        true);
  }

  /**
   * Returns an approximation with the right mean, in which each customer above a level is so many
   * stages of work, and the one in service is equally likely to be at any of them.
   */
  public static TimeDistribution ofCustomers(Profile seen, long level, int stages, double mean) {
    double chance = seen.probabilityAbove(level);
    double ahead = seen.excess(level);
    double done = (stages - 1) / (2.0 * stages);
    double work = ahead - chance * done;
    if (!(mean > 0 && work > 0)) {
      return approximate(Time.NONE);
    }
    double pace = mean / work;
    double spread =
        seen.excessVariance(level)
            + (1 - chance) * done * (chance * done - 2 * ahead)
            + chance * (1 - 1.0 / stages / stages) / 12
            + work / stages;
    LongToDoubleFunction unfinished =
        count -> {
          double part = (double) (count % stages) / stages;
          long gone = level + count / stages;
          return (1 - part) * seen.probabilityAbove(gone) + part * seen.probabilityAbove(gone + 1);
        };
    return new Time(
        mean,
        spread * pace * pace,
        0,
        time -> Counts.expect(stages * time / pace, unfinished),
        false);
  }

  public static TimeDistribution of(Wait wait, boolean exact) {
    return new Time(wait.mean(), wait.variance(), 0, time -> wait.above(time, exact), exact);
  }

  /** Returns an approximation whose positive waits are gamma with this SCV. */
  public static TimeDistribution fitted(Means means, double positiveScv) {
    return of(new Wait.Fitted(means.waitProbability(), means.waitingTime(), positiveScv), false);
  }

  /** Returns a wait with the same positive values, but so many times as likely to have one. */
  public static TimeDistribution rescaled(TimeDistribution wait, double factor) {
    double mean = factor * wait.mean();
    return new Time(
        mean,
        factor * wait.variance() + (1 - factor) * mean * wait.mean(),
        0,
        time -> factor * wait.probabilityAbove(time),
        wait.exact());
  }

  static TimeDistribution approximate(TimeDistribution time) {
    return new Time(time.mean(), time.variance(), 0, time::probabilityAbove, false);
  }
}
