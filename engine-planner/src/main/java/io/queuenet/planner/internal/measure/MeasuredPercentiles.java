package io.queuenet.planner.internal.measure;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads a scope's percentile off a simulated result. A run measures each class alone, so several
 * are pooled by mixing their tails, each interpolated between the rungs of a ladder of percentiles.
 */
public final class MeasuredPercentiles {
  /** Each rung leaves this share of the last one's tail. */
  private static final double SHRINKING = 0.95;

  /** From 1 in small steps, and then down to a tail of 1e-7. */
  private static final double[] LADDER =
      DoubleStream.concat(
              DoubleStream.of(1, 2, 3, 4),
              DoubleStream.iterate(SHRINKING, tail -> tail > 1e-7, tail -> tail * SHRINKING)
                  .map(tail -> 100 * (1 - tail)))
          .toArray();

  private static final int BISECTIONS = 50;

  private MeasuredPercentiles() {}

  /** Returns the percentiles that a run must measure for these goals. */
  public static double[] needed(List<Goal> goals, FlatNetwork network) {
    return goals.stream()
        .filter(goal -> goal.kind() == Goal.Kind.PERCENTILE)
        .flatMapToDouble(
            goal ->
                DoubleStream.concat(
                    DoubleStream.of(goal.percent()),
                    goal.scope().isAll() && network.classes().size() > 1
                        ? Arrays.stream(LADDER)
                        : DoubleStream.empty()))
        .toArray();
  }

  static double of(FlatResult result, Sampling run, Scope scope, double percent) {
    int[] classes =
        IntStream.range(0, result.classes().size())
            .filter(index -> scope.counts(result.network(), index))
            .filter(index -> result.classes().get(index).throughput() > 0)
            .toArray();
    int column = run.percents().indexOf(percent);
    double[][] measured =
        Arrays.stream(classes).mapToObj(run::responseTimePercentiles).toArray(double[][]::new);
    double least = Arrays.stream(measured).mapToDouble(times -> times[column]).min().orElse(0);
    double most = Arrays.stream(measured).mapToDouble(times -> times[column]).max().orElse(0);
    if (least == most) {
      return most;
    }
    int[] rungs = Arrays.stream(LADDER).mapToInt(run.percents()::indexOf).toArray();
    double wanted = percent * scope.throughput(result);
    return Bisection.last(
        most,
        least,
        BISECTIONS,
        time ->
            IntStream.range(0, classes.length)
                    .mapToDouble(
                        k ->
                            result.classes().get(classes[k]).throughput()
                                * percentWithin(time, measured[k], rungs))
                    .sum()
                >= wanted);
  }

  private static double percentWithin(double time, double[] measured, int[] rungs) {
    double lastTime = 0;
    double lastPercent = 0;
    for (int rung = 0; rung < rungs.length; rung++) {
      double next = measured[rungs[rung]];
      if (next > time) {
        return lastPercent + (LADDER[rung] - lastPercent) * (time - lastTime) / (next - lastTime);
      }
      lastTime = next;
      lastPercent = LADDER[rung];
    }
    return 100;
  }
}
