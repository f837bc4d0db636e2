package io.queuenet.planner.internal.measure;

import io.queuenet.internal.PercentWarning;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.GeometricVisits;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Warnings about targets that may not mean what their author thinks. */
public final class Caveats {
  private static final int MOST_CLASSES_SHOWN = 20;
  private static final double NOTABLE_LOSS = 1e-3;

  private Caveats() {}

  /** Returns what to know about some goals, with the figures of the result that meets them. */
  public static List<Warning> of(List<Goal> goals, FlatResult result) {
    List<Warning> warnings = new ArrayList<>();
    for (Goal goal : goals) {
      if (goal.kind() == Goal.Kind.PERCENTILE) {
        warnings.addAll(PercentWarning.of(goal.percent()));
        pooled(goal, result).ifPresent(warnings::add);
      }
      withinNoise(goal, result).ifPresent(warnings::add);
    }
    unlimitedLoss(goals, result).ifPresent(warnings::add);
    if (goals.stream().anyMatch(goal -> goal.kind() == Goal.Kind.PERCENTILE)) {
      warnings.addAll(GeometricVisits.warnings(result.network()));
      warnings.add(
          WarningCode.APPROXIMATE.of(
              result.sampling().isPresent()
                  ? "simulated percentiles have no intervals; check the tail with another seed before relying on it"
                  : "percentiles are approximate; check the tail by simulation before relying on it"));
    }
    return warnings.stream().distinct().toList();
  }

  /** Returns a warning for each goal that a second run, with other random numbers, misses. */
  public static List<Warning> unconfirmed(List<Goal> goals, FlatResult second) {
    return goals.stream()
        .filter(goal -> !goal.isMetBy(goal.value(second)))
        .map(
            goal ->
                WarningCode.IMPRECISE.of(
                    "with the next seed "
                        + goal.subject()
                        + " is "
                        + Text.number(goal.value(second), 4)
                        + ", which misses "
                        + Text.number(goal.limit())
                        + "; allow more events, or leave a margin"))
        .toList();
  }

  /** Turning customers away is the cheapest way to a short response time. */
  private static Optional<Warning> unlimitedLoss(List<Goal> goals, FlatResult result) {
    double loss = Losses.arePossible(result.network()) ? Scope.ALL.loss(result) : 0;
    double allowed = 0;
    for (Goal goal : goals) {
      boolean overall =
          goal.scope().isAll()
              && (goal.kind() == Goal.Kind.LOSS || goal.kind() == Goal.Kind.THROUGHPUT);
      allowed += overall ? 1 : goal.kind().isOfLosses() ? goal.limit() : 0;
    }
    return loss <= Math.max(NOTABLE_LOSS, allowed)
        ? Optional.empty()
        : Optional.of(
            WarningCode.LOSS_UNLIMITED.of(
                Text.number(100 * loss, 3)
                    + "% of all requests are lost, and response times leave them out; set a target on loss to limit that"));
  }

  private static Optional<Warning> withinNoise(Goal goal, FlatResult result) {
    if (result.sampling().isEmpty()
        || goal.kind() == Goal.Kind.PERCENTILE
        || goal.isMetBy(Noise.worst(goal, result))) {
      return Optional.empty();
    }
    return Optional.of(
        WarningCode.IMPRECISE.of(
            goal.subject()
                + " is "
                + Text.number(goal.value(result), 4)
                + " ± "
                + Text.number(Noise.halfWidth(goal, result), 2)
                + ", so it may be "
                + (goal.kind() == Goal.Kind.THROUGHPUT ? "below " : "above ")
                + Text.number(goal.limit())
                + "; more events narrow the interval"));
  }

  /** A result lists each class's mean, but would not show that one has a far longer tail. */
  private static Optional<Warning> pooled(Goal goal, FlatResult result) {
    if (!goal.scope().isAll()) {
      return Optional.empty();
    }
    FlatNetwork network = result.network();
    int[] classes =
        IntStream.range(0, network.classes().size())
            .filter(i -> Scope.ALL.counts(network, i) && result.classes().get(i).throughput() > 0)
            .toArray();
    if (classes.length < 2) {
      return Optional.empty();
    }
    double[] times = goal.percentiles(result, classes);
    List<Integer> worstFirst = new Ranking<>(times.length, k -> -times[k], k -> k);
    StringJoiner each = new StringJoiner(", ");
    for (int k : worstFirst.subList(0, Math.min(times.length, MOST_CLASSES_SHOWN))) {
      each.add(Text.number(times[k], 4) + " for '" + network.classNames().get(classes[k]) + "'");
    }
    if (times.length > MOST_CLASSES_SHOWN) {
      each.add("and no more for the other " + (times.length - MOST_CLASSES_SHOWN));
    }
    return Optional.of(
        WarningCode.PERCENTILE_POOLED.of(
            goal.subject()
                + " is that of all classes pooled; it is "
                + each
                + "; to hold a class to "
                + Text.number(goal.limit())
                + ", give it a target of its own"));
  }
}
