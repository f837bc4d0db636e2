package io.queuenet.io.internal.jsim;

import io.queuenet.internal.numeric.GaussianElimination;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * What our model keeps of a distribution.
 *
 * @param scv infinite if the variance is
 * @param shapeKept whether the distribution that we take for this mean and SCV is the very same
 */
record Moments(double mean, double scv, boolean shapeKept) {
  static final Moments ZERO = new Moments(0, 1, true);

  private static final double ROUNDING = 1e-12;

  static Moments gamma(double shape, double scale) {
    return new Moments(shape * scale, 1 / shape, shape >= 1);
  }

  static Moments uniform(double min, double max) {
    double spread = (max - min) / (max + min);
    return max == 0 ? ZERO : new Moments((min + max) / 2, spread * spread / 3, min == max);
  }

  static Moments hyperexponential(double p, double rate1, double rate2) {
    double first = p / rate1;
    double second = (1 - p) / rate2;
    boolean balanced = Math.abs(first - second) <= ROUNDING * first;
    Moments moments = of(first + second, 2 * (first / rate1 + second / rate2));
    return new Moments(moments.mean, moments.scv, balanced || moments.scv == 1);
  }

  /** {@code exit} is the chance of skipping the second phase. */
  static Moments coxian(double rate0, double rate1, double exit) {
    double mean = 1 / rate0 + (1 - exit) / rate1;
    return of(mean, 2 * (mean / rate0 + (1 - exit) / (rate1 * rate1)));
  }

  static Moments pareto(double shape, double least) {
    double mean = shape > 1 ? shape * least / (shape - 1) : Double.POSITIVE_INFINITY;
    return new Moments(
        mean, shape > 2 ? 1 / (shape * (shape - 2)) : Double.POSITIVE_INFINITY, false);
  }

  /** JSIM draws again after a negative sample, which truncates the distribution at 0. */
  static Moments truncatedNormal(double mu, double sigma) {
    if (sigma == 0) {
      return new Moments(mu, 0, true);
    }
    double z = mu / sigma;
    double hazard = Math.exp(-z * z / 2) * Math.sqrt(2 / Math.PI) / Erfc.value(-z / Math.sqrt(2));
    double mean = z + hazard;
    return new Moments(sigma * mean, (1 - hazard * mean) / (mean * mean), false);
  }

  static Moments lognormal(double mu, double sigma) {
    return new Moments(Math.exp(mu + sigma * sigma / 2), Math.expm1(sigma * sigma), false);
  }

  static Moments weibull(double scale, double shape) {
    if (shape == 1) {
      return gamma(1, scale);
    }
    double logFirst = LogGamma.value(1 + 1 / shape);
    double scv = Math.expm1(LogGamma.value(1 + 2 / shape) - 2 * logFirst);
    return new Moments(scale * Math.exp(logFirst), scv, false);
  }

  /** Moment k is k! start (-T)^-k 1. The mean is NaN if the phases never end. */
  static Moments phaseType(double[] start, double[][] generator) {
    double[] minusOnes = new double[start.length];
    Arrays.fill(minusOnes, -1);
    double[] means = GaussianElimination.solve(generator, minusOnes);
    double[] squares = means.length == 0 ? means : GaussianElimination.solve(generator, means);
    if (squares.length == 0) {
      return new Moments(Double.NaN, 1, false);
    }
    double mean = 0;
    double secondMoment = 0;
    for (int phase = 0; phase < start.length; phase++) {
      mean += start[phase] * means[phase];
      secondMoment -= 2 * start[phase] * squares[phase];
    }
    return of(mean, secondMoment);
  }

  /** An exponential in disguise must come out at exactly 1, or it would lose its exact solver. */
  private static Moments of(double mean, double secondMoment) {
    double scv = secondMoment / (mean * mean) - 1;
    return new Moments(mean, Math.abs(scv - 1) <= ROUNDING ? 1 : scv, false);
  }
}
