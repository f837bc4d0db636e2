package io.queuenet.internal.queue.formula;

import io.queuenet.internal.queue.model.Batches;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Multiples;
import io.queuenet.internal.queue.result.Profile;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.time.Time;

/**
 * D/D/c where nobody waits. The services of ⌊λS⌋ or ⌈λS⌉ arrivals overlap, and a departure frees
 * its server for an arrival at the same instant, so the load may be exactly full.
 */
public final class Clockwork {
  private Clockwork() {}

  /** Tells whether times and batches are constant, and every arrival finds its servers free. */
  public static boolean neverWaits(QueueModel model) {
    return serversNeeded(model) <= model.servers()
        && model.batches().arriving().largest() * overlapping(model) <= (double) model.limit();
  }

  /** Returns the fewest servers at which nobody waits; infinite if anything is random. */
  public static double serversNeeded(QueueModel model) {
    Batches batches = model.batches();
    boolean constant =
        model.arrivalScv() == 0
            && model.serviceScv() == 0
            && batches.arriving().sizes().length == 1
            && (!batches.full() || batches.arriving().largest() % batches.served() == 0);
    return constant ? serversEach(batches) * overlapping(model) : Double.POSITIVE_INFINITY;
  }

  public static Solution.Builder solve(QueueModel model) {
    double mean = model.arrivalRate() * model.serviceTime();
    double most = Math.max(1, overlapping(model));
    double chanceOfMost = Math.min(1, mean - (most - 1));
    double utilization = serversEach(model.batches()) * mean / model.servers();
    Means means = Means.of(model.offeredRate(), model.serviceTime(), utilization, 0, 0, 0);
    return new Solution.Builder("no-wait", means)
        .states(
            () ->
                new Multiples(
                    Profile.ofWeights((long) most - 1, 1 - chanceOfMost, chanceOfMost),
                    model.batches().arriving().largest()))
        .waitingTimeDistribution(() -> Time.NONE);
  }

  private static double overlapping(QueueModel model) {
    return Math.ceil(model.arrivalRate() * model.serviceTime() * (1 - QueueModel.ROUNDING));
  }

  private static double serversEach(Batches batches) {
    return Math.ceil((double) batches.arriving().largest() / batches.served());
  }
}
