package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.single.series.Series;
import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.WideNumber;
import java.util.Optional;

/**
 * The throughput z at which the open counterpart of a chain holds N customers on average.
 *
 * <p>At z every factor is a probability distribution, and the closed network is the open one given
 * that it holds N. Unless that event is itself rare, a factor's far tails may be dropped.
 */
final class SaddlePoint {
  /** Tails this far below a distribution's peak are dropped. */
  private static final int TAIL_BITS = 500;

  /** If holding N is no rarer than this, less than 10⁻¹⁰⁰ of probability has been dropped. */
  private static final int RARITY_BITS = 130;

  private static final double LN_2 = Math.log(2);
  private static final double WIDEST_LOG = 700;
  private static final int BISECTIONS = 60;
  private static final double RESCALE = 1e100;

  private final Factorization chain;
  private final double z;
  private double mean;
  private double logTotal;

  private SaddlePoint(Factorization chain, double z) {
    this.chain = chain;
    this.z = z;
    mean = chain.delay() * z;
    logTotal = mean;
    WideNumber geometric = new WideNumber();
    for (double demand : chain.fixedDemand()) {
      double idle = 1 - demand * z;
      mean += idle > 0 ? demand * z / idle : Double.POSITIVE_INFINITY;
      geometric.multiply(Math.max(0, idle));
    }
    logTotal -= geometric.log();
    for (RateFactor factor : chain.factors()) {
      add(factor);
    }
  }

  /** Returns the saddle point to within a standard deviation, if there is one in range. */
  static Optional<SaddlePoint> find(Factorization chain) {
    double pole = chain.largestTailDemand();
    double low = -WIDEST_LOG;
    double high = WIDEST_LOG;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      SaddlePoint point = new SaddlePoint(chain, 1 / (pole + Math.exp(middle)));
      if (Math.abs(point.mean - chain.population()) <= Math.sqrt(chain.population())) {
        return Optional.of(point);
      }
      if (point.mean < chain.population()) {
        high = middle;
      } else {
        low = middle;
      }
      Execution.checkInterrupt();
    }
    return Optional.empty();
  }

  private void add(RateFactor factor) {
    double weight = 1;
    double total = 1;
    double moment = 0;
    double load = factor.demand() * z;
    for (int n = 1; n < factor.length(); n++) {
      weight *= load / factor.rate(n);
      double term = weight * factor.share(n);
      total += term;
      moment += n * term;
      if (weight > RESCALE) {
        total /= weight;
        moment /= weight;
        logTotal += Math.log(weight);
        weight = 1;
      } else if (weight < Double.MIN_NORMAL) {
        // Rates may fall later and bring the weight back; an upper bound keeps the check safe.
        weight = Double.MIN_NORMAL;
      }
    }
    if (!factor.splits()) {
      double ratio = factor.tailDemand() * z;
      double tail = ratio < 1 ? weight * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
      total += tail;
      moment += tail * (factor.length() + ratio / (1 - ratio));
    }
    mean += moment / total;
    logTotal += Math.log(total);
  }

  /** Returns the highest power of a factor that can matter. */
  int degree(RateFactor factor) {
    double tail = TAIL_BITS * LN_2 / -Math.log(factor.tailDemand() * z);
    int degree = factor.degree(chain.population());
    return factor.splits() ? degree : (int) Math.min(degree, factor.length() + tail + 1);
  }

  Series trim(Series series) {
    return series.trimmed(Math.log(z) / LN_2, TAIL_BITS);
  }

  /** Tells whether what was dropped is negligible beside the constant G(n) that came out. */
  boolean vouchesFor(WideNumber constant, int n) {
    return constant.log() + n * Math.log(z) - logTotal > -RARITY_BITS * LN_2;
  }
}
