package io.queuenet.internal.queue.result;

import io.queuenet.internal.time.Time;
import io.queuenet.internal.time.Wait;
import io.queuenet.result.TimeDistribution;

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

  public static TimeDistribution of(Wait wait, boolean exact) {
    return new Time(wait.mean(), wait.variance(), 0, time -> wait.above(time, exact), exact);
  }

  /** Returns an approximation whose positive waits are gamma with this SCV. */
  public static TimeDistribution fitted(Means means, double positiveScv) {
    return of(new Wait.Fitted(means.waitProbability(), means.waitingTime(), positiveScv), false);
  }

  static TimeDistribution approximate(TimeDistribution time) {
    return new Time(time.mean(), time.variance(), 0, time::probabilityAbove, false);
  }
}
