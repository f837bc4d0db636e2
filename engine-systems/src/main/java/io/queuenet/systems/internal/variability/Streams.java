package io.queuenet.systems.internal.variability;

import io.queuenet.systems.internal.station.Mix;
import io.queuenet.systems.internal.station.Performance;
import io.queuenet.systems.internal.station.Site;

/**
 * How variable each station's departures are, at a few spans of time. A value is an
 * <em>excess</em>: the SCV, less 1, of a renewal stream that varies as much over that span.
 *
 * <p>Streams split and merge linearly in their excess. Over long spans a station with elasticity g
 * passes g of each swing in its arrivals and adds 1 − g of those in its services, which is how
 * losses smooth a stream: exactly so at M/G/1/1, and with the variance 2/3 of M/M/1/K at load 1
 * (Nazarathy and Weiss 2008). Over spans shorter than its memory, a station with a backlog shows
 * only its services.
 */
public final class Streams {
  public static final int SPANS = 12;

  private final double shortest;
  private final double logStep;

  /** Spreads the spans evenly in the logarithm. */
  public Streams(double shortest, double longest) {
    this.shortest = shortest;
    logStep = Math.log(longest / shortest) / (SPANS - 1);
  }

  /** Returns the SCV at any span, from the excess at each of these. */
  public double scv(double[] excess, double span) {
    double position = Math.max(0, Math.min(SPANS - 1, Math.log(span / shortest) / logStep));
    int below = Math.min(SPANS - 2, (int) position);
    double value = excess[below] + (position - below) * (excess[below + 1] - excess[below]);
    return Math.max(0, 1 + value);
  }

  /**
   * Returns the excess of a station's departures.
   *
   * @param served the stream that it serves
   * @param survival the share of its arrivals which that is
   */
  public double[] departures(
      Site site, Mix served, double survival, Performance.Outflow outflow, double[] arrivals) {
    if (served.work() == 0) {
      return arrivals.clone();
    }
    double servers = site.isDelay() ? served.work() + 1 : site.allServers();
    double elasticity = outflow.elasticity();
    double serviceScv = served.scv();
    double memory = outflow.memory(site.isDelay() ? servers : site.servers(), served.mean());
    double lag = served.mean() * (1 - 1 / servers) / 2;
    double mixing =
        2.0 / 3 * elasticity * (1 - elasticity) * (1 - 1 / (servers + outflow.depth() - 1));
    double passed = elasticity * elasticity * survival + mixing / 2;
    double own =
        elasticity * elasticity
            + (1 - elasticity) * (1 - elasticity) * serviceScv
            + mixing * (1 + serviceScv) / 2
            - 1;
    double[] departures = new double[SPANS];
    for (int k = 0; k < SPANS; k++) {
      double span = shortest * Math.exp(k * logStep);
      double slow =
          passed * arrivals[k] * span / (span + lag * Math.min(1, serviceScv))
              + own * span / (span + lag * Math.max(1, serviceScv));
      double quick = site.shares() ? 0 : served.pooledScv(servers, 1 + span * served.rate()) - 1;
      double shown = outflow.backlog() * memory / (memory + span);
      departures[k] = shown * quick + (1 - shown) * slow;
    }
    return departures;
  }
}
