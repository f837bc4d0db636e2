package io.queuenet.internal.open;

import io.queuenet.internal.numeric.Wide;
import io.queuenet.internal.numeric.WideNumber;

/**
 * A load-dependent station under Poisson arrivals: a birth and death chain with a geometric tail. A
 * <em>stretch</em> is the time that a unit of work takes.
 *
 * @param logEmpty the logarithm of the chance of being empty
 * @param busy the chance of not being empty
 * @param waiting the mean of W, the customers beyond the first
 * @param waitingPairs the mean of W (W − 1)
 * @param extraStretch the mean stretch less the {@link #leastStretch}
 */
public record SpeedupQueue(
    double logEmpty, double busy, double waiting, double waitingPairs, double extraStretch) {
  /** Solves the chain, for an offered load below the last speedup, by sums of positive terms. */
  public static SpeedupQueue of(double[] speedup, double load) {
    // The sums are in units of 2^unit, because the weights may rise and fall by more than the range
    // of a double.
    WideNumber product = new WideNumber();
    long unit = 0;
    double least = leastStretch(speedup);
    double weight = 1;
    double occupied = 0;
    double waiting = 0;
    double pairs = 0;
    double extra = 0;
    for (int present = 1; present <= speedup.length; present++) {
      extra += weight * (present / speedup[present - 1] - least);
      if (product.multiply(load / speedup[present - 1]).exponent() > unit) {
        double shrink = Wide.scale(1, unit - product.exponent());
        occupied *= shrink;
        waiting *= shrink;
        pairs *= shrink;
        extra *= shrink;
        unit = product.exponent();
      }
      weight = Wide.scale(product.mantissa(), product.exponent() - unit);
      occupied += weight;
      waiting += (present - 1) * weight;
      pairs += (present - 1.0) * (present - 2) * weight;
    }
    double capacity = speedup[speedup.length - 1];
    double odds = load / (capacity - load);
    double last = speedup.length - 1;
    occupied += weight * odds;
    waiting += weight * odds * (speedup.length + odds);
    pairs += weight * odds * (last * (last - 1) + 2 * (last + odds) * (1 + odds));
    extra += weight * (1 + odds) * ((last + 2) / capacity - least + odds / capacity);
    double total = Wide.scale(1, -unit) + occupied;
    double logTotal =
        unit == 0 ? Math.log1p(occupied) : Math.log(total) + (double) unit * Math.log(2);
    return new SpeedupQueue(
        -logTotal, occupied / total, waiting / total, pairs / total, extra / total);
  }

  /** Returns the least stretch, the minimum of n / speedup(n). */
  public static double leastStretch(double[] speedup) {
    double least = Double.POSITIVE_INFINITY;
    for (int present = 1; present <= speedup.length; present++) {
      least = Math.min(least, present / speedup[present - 1]);
    }
    return least;
  }

  /** Returns the logarithm of the chance of so many customers, for a load above 0. */
  static double logProbability(double[] speedup, double load, int customers) {
    int listed = Math.min(customers, speedup.length);
    double log = of(speedup, load).logEmpty();
    for (int present = 0; present < listed; present++) {
      log += OpenStation.logRatio(load, speedup[present]);
    }
    return log + (customers - listed) * OpenStation.logRatio(load, speedup[speedup.length - 1]);
  }
}
