package io.queuenet.systems.internal.station;

/** A stream of customers: its rate, and that times the first three moments of their services. */
public record Mix(double rate, double work, double second, double third) {
  public double mean() {
    return rate > 0 ? work / rate : 0;
  }

  public double scv() {
    double scv = work > 0 ? Math.max(0, second / work / mean() - 1) : 1;
    // Rounding must not cost an exponential time its exact formulas.
    return Math.abs(scv - 1) < 1e-12 ? 1 : scv;
  }

  /** Returns the SCV of the service that an arrival finds left. */
  double residualScv() {
    return work > 0 ? 4.0 / 3 * (third / second) * (work / second) - 1 : 1;
  }

  /**
   * Returns the SCV of one server that stands for several busy ones. Together they finish customers
   * more like a Poisson stream than each does, until each has served a few. The weight is right for
   * one server, for long spans, and for the first departure from constant servers.
   *
   * @param departures how many the span of interest holds, at least 1
   */
  public double pooledScv(double servers, double departures) {
    double renewal = (servers - 1) * Math.max(1, (scv() + 1) / 2);
    return 1 + (scv() - 1) * 2 * departures / (2 * departures + renewal);
  }
}
