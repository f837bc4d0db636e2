package io.queuenet.internal.time;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A constant plus a gamma time, fitted to a mean and a variance. */
public record Gamma(double least, double mean, double variance) {
  /** From this shape on, the cube root of the time is normal to seven digits. */
  private static final double NORMAL_SHAPE = 1e5;

  public double above(double time) {
    double spread = mean - least;
    double shape = spread * spread / variance;
    if (!(shape > 0 && shape < Double.POSITIVE_INFINITY)) {
      return time < mean ? 1 : 0;
    }
    double ratio = (time - least) / spread;
    if (ratio <= 0) {
      return 1;
    }
    if (shape > NORMAL_SHAPE) {
      return normalTail((Math.cbrt(ratio) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape));
    }
    return RegularizedGamma.Q.value(shape, Math.min(Double.MAX_VALUE, ratio * shape));
  }

  public static double normalTail(double deviations) {
    return Erfc.value(deviations / Math.sqrt(2)) / 2;
  }
}
