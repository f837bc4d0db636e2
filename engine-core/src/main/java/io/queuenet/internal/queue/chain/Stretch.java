package io.queuenet.internal.queue.chain;

import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Profile;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A queue of any capacity, from the solution at a small one.
 *
 * <p>Away from the empty and the full end, the weights of the levels are geometric, and neither end
 * feels how far off the other is. So the capacity is doubled until the middle is seen to be
 * geometric to 12 digits, or to be negligible, and the missing levels are inserted there as one
 * run.
 *
 * @param solved the solution at the small capacity, whose levels are the entries of {@code levels}
 */
record Stretch<T>(T solved, Profile levels) {
  /** The logarithm of a weight that no figure would show. */
  private static final double NEGLIGIBLE = -120;

  /** The same where the levels are periodic, and so never geometric. */
  private static final double NEGLIGIBLE_IF_PERIODIC = -45;

  private static final double TOLERANCE = 1e-12;

  /** With less slack than this, the ratio of the weights is known better than it is observed. */
  private static final double NEARLY_FULL = 0.02;

  private static final int HIGHEST_LEVEL = 300_000;

  /**
   * Solves a queue.
   *
   * @param base the level from which moves no longer depend on the level
   * @param reach how far one move typically goes
   */
  static <T> Stretch<T> of(
      QueueModel model,
      long base,
      int reach,
      IntFunction<T> solver,
      Function<T, double[]> weights) {
    long limit = model.limit();
    int period = model.batches().period();
    for (long span = 12L * reach + 36; ; span *= 2) {
      long capacity = base + span;
      capacity += Math.floorMod((model.isUnlimited() ? 0 : limit) - capacity, period);
      if (model.hasFiniteSource() || limit <= capacity + span) {
        capacity = limit;
      }
      if (capacity > HIGHEST_LEVEL) {
        throw ChainLimit.exceeded();
      }
      T solved = solver.apply((int) capacity);
      double[] logs = weights.apply(solved);
      if (capacity == limit) {
        return new Stretch<>(solved, Profile.ofLogs(0, logs, Profile.Run.NONE));
      }
      int middle = (int) (base + span / 2);
      double logRatio = logRatio(model, logs, middle, (int) Math.max(reach, span / 16));
      if (!Double.isNaN(logRatio)) {
        double length =
            model.isUnlimited() ? Double.POSITIVE_INFINITY : (double) (limit - capacity + 1);
        return new Stretch<>(
            solved, Profile.ofLogs(0, logs, new Profile.Run(middle, length, logRatio)));
      }
    }
  }

  /** Returns the logarithm of the ratio around the middle, or NaN if it has not settled. */
  private static double logRatio(QueueModel model, double[] logs, int middle, int radius) {
    double observed = (logs[middle + radius] - logs[middle - radius]) / (2 * radius);
    double largest = Double.NEGATIVE_INFINITY;
    boolean periodic = model.batches().period() > 1;
    boolean geometric = !periodic;
    for (int level = middle - radius; level < middle + radius; level++) {
      largest = Math.max(largest, logs[level]);
      double deviation = Math.abs(logs[level + 1] - logs[level] - observed);
      geometric &= deviation <= TOLERANCE * (1 + Math.abs(logs[level]) / 100);
    }
    double slack = model.slack();
    if (geometric && Double.isFinite(observed)) {
      double root = Math.abs(slack) < NEARLY_FULL ? CramerRoot.logRatio(model) : observed;
      return Math.abs(root - observed) < 10 * TOLERANCE ? root : observed;
    }
    if (largest < (periodic ? NEGLIGIBLE_IF_PERIODIC : NEGLIGIBLE)) {
      return !periodic && observed * slack < 0 && Double.isFinite(observed)
          ? observed
          : Math.signum(slack) * NEGLIGIBLE;
    }
    return Double.NaN;
  }
}
