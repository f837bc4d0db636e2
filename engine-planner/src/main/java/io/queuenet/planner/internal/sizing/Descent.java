package io.queuenet.planner.internal.sizing;

import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Ranking;
import java.util.Arrays;
import java.util.Optional;

/** Improves a system's best attempt by real solves of its neighbours. */
final class Descent {
  /** Counts that are expected to miss the goals by more are not worth a solve. */
  private static final double HOPELESS = 0.5;

  /** Saving a smaller share of the cost on noisy figures is chasing luck. */
  private static final double LEAST_SAVING = 0.0025;

  /** The descent ends after so many solves without a gain. */
  private static final int PATIENCE = 16;

  private final Choices choices;
  private final Brief brief;
  private final Attempts attempts;
  private final Attempt ample;
  private final int[] slots;

  Descent(Choices choices, Brief brief, Attempts attempts, Attempt ample, int[] slots) {
    this.choices = choices;
    this.brief = brief;
    this.attempts = attempts;
    this.ample = ample;
    this.slots = slots;
  }

  /**
   * Takes from one site after another, the most promising first, and leaves some solves unspent.
   */
  Attempt run(int reserve) {
    int stop = Math.max(reserve, attempts.left() - PATIENCE);
    boolean improved = true;
    while (improved && attempts.left() > stop) {
      improved = false;
      Attempt start = best();
      Forecast forecast = new Forecast(choices, brief, start, ample, 1);
      int[] paid = Arrays.stream(slots).filter(Choices::isSize).toArray();
      for (int slot :
          new Ranking<>(paid.length, k -> harm(forecast, start, paid[k]), k -> paid[k])) {
        double least = Math.max(1, Math.ceil(leastSaving(start) / choices.price(slot)));
        for (int stride = (int) least; attempts.left() > stop && lower(slot, stride); stride *= 2) {
          improved = true;
          stop = Math.max(reserve, attempts.left() - PATIENCE);
        }
      }
    }
    return best();
  }

  /** Returns the strain that one fewer is expected to add, for the money that it saves. */
  private double harm(Forecast forecast, Attempt from, int slot) {
    int[] fewer = from.counts().clone();
    fewer[slot] = Math.max(1, fewer[slot] - 1);
    int site = Choices.siteOf(slot);
    return (Arrays.stream(forecast.terms(site, fewer)).sum()
            - Arrays.stream(forecast.terms(site, from.counts())).sum())
        / choices.price(slot);
  }

  /** Tries fewer at one site, made up for elsewhere or not, and tells whether that is better. */
  private boolean lower(int slot, int stride) {
    Attempt from = best();
    int[] fewer = from.counts().clone();
    fewer[slot] -= stride;
    if (fewer[slot] < choices.least(slot)) {
      return false;
    }
    Choice choice = choices.at(slot);
    Forecast forecast = new Forecast(choices, brief, from, ample, 1);
    if (choice.site().isBounded() && fewer[slot] < forecast.fewest(slot)) {
      return false;
    }
    int[] others = Arrays.stream(slots).filter(other -> other != slot).toArray();
    Allocation allocation = new Allocation(choices, brief, forecast, fewer, others);
    boolean hopeful = allocation.violation() < HOPELESS && !brief.hasBudget();
    int[] mended = allocation.mended();
    boolean promising = isRival(mended, from) && allocation.violation() < HOPELESS;
    Optional<Attempt> tried =
        promising ? attempts.solve(mended) : hopeful ? attempts.solve(fewer) : Optional.empty();
    if (tried.isPresent() && !tried.get().meetsGoals()) {
      Allocation again =
          new Allocation(
              choices,
              brief,
              new Forecast(choices, brief, tried.get(), ample, 1),
              tried.get().counts(),
              others);
      int[] second = again.mended();
      if (again.violation() == 0 && isRival(second, from)) {
        attempts.solve(second);
      }
    }
    return !Arrays.equals(best().counts(), from.counts());
  }

  private boolean isRival(int[] counts, Attempt best) {
    double cost = choices.cost(counts);
    return brief.hasBudget() ? brief.affords(cost) : cost <= best.cost() - leastSaving(best);
  }

  private static double leastSaving(Attempt best) {
    return best.cost() * (best.result().sampling().isPresent() ? LEAST_SAVING : Goal.TOLERANCE);
  }

  private Attempt best() {
    return attempts.best().orElseThrow();
  }
}
