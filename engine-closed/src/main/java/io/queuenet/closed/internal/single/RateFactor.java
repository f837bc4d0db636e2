package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.demand.RateCurve;
import io.queuenet.closed.internal.single.series.Series;
import io.queuenet.internal.numeric.WideNumber;

/**
 * What a multi-server or load-dependent station adds to the generating function of a chain.
 *
 * <p>The station's weights are f(n) = Dⁿ / (μ₁ ⋯ μₙ). Let the rate be constant from L customers on,
 * and ρ = D / μ_L. If no rate exceeds μ_L, the station <em>splits</em>: Σ f(n) zⁿ = P(z) / (1 −
 * ρz), a fixed-rate station and a polynomial with the non-negative coefficients f(n) (1 − μₙ / μ_L)
 * for n below L. The factor is then P alone. Otherwise it is the whole series.
 */
final class RateFactor {
  private final int station;
  private final double demand;
  private final int servers;
  private final RateCurve curve;
  private final double lastRate;
  private final boolean splits;

  /** Rates for more than {@code population} customers, which is at least 1, are never used. */
  RateFactor(SingleChain chain, int station, int population) {
    this.station = station;
    this.demand = chain.demand()[station];
    double[] speedup = chain.speedup()[station];
    this.servers = speedup.length > 0 ? 1 : chain.servers()[station];
    this.curve =
        speedup.length > 0
            ? RateCurve.listed(speedup, population)
            : RateCurve.pool(Math.min(population, servers));
    this.lastRate = curve.capacity();
    this.splits = !curve.exceedsCapacity();
  }

  int station() {
    return station;
  }

  /** Returns how many customers do not count as waiting. */
  int servers() {
    return servers;
  }

  /** Returns L. */
  int length() {
    return curve.length();
  }

  boolean splits() {
    return splits;
  }

  /** Returns ρ. */
  double tailDemand() {
    return demand / lastRate;
  }

  double demand() {
    return demand;
  }

  /** Returns μₙ, for n of at least 1. */
  double rate(int n) {
    return curve.rate(n);
  }

  /** Returns the factor's coefficient n as a multiple of f(n). */
  double share(int n) {
    return splits && n > 0 ? (lastRate - rate(n)) / lastRate : 1;
  }

  /** Turns f(n − 1) into f(n). */
  void advance(WideNumber weight, int n) {
    weight.multiply(demand).divide(rate(n));
  }

  /** Returns the factor's highest power that a population can reach. */
  int degree(int population) {
    return splits ? Math.min(length() - 1, population) : population;
  }

  /** Returns the factor's coefficients from 0 to {@code last}. */
  Series coefficients(int last) {
    Series series = new Series(0, last);
    WideNumber weight = new WideNumber();
    series.set(0, weight, 1);
    for (int n = 1; n <= last; n++) {
      advance(weight, n);
      series.set(n, weight, share(n));
    }
    return series;
  }

  /** Returns a bound on the logarithm of how far any f(n) / ρⁿ can lie above f(L) / ρ^L. */
  double logHeadStart() {
    double sum = 0;
    for (int n = 1; n < length() && !splits; n++) {
      sum += Math.max(0, Math.log(rate(n)) - Math.log(lastRate));
    }
    return sum;
  }
}
