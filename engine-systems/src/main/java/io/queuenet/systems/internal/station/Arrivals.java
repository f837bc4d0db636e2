package io.queuenet.systems.internal.station;

import io.queuenet.internal.numeric.Vectors;
import io.queuenet.model.Balancing;
import io.queuenet.systems.internal.flow.CarriedFlows;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What comes to a station.
 *
 * @param rate by kind, the lost included
 * @param survival by kind, the latest estimate of the share that is served
 * @param outside by kind, the share that comes from outside
 * @param outsideExcess by kind, that share times its SCV less 1
 * @param scv gives, for a span of time, the SCV of a renewal stream that varies as much over it
 * @param trust from 0 to 1, how nearly the station and those before it lose nobody
 * @param losslessWait the mean wait in order of arrival, were that wholly so
 */
public record Arrivals(
    double[] rate,
    double[] survival,
    double[] outside,
    double[] outsideExcess,
    DoubleUnaryOperator scv,
    double trust,
    double losslessWait) {

  /** Reads a station's kinds out of the flows, at these rates. */
  public static Arrivals of(
      Site site, CarriedFlows flows, double[] rate, double[] survival, DoubleUnaryOperator scv) {
    double[] outside = new double[rate.length];
    double[] excess = new double[rate.length];
    for (int kind = 0; kind < rate.length; kind++) {
      if (rate[kind] > 0) {
        outside[kind] = flows.moves().outside()[site.visits()[kind]] / rate[kind];
        excess[kind] = flows.moves().outsideExcess()[site.visits()[kind]] / rate[kind];
      }
    }
    double[] kept = Arrays.stream(site.visits()).mapToDouble(visit -> survival[visit]).toArray();
    return new Arrivals(rate, kept, outside, excess, scv, 0, 0);
  }

  public Arrivals trusting(double share, double wait) {
    return new Arrivals(rate, survival, outside, outsideExcess, scv, share, wait);
  }

  /** Returns each kind's own SCV, if those from within share what the outside does not explain. */
  double[] scvByKind(double wholeScv) {
    double total = Arrays.stream(rate).sum();
    double within = total - Vectors.dot(rate, outside);
    double rest = total * (wholeScv - 1) - Vectors.dot(rate, outsideExcess);
    double excess = rest / Math.max(within, 1e-3 * total);
    return IntStream.range(0, rate.length)
        .mapToDouble(kind -> 1 + outsideExcess[kind] + (1 - outside[kind]) * excess)
        .toArray();
  }

  /** Returns what comes to one replica, if they take turns or are picked at random. */
  Arrivals atReplica(Site site) {
    int replicas = site.replicas();
    if (replicas == 1) {
      return this;
    }
    double thinning = site.balancing() == Balancing.RANDOM ? replicas - 1 : 0;
    return new Arrivals(
        Arrays.stream(rate).map(whole -> whole / replicas).toArray(),
        survival,
        outside,
        Arrays.stream(outsideExcess).map(excess -> excess / replicas).toArray(),
        span -> (scv.applyAsDouble(span) + thinning) / replicas,
        0,
        0);
  }
}
