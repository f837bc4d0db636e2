package io.queuenet.planner.internal.measure;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.Sampling;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.ResourceResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The random error in a goal's figure. */
public final class Noise {
  /**
   * So many losses can be due in a run that sees none: three bursts, of ten each. Its interval has
   * no width then.
   */
  private static final double UNSEEN_LOSSES = 30;

  private Noise() {}

  /**
   * Returns the half-width of its 95% confidence interval; 0 if it has none. Those of several
   * classes are averaged, which errs on the wide side.
   */
  public static double halfWidth(Goal goal, FlatResult result) {
    Sampling run = result.sampling().orElse(null);
    if (run == null) {
      return 0;
    }
    List<ClassResult> classes = run.classHalfWidths();
    Scope scope = goal.scope();
    return switch (goal.kind()) {
      case PERCENTILE -> 0;
      case RESPONSE_TIME -> scope.mean(result, index -> classes.get(index).responseTime());
      case LOSS ->
          goal.value(result) == 0 && Loads.canBeShed(result.network())
              ? unseenShare(scope.throughput(result), result, run)
              : scope.meanByRequests(result, index -> classes.get(index).lossProbability());
      case THROUGHPUT ->
          IntStream.range(0, classes.size())
              .filter(index -> scope.counts(result.network(), index))
              .mapToDouble(index -> classes.get(index).throughput())
              .sum();
      case UTILIZATION, BLOCKING, ABANDONMENT -> reach(goal, result, run) - goal.value(result);
    };
  }

  /** Returns the highest upper end of the intervals at a goal's sites. */
  private static double reach(Goal goal, FlatResult result, Sampling run) {
    Measure measure =
        switch (goal.kind()) {
          case BLOCKING -> Measure.BLOCKING_PROBABILITY;
          case ABANDONMENT -> Measure.ABANDONMENT_PROBABILITY;
          default -> Measure.UTILIZATION;
        };
    double[] stations = run.halfWidths(measure);
    double highest = 0;
    for (Site site : Site.all(result.network()).filter(goal::concerns).toList()) {
      double width =
          site.isResource()
              ? width(run.resourceHalfWidths().get(site.resource()), measure)
              : stations[site.index()];
      boolean loses =
          goal.kind() == Goal.Kind.BLOCKING
              ? site.drops()
              : goal.kind() == Goal.Kind.ABANDONMENT && site.hasPatience();
      if (loses && goal.at(site, result) == 0) {
        double rate =
            site.isResource()
                ? Scope.ALL.throughput(result)
                : result.means().throughput()[site.index()];
        width = unseenShare(rate, result, run);
      }
      highest = Math.max(highest, Math.min(1, goal.at(site, result) + width));
    }
    return highest;
  }

  /** Returns the share of a flow that may be lost although the run saw nobody lost. */
  private static double unseenShare(double rate, FlatResult result, Sampling run) {
    double eventRate =
        Scope.ALL.throughput(result) + Arrays.stream(result.means().throughput()).sum();
    return rate > 0 ? Math.min(1, UNSEEN_LOSSES * eventRate / rate / (double) run.events()) : 0;
  }

  private static double width(ResourceResult widths, Measure measure) {
    return switch (measure) {
      case BLOCKING_PROBABILITY -> widths.blockingProbability();
      case UTILIZATION -> widths.utilization();
      default -> 0;
    };
  }

  /** Returns the end of a goal's interval that is nearer to missing it. */
  public static double worst(Goal goal, FlatResult result) {
    double width = halfWidth(goal, result);
    return Math.max(0, goal.value(result) + (goal.kind() == Goal.Kind.THROUGHPUT ? -width : width));
  }
}
