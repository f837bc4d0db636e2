package io.queuenet.planner;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Goal.Kind;
import io.queuenet.planner.internal.measure.Scope;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A limit that a {@link Sizing} must meet, or at which {@link Headroom} ends. Times and rates are
 * in the network's unit. Instances are immutable.
 *
 * <p>A target covers all customers together unless it is made {@link #forClass for one class}:
 * their throughputs add up, and weight their response times. One class may then be far above the
 * limit; for a percentile, the warnings give the figure of each. A figure within a relative 1e-12
 * of its limit meets it.
 */
public final class Target {
  private static final double HIGHEST_PERCENT = 99.9999;

  private final Kind kind;
  private final double percent;
  private final double limit;
  private final Optional<String> className;

  private Target(Kind kind, double percent, double limit, Optional<String> className) {
    this.kind = kind;
    this.percent = percent;
    this.limit = limit;
    this.className = className;
  }

  private static Target of(Kind kind, double percent, String place, double limit) {
    return new Target(kind, percent, Range.POSITIVE.require(place, limit), Optional.empty());
  }

  /** Returns a target that the mean response time, end to end, is at most this. */
  public static Target maxResponseTime(double most) {
    return of(Kind.RESPONSE_TIME, 0, "response time target", most);
  }

  /**
   * Returns a target that a percentile of the response time, end to end, is at most this.
   * Percentiles are approximate.
   *
   * @param percent above 0 and at most 99.9999, such as 95; one below 1 draws a warning
   */
  public static Target maxPercentile(double percent, double most) {
    if (!(percent > 0 && percent <= HIGHEST_PERCENT)) {
      throw new InvalidModelException(
          "percentile",
          "must be above 0 and at most " + HIGHEST_PERCENT + ", not " + Text.number(percent));
    }
    return of(Kind.PERCENTILE, percent, "percentile target", most);
  }

  /**
   * Returns a target that the throughput is at least this. Servers change only a closed class's.
   */
  public static Target minThroughput(double least) {
    return of(Kind.THROUGHPUT, 0, "throughput target", least);
  }

  /** Returns a target that no station's utilization is above this, which is at most 1. */
  public static Target maxUtilization(double most) {
    if (!(most > 0 && most <= 1)) {
      throw new InvalidModelException(
          "utilization target", "must be above 0 and at most 1, not " + Text.number(most));
    }
    return of(Kind.UTILIZATION, 0, "utilization target", most);
  }

  /**
   * Returns the same target for one class alone.
   *
   * @throws InvalidModelException for a utilization target, which concerns stations
   */
  public Target forClass(String name) {
    if (kind == Kind.UTILIZATION) {
      throw new InvalidModelException("utilization target", "concerns stations, not one class");
    }
    return new Target(kind, percent, limit, Optional.of(name));
  }

  /** Returns the highest figure allowed, or for throughput the lowest. */
  public double limit() {
    return limit;
  }

  Goal toGoal(FlatNetwork network) {
    return new Goal(kind, Scope.of(network, className), percent, limit, "the " + subject());
  }

  private String subject() {
    String figure =
        switch (kind) {
          case RESPONSE_TIME -> "mean response time";
          case PERCENTILE -> "p" + Text.number(percent, 10) + " response time";
          case THROUGHPUT -> "throughput";
          case UTILIZATION -> "highest utilization";
        };
    return figure + className.map(name -> " of class '" + name + "'").orElse("");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target target
        && kind == target.kind
        && percent == target.percent
        && limit == target.limit
        && className.equals(target.className);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, percent, limit, className);
  }

  /** Returns a phrase such as {@code mean response time at most 0.2}. */
  @Override
  public String toString() {
    return subject() + (kind == Kind.THROUGHPUT ? " at least " : " at most ") + Text.number(limit);
  }
}
