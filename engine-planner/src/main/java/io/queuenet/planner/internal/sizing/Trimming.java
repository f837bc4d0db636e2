package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.numeric.Bisection;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Noise;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.Site;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cuts the counts that cost nothing, together and then one by one, but not into the noise. */
final class Trimming {
  /** The spare units are tried between these powers of 2, times their usual spread. */
  private static final double LEANEST = -3;

  private static final double RICHEST = 7;
  private static final int HALVINGS = 6;

  /** The share by which the response time that a budget has bought may rise. */
  private static final double SLACK = 0.005;

  private final Choices choices;
  private final Brief brief;
  private final Attempts attempts;
  private final Attempt start;
  private final double[] allowed;
  private Attempt best;

  Trimming(Choices choices, Brief brief, Attempts attempts, Attempt start) {
    this.choices = choices;
    this.brief = brief;
    this.attempts = attempts;
    this.start = start;
    best = start;
    allowed = new double[start.strains().length];
    Arrays.setAll(
        allowed,
        index -> {
          Goal goal = brief.goals().get(index);
          double clear = 1 - Noise.halfWidth(goal, start.result()) / goal.limit();
          return Math.max(clear, (1 + start.strains()[index]) / 2) + Goal.TOLERANCE;
        });
  }

  Attempt run() {
    if (choices.slots().anyMatch(choices::isLoose)) {
      Bisection.last(RICHEST, LEANEST, HALVINGS, power -> accepts(withSpare(Math.pow(2, power))));
    }
    choices
        .slots()
        .filter(slot -> choices.price(slot) == 0)
        .boxed()
        .sorted(Comparator.comparingInt(slot -> -best.counts()[slot]))
        .toList()
        .forEach(this::cut);
    return best;
  }

  private int[] withSpare(double spreads) {
    int[] counts = start.counts().clone();
    for (int slot : choices.slots().filter(choices::isLoose).toArray()) {
      Site site = choices.at(slot).site();
      double busy = site.busy(start.result());
      double line =
          site.waiting(start.result())
              / choices.at(slot).replicas(counts[Choices.sizeSlot(site.index())]);
      double wanted =
          Choices.isSize(slot)
              ? choices.fitting(slot, busy + spreads * Math.sqrt(busy))
              : Math.floor(spreads * Math.max(line, Math.sqrt(line)));
      counts[slot] = (int) Math.min(counts[slot], Math.max(choices.least(slot), wanted));
    }
    return counts;
  }

  /** Steps down in growing strides, and bisects the last. */
  private void cut(int slot) {
    long failing = choices.least(slot) - 1L;
    for (long stride = 1; best.counts()[slot] - stride > failing; stride *= 4) {
      long count = best.counts()[slot] - stride;
      failing = accepts(slot, count) ? failing : count;
    }
    Bisection.last(best.counts()[slot], failing, count -> accepts(slot, count));
  }

  private boolean accepts(int slot, long count) {
    int[] counts = best.counts().clone();
    counts[slot] = (int) count;
    return attempts.left() > 0 && accepts(counts);
  }

  private boolean accepts(int[] counts) {
    Optional<Attempt> found = attempts.solve(counts).filter(this::isGoodEnough);
    best = found.orElse(best);
    return found.isPresent();
  }

  private boolean isGoodEnough(Attempt attempt) {
    Scope scope = brief.scope();
    return IntStream.range(0, allowed.length)
            .allMatch(goal -> attempt.strains()[goal] <= allowed[goal])
        && (!brief.hasBudget()
            || scope.responseTime(attempt.result())
                <= (1 + SLACK) * scope.responseTime(start.result()));
  }
}
