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
 * @param site the index of the one {@link Site} whose figure is limited, or {@link #EVERYWHERE}
 */
public record Goal(Kind kind, Scope scope, double percent, double limit, String subject, int site) {
  public static final int EVERYWHERE = -1;

  /** A figure this near its limit meets it, so that rounding never costs a server. */
  public static final double TOLERANCE = 1e-12;

  /** What a goal limits. Throughput is held from below, the others from above. */
  public enum Kind {
    RESPONSE_TIME,
    PERCENTILE,
    THROUGHPUT,
    UTILIZATION,
    LOSS,
    BLOCKING,
    ABANDONMENT;

    /** Tells whether the figure belongs to stations and resources, and not to classes. */
    public boolean isOfSites() {
      return this == UTILIZATION || this == BLOCKING || this == ABANDONMENT;
    }

    /** Tells whether the figure is 0 where nobody is lost. */
    public boolean isOfLosses() {
      return this == LOSS || this == BLOCKING || this == ABANDONMENT;
    }
  }

  public static Goal responseTime(Scope scope, double limit) {
    return new Goal(Kind.RESPONSE_TIME, scope, 0, limit, "the mean response time", EVERYWHERE);
  }

  /** Returns the figure that this goal limits. */
  public double value(FlatResult result) {
    return switch (kind) {
      case RESPONSE_TIME -> scope.responseTime(result);
      case PERCENTILE -> percentile(result);
      case THROUGHPUT -> scope.throughput(result);
      case LOSS -> scope.loss(result);
      case UTILIZATION, BLOCKING, ABANDONMENT ->
          Site.all(result.network())
              .filter(this::concerns)
              .mapToDouble(one -> at(one, result))
              .max()
              .orElse(0);
    };
  }

  public boolean concerns(Site one) {
    return site == EVERYWHERE || site == one.index();
  }

  /** Returns one site's figure, for a kind that {@link Kind#isOfSites}. */
  public double at(Site one, FlatResult result) {
    return switch (kind) {
      case BLOCKING -> one.blocking(result);
      case ABANDONMENT -> one.abandonment(result);
      default -> one.utilization(result);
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
}
