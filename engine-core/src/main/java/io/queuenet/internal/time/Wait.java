package io.queuenet.internal.time;

/** A time that is 0 or else, with some chance, positive. */
public sealed interface Wait {
  double chance();

  double mean();

  /** Returns the SCV of the positive waits. */
  double positiveScv();

  /** Returns the transform of the positive waits, at a point in units of their mean. */
  Complex positiveTransform(Complex z);

  /** Returns P(W > time | W > 0), for a time above 0 in units of the positive waits' mean. */
  double positiveAbove(double time, boolean precise);

  default double variance() {
    return mean() > 0 ? mean() * (mean() / chance()) * (positiveScv() + 1 - chance()) : 0;
  }

  default Complex transform(Complex s) {
    return mean() > 0
        ? positiveTransform(s.times(mean() / chance())).times(chance()).plus(1 - chance())
        : Complex.ONE;
  }

  default double above(double time, boolean precise) {
    return time == 0 || mean() == 0
        ? chance()
        : chance() * positiveAbove(time / (mean() / chance()), precise);
  }

  /** Returns the wait with gamma positive waits that has these moments, or else a longer tail. */
  static Wait fit(double chance, double mean, double variance) {
    if (mean == 0 || chance == 0) {
      return Fitted.NONE;
    }
    double scv = chance * (variance / mean / mean + 1) - 1;
    return new Fitted(
        chance,
        mean,
        scv > Fitted.LEAST_SCV ? Math.min(scv, Fitted.GREATEST_SCV) : Fitted.LEAST_SCV);
  }

  /** A wait whose positive values are gamma. */
  record Fitted(double chance, double mean, double positiveScv) implements Wait {
    public static final Wait NONE = new Fitted(0, 0, 1);

    private static final double LEAST_SCV = 1e-4;
    private static final double GREATEST_SCV = 1e12;

    @Override
    public Complex positiveTransform(Complex z) {
      return z.gammaTransform(positiveScv);
    }

    @Override
    public double positiveAbove(double time, boolean precise) {
      return positiveScv == 1 ? Math.exp(-time) : new Gamma(0, 1, positiveScv).above(time);
    }
  }

  /**
   * A wait whose positive values are, but for their scale, those of M/G/1 at this load: by the
   * Pollaczek-Khinchine formula, a geometric sum of residual services.
   */
  record Queued(double chance, double mean, double load, Service service, double residual)
      implements Wait {

    public static Queued of(double chance, double mean, double load, Service service) {
      return new Queued(chance, mean, load, service, service.residualMoment(1));
    }

    @Override
    public double positiveScv() {
      return load + (1 - load) * (service.residualMoment(2) / (residual * residual) - 1);
    }

    @Override
    public Complex positiveTransform(Complex z) {
      Complex shortfall =
          service.residualShortfall(z.times((1 - load) / (residual * service.mean())));
      return shortfall.complement().over(shortfall.times(load / (1 - load)).plus(1));
    }

    @Override
    public double positiveAbove(double time, boolean precise) {
      return LaplaceInversion.survival(this::positiveTransform, time, precise);
    }
  }
}
