package io.queuenet.planner.internal.measure;

import io.queuenet.closed.internal.percentile.OpenStandIn;
import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.Sampling;
import io.queuenet.qna.Distributions;
import io.queuenet.result.TimeDistribution;
import java.util.Arrays;

/**
 * A target, resolved against a network.
 *
 * @param percent which percentile; unused by the other kinds
 * @param subject what is limited, as a noun phrase
 */
public record Goal(Kind kind, Scope scope, double percent, double limit, String subject) {
  /** A figure this near its limit meets it, so that rounding never costs a server. */
  public static final double TOLERANCE = 1e-12;

  /** What a goal limits. Throughput is held from below, the others from above. */
  public enum Kind {
    RESPONSE_TIME,
    PERCENTILE,
    THROUGHPUT,
    UTILIZATION
  }

  public static Goal responseTime(Scope scope, double limit) {
    return new Goal(Kind.RESPONSE_TIME, scope, 0, limit, "the mean response time");
  }

  /** Returns the figure that this goal limits. */
  public double value(FlatResult result) {
    return switch (kind) {
      case RESPONSE_TIME -> scope.responseTime(result);
      case PERCENTILE -> percentile(result);
      case THROUGHPUT -> scope.throughput(result);
      case UTILIZATION -> highest(result.means().utilization());
    };
  }

  /** Returns a figure as a share of what is allowed: above 1 if it misses the goal. */
  public double strain(double value) {
    return kind == Kind.THROUGHPUT ? limit / value : value / limit;
  }

  public boolean isMetBy(double value) {
    return strain(value) <= 1 + TOLERANCE;
  }

  /** Says that this goal is out of reach, as the start of a sentence. */
  public String missed() {
    String direction = kind == Kind.THROUGHPUT ? " cannot be raised to " : " cannot be held to ";
    return subject + direction + Text.number(limit, 10);
  }

  /** Returns the percentile that this goal limits, for some classes one by one. */
  double[] percentiles(FlatResult result, int[] classes) {
    Sampling run = result.sampling().orElse(null);
    if (run != null) {
      return Arrays.stream(classes)
          .mapToDouble(index -> MeasuredPercentiles.of(result, run, new Scope(index), percent))
          .toArray();
    }
    Distributions times = distributions(result);
    return Arrays.stream(classes)
        .mapToObj(result.network().classNames()::get)
        .mapToDouble(name -> times.responseTime(name).percentile(percent))
        .toArray();
  }

  private Distributions distributions(FlatResult result) {
    return Distributions.of(result.network().hasClosedChain() ? OpenStandIn.of(result) : result);
  }

  private void requireOwnCycle(FlatNetwork network) {
    int index = scope.classIndex();
    if (!scope.isAll()
        && network.classes().get(index).workload() == FlatClass.Workload.CLOSED
        && network.chainOf(index).leadClass() != index) {
      String lead = network.classNames().get(network.chainOf(index).leadClass());
      throw new InvalidModelException(
          "percentile target",
          "this class shares its cycle with '" + lead + "'; set the target there");
    }
  }

  private double percentile(FlatResult result) {
    requireOwnCycle(result.network());
    if (result.sampling().isPresent()) {
      return MeasuredPercentiles.of(result, result.sampling().get(), scope, percent);
    }
    Distributions times = distributions(result);
    TimeDistribution time =
        scope.isAll()
            ? times.responseTime()
            : times.responseTime(result.network().classNames().get(scope.classIndex()));
    return time.percentile(percent);
  }

  private static double highest(double[] values) {
    double highest = 0;
    for (double value : values) {
      highest = Math.max(highest, value);
    }
    return highest;
  }
}
