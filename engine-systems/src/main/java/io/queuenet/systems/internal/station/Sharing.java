package io.queuenet.systems.internal.station;

import io.queuenet.internal.time.Complex;
import io.queuenet.internal.time.Service;
import io.queuenet.internal.time.Wait;

/**
 * Times under processor sharing. A sojourn is taken as the service times a random stretch, whose
 * SCV is right for M/M/1.
 */
public final class Sharing {
  private Sharing() {}

  /**
   * Returns the time that one kind loses to others.
   *
   * @param slowdown the mean time lost per unit of service
   * @param busy the chance of finding every server busy; others may also come later
   */
  static Wait timeLost(Occupation time, double slowdown, double busy) {
    return timeLost(time.service(), slowdown, Math.min(1, busy * (2 - busy)));
  }

  private static Wait timeLost(Service service, double slowdown, double chance) {
    double stretchScv = slowdown / (2 + slowdown);
    double variance = service.variance() + service.secondMoment() * stretchScv;
    return Wait.fit(
        chance,
        service.mean() * slowdown,
        (1 + slowdown) * (1 + slowdown) * variance - service.variance());
  }

  /** Tells whether services are of a short and a long sort, which lose very different times. */
  public static boolean isMixed(Occupation time) {
    return time.service().parts() > 1 && time.mean() > 0;
  }

  /** Returns the transform of such a sojourn, sort by sort. */
  public static Complex sojourn(Occupation time, Wait lost, Complex s) {
    Complex sum = Complex.ZERO;
    for (int part = 0; part < time.service().parts(); part++) {
      Service sort = time.service().part(part);
      Wait own = timeLost(sort, lost.mean() / time.mean(), lost.chance());
      sum = sum.plus(own.transform(s).times(sort.transform(s)).times(time.service().share(part)));
    }
    return sum;
  }
}
