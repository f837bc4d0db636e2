package io.queuenet.planner;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Goal.Kind;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.Site;
import java.util.Locale;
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

  /** The class or, for a figure of stations, the station or resource. */
  private final Optional<String> whose;

  private Target(Kind kind, double percent, double limit, Optional<String> whose) {
    this.kind = kind;
    this.percent = percent;
    this.limit = limit;
    this.whose = whose;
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
   * Returns a target that the throughput is at least this. An open class's changes only by its
   * losses.
   */
  public static Target minThroughput(double least) {
    return of(Kind.THROUGHPUT, 0, "throughput target", least);
  }

  /** Returns a target that no station or resource is busier than this, which is at most 1. */
  public static Target maxUtilization(double most) {
    return share(Kind.UTILIZATION, most);
  }

  /** Returns a target that at most this share of requests, above 0, fail to finish. */
  public static Target maxLoss(double most) {
    return share(Kind.LOSS, most);
  }

  /** Returns a target that no station or resource turns away more than this share, above 0. */
  public static Target maxBlocking(double most) {
    return share(Kind.BLOCKING, most);
  }

  /** Returns a target that at no station more than this share, above 0, give up waiting. */
  public static Target maxAbandonment(double most) {
    return share(Kind.ABANDONMENT, most);
  }

  private static Target share(Kind kind, double most) {
    if (!(most > 0 && most <= 1)) {
      throw new InvalidModelException(
          place(kind), "must be above 0 and at most 1, not " + Text.number(most));
    }
    return of(kind, 0, place(kind), most);
  }

  private static String place(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " target";
  }

  /**
   * Returns the same target for one class alone.
   *
   * @throws InvalidModelException for utilization, blocking or abandonment, which concern stations
   */
  public Target forClass(String name) {
    if (kind.isOfSites()) {
      throw new InvalidModelException(place(kind), "concerns stations, not one class");
    }
    return new Target(kind, percent, limit, Optional.of(name));
  }

  /**
   * Returns the same target on blocking or abandonment for one station or resource alone.
   *
   * @throws InvalidModelException for any other target
   */
  public Target at(String name) {
    if (kind != Kind.BLOCKING && kind != Kind.ABANDONMENT) {
      throw new InvalidModelException(place(kind), "cannot be set for one station");
    }
    return new Target(kind, percent, limit, Optional.of(name));
  }

  /** Returns the highest figure allowed, or for throughput the lowest. */
  public double limit() {
    return limit;
  }

  Goal toGoal(FlatNetwork network) {
    return kind.isOfSites()
        ? new Goal(
            kind,
            Scope.ALL,
            percent,
            limit,
            "the " + subject(),
            whose.map(name -> site(network, name)).orElse(Goal.EVERYWHERE))
        : new Goal(
            kind, Scope.of(network, whose), percent, limit, "the " + subject(), Goal.EVERYWHERE);
  }

  private int site(FlatNetwork network, String name) {
    if (network.classNames().contains(name)
        && Site.all(network).noneMatch(site -> site.name().equals(name))) {
      throw new InvalidModelException(
          place(kind),
          "concerns stations, and '" + name + "' is a class; set a target on its loss");
    }
    return Site.named(network, name).get(0).index();
  }

  private String subject() {
    String figure =
        switch (kind) {
          case RESPONSE_TIME -> "mean response time";
          case PERCENTILE -> "p" + Text.number(percent, 10) + " response time";
          case THROUGHPUT -> "throughput";
          case UTILIZATION -> "highest utilization";
          case LOSS -> "loss probability";
          case BLOCKING -> (whose.isEmpty() ? "highest " : "") + "blocking probability";
          case ABANDONMENT -> (whose.isEmpty() ? "highest " : "") + "abandonment probability";
        };
    String link = kind.isOfSites() ? " at '" : " of class '";
    return figure + whose.map(name -> link + name + "'").orElse("");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target target
        && kind == target.kind
        && percent == target.percent
        && limit == target.limit
        && whose.equals(target.whose);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, percent, limit, whose);
  }

  /** Returns a phrase such as {@code mean response time at most 0.2}. */
  @Override
  public String toString() {
    return subject() + (kind == Kind.THROUGHPUT ? " at least " : " at most ") + Text.number(limit);
  }
}
