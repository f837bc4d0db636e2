package io.queuenet.internal.open;

/**
 * A load-dependent station under Poisson arrivals: a birth and death chain with a geometric tail.
 *
 * @param logEmpty the logarithm of the chance of being empty
 * @param busy the chance of not being empty
 * @param waiting the mean customers beyond the first
 */
record SpeedupQueue(double logEmpty, double busy, double waiting) {
  /** Solves the chain, for an offered load below the last speedup. */
  static SpeedupQueue of(double[] speedup, double load) {
    // A weight is held as mantissa × 2^exponent and the sums in units of 2^unit, because the
    // weights may rise and fall by more than the range of a double.
    double mantissa = 1;
    int exponent = 0;
    int unit = 0;
    double occupied = 0;
    double beyondFirst = 0;
    double weight = 0;
    for (int present = 1; present <= speedup.length; present++) {
      mantissa *= load / speedup[present - 1];
      int shift = Math.getExponent(mantissa);
      mantissa = Math.scalb(mantissa, -shift);
      exponent += shift;
      if (exponent > unit) {
        occupied = Math.scalb(occupied, unit - exponent);
        beyondFirst = Math.scalb(beyondFirst, unit - exponent);
        unit = exponent;
      }
      weight = Math.scalb(mantissa, exponent - unit);
      occupied += weight;
      beyondFirst += (present - 1) * weight;
    }
    double odds = load / (speedup[speedup.length - 1] - load);
    occupied += weight * odds;
    beyondFirst += weight * odds * (speedup.length + odds);
    double total = Math.scalb(1.0, -unit) + occupied;
    double logTotal = unit == 0 ? Math.log1p(occupied) : Math.log(total) + unit * Math.log(2);
    return new SpeedupQueue(-logTotal, occupied / total, beyondFirst / total);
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
