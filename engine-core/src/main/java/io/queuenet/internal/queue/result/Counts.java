package io.queuenet.internal.queue.result;

import java.util.function.LongToDoubleFunction;

/** The number of Poisson events within a time. */
public final class Counts {
  /** Counts this much less likely than the likeliest, in logarithms, are left out. */
  private static final double FLOOR = -140;

  /** From this mean on, a skew-corrected normal count is right to eight digits. */
  private static final double NORMAL_MEAN = 1e8;

  private static final int NORMAL_NODES = 8500;
  private static final double NORMAL_STEP = 1e-3;

  private Counts() {}

  /** Returns the count within a gamma time of this SCV: negative binomial, or Poisson at 0. */
  public static Profile within(double mean, double scv) {
    LongToDoubleFunction ratio =
        count -> mean * (1 + (double) (count - 1) * scv) / ((1 + mean * scv) * (double) count);
    long mode = (long) Math.min(1e18, mean * Math.max(0, 1 - scv));
    double[] down = Profile.walk(mode, 0, ratio, FLOOR);
    double[] up = Profile.walk(mode, Long.MAX_VALUE, ratio, FLOOR);
    return Profile.ofLogs(mode - down.length, Profile.join(down, up), Profile.Run.NONE);
  }

  /** Returns the mean of a function of a Poisson count, which must vary slowly if that is huge. */
  public static double expect(double mean, LongToDoubleFunction function) {
    if (mean < NORMAL_MEAN) {
      Profile counts = within(mean, 0);
      return counts.expect(entry -> function.applyAsDouble(counts.state(entry)));
    }
    double sum = 0;
    for (int node = -NORMAL_NODES; node <= NORMAL_NODES; node++) {
      double z = node * NORMAL_STEP;
      long count = Math.round(mean + z * Math.sqrt(mean) + (z * z - 1) / 6);
      sum += Math.exp(-z * z / 2) * function.applyAsDouble(Math.min(count, Long.MAX_VALUE / 2));
    }
    return sum * NORMAL_STEP / Math.sqrt(2 * Math.PI);
  }
}
