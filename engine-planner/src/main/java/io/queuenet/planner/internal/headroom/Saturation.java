package io.queuenet.planner.internal.headroom;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.result.Measure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Where growth ends if no goal ends it first. The offered work tells that, unless customers are
 * lost, are balanced by their queues, are starved by priorities, or hold resources while they wait.
 * Arrivals are then raised until the solver finds no steady state.
 *
 * @param bySite the factor that fills each {@link Site}; infinite if none does
 * @param site the one that gives way first, or -1
 * @param factor nothing if no load is too much
 * @param farthest how far arrivals are worth raising if none is too much; may be infinite
 * @param doubt what makes this approximate
 */
public record Saturation(
    double[] bySite, int site, OptionalDouble factor, double farthest, Optional<Warning> doubt) {
  /** A system that sheds load is tried this far past the load that fills its first site. */
  private static final double OVERLOAD = 16;

  /** A limit this near to a site's own is put down to that site. */
  private static final double NEAR = 0.97;

  /** Finds it, or throws as the solver does if the load that does not grow is too much alone. */
  public static Saturation of(Growth growth, Dispatch dispatch) {
    FlatNetwork network = growth.network();
    double today = growth.total(1);
    double[] factors =
        Arrays.stream(growth.filling())
            .map(f -> Double.isFinite(f * today) ? f : Double.POSITIVE_INFINITY)
            .toArray();
    int first =
        IntStream.range(0, factors.length)
            .reduce((a, b) -> factors[b] < factors[a] ? b : a)
            .orElseThrow();
    double least = factors[first];
    if (Double.isInfinite(least)) {
      return new Saturation(factors, -1, OptionalDouble.empty(), least, Optional.empty());
    }
    if (Loads.tellSaturation(network) || growth.isPopulation()) {
      Optional<Warning> doubt =
          Loads.tellSaturation(network)
              ? Optional.empty()
              : Optional.of(
                  WarningCode.APPROXIMATE.of(
                      "the knees go by the work that is offered, without losses, blocking, balancing, priorities or waits while a resource is held"));
      return new Saturation(factors, first, OptionalDouble.of(least), least, doubt);
    }
    boolean bounds = Loads.areCertain(network) && least > 0;
    double last = Arrays.stream(factors).filter(Double::isFinite).max().orElseThrow();
    double farthest =
        Math.max(
            OVERLOAD * Math.max(1, least),
            Math.min(OVERLOAD * OVERLOAD * Math.max(1, least), 2 * last));
    Limit end =
        new ArrivalSearch(new Probes(growth, List.of(), dispatch))
            .find(bounds ? least : Double.POSITIVE_INFINITY, farthest);
    if (end.kind() == Limit.Kind.REFUSED) {
      boolean offeredTooMuch = bounds && end.factor() > NEAR * least;
      int site = offeredTooMuch ? first : fullest(end, factors, first);
      factors[site] = end.factor();
      return new Saturation(
          factors, site, OptionalDouble.of(end.factor()), farthest, end.doubt(growth));
    }
    String text =
        bounds
            ? "the limit is that of the offered work; blocking, priorities, or a resource that is held during waits can end growth sooner than a short run shows"
            : "no load up to "
                + Text.number(farthest, 3)
                + " times today's is too much, because those who cannot be served are lost; the factors say when each station or resource is offered all it can do";
    return new Saturation(
        factors,
        first,
        bounds ? OptionalDouble.of(least) : OptionalDouble.empty(),
        farthest,
        Optional.of(WarningCode.APPROXIMATE.of(text)));
  }

  /** Returns the site that does most work for its size, of those that lose nobody. */
  private static int fullest(Limit end, double[] factors, int otherwise) {
    FlatResult result = end.result();
    return Site.all(result.network())
        .filter(site -> !site.drops() && !site.hasPatience() && site.utilization(result) > 0)
        .max(
            Comparator.comparingDouble(
                site ->
                    site.worksInProportion()
                        ? (site.busy(result) - blocked(site, result)) / site.mostWork()
                        : Math.min(site.utilization(result), end.factor() / factors[site.index()])))
        .map(Site::index)
        .orElse(otherwise);
  }

  private static double blocked(Site site, FlatResult result) {
    return site.isResource() ? 0 : result.means().get(Measure.BLOCKED_SERVERS, site.index());
  }
}
