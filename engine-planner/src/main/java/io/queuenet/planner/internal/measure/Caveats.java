package io.queuenet.planner.internal.measure;

import io.queuenet.internal.PercentWarning;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.GeometricVisits;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.Sampling;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Warnings about targets that may not mean what their author thinks. */
public final class Caveats {
  private static final int MOST_CLASSES_SHOWN = 20;

  private Caveats() {}

  /** Returns what to know about some goals, with the figures of the result that meets them. */
  public static List<Warning> of(List<Goal> goals, FlatResult result) {
    List<Warning> warnings = new ArrayList<>();
    for (Goal goal : goals) {
      if (goal.kind() == Goal.Kind.PERCENTILE) {
        warnings.addAll(PercentWarning.of(goal.percent()));
        pooled(goal, result).ifPresent(warnings::add);
      }
      result.sampling().flatMap(run -> withinNoise(goal, result, run)).ifPresent(warnings::add);
    }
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

  /** The classes' half-widths are averaged, which errs on the wide side. */
  private static Optional<Warning> withinNoise(Goal goal, FlatResult result, Sampling run) {
    if (goal.kind() != Goal.Kind.RESPONSE_TIME) {
      return Optional.empty();
    }
    double halfWidth = goal.scope().mean(result, run::responseTimeHalfWidth);
    double value = goal.value(result);
    return goal.isMetBy(value + halfWidth)
        ? Optional.empty()
        : Optional.of(
            WarningCode.IMPRECISE.of(
                goal.subject()
                    + " is "
                    + Text.number(value, 4)
                    + " ± "
                    + Text.number(halfWidth, 2)
                    + ", so it may be above "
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
