package io.queuenet.internal.time;

/**
 * A service time drawn from one or several classes. Each is constant at SCV 0, gamma up to 1, and
 * above that hyperexponential with two phases of equal mean work, as the simulator draws them.
 */
public final class Service {
  /** Below this size of argument, a transform's distance from its tangent is summed as a series. */
  private static final double SERIES_RADIUS = 0.1;

  private static final int SERIES_TERMS = 17;

  // The gamma parts of the mixture.
  private final double[] share;
  private final double[] partMean;
  private final double[] partScv;
  private final double mean;
  private final double variance;

  /** Mixes classes with these shares, which sum to 1. */
  public Service(double[] shares, double[] means, double[] scvs) {
    int parts = shares.length;
    double sum = 0;
    boolean equal = true;
    for (int i = 0; i < shares.length; i++) {
      parts += scvs[i] > 1 ? 1 : 0;
      sum += shares[i] * means[i];
      equal &= means[i] == means[0];
    }
    // Rounding must not give equal constants a variance.
    mean = equal ? means[0] : sum;
    share = new double[parts];
    partMean = new double[parts];
    partScv = new double[parts];
    double spread = 0;
    int part = 0;
    for (int i = 0; i < shares.length; i++) {
      spread += shares[i] * (means[i] * means[i] * scvs[i] + (means[i] - mean) * (means[i] - mean));
      if (scvs[i] > 1) {
        double rare = 1 / ((scvs[i] + 1) * (1 + Math.sqrt((scvs[i] - 1) / (scvs[i] + 1))));
        setPart(part++, shares[i] * rare, means[i] / (2 * rare), 1);
        setPart(part++, shares[i] * (1 - rare), means[i] / (2 * (1 - rare)), 1);
      } else {
        setPart(part++, shares[i], means[i], scvs[i]);
      }
    }
    variance = spread;
  }

  public static Service of(double mean, double scv) {
    return new Service(new double[] {1}, new double[] {mean}, new double[] {scv});
  }

  private void setPart(int part, double weight, double time, double scv) {
    share[part] = weight;
    partMean[part] = time;
    partScv[part] = scv;
  }

  public int parts() {
    return share.length;
  }

  public double share(int part) {
    return share[part];
  }

  public Service part(int part) {
    return of(partMean[part], partScv[part]);
  }

  public double mean() {
    return mean;
  }

  public double variance() {
    return variance;
  }

  public double secondMoment() {
    return variance + mean * mean;
  }

  /** Returns the time if it never varies, and otherwise 0. */
  public double constant() {
    return variance == 0 ? mean : 0;
  }

  public double chanceOfZero() {
    double chance = 0;
    for (int part = 0; part < share.length; part++) {
      chance += partMean[part] == 0 ? share[part] : 0;
    }
    return chance;
  }

  public Complex transform(Complex s) {
    Complex sum = Complex.ZERO;
    for (int part = 0; part < share.length; part++) {
      sum = sum.plus(s.times(partMean[part]).gammaTransform(partScv[part]).times(share[part]));
    }
    return sum;
  }

  /** Returns a moment of the service that an arrival finds left, over that power of the mean. */
  public double residualMoment(int order) {
    double sum = 0;
    for (int part = 0; part < share.length; part++) {
      double moment = share[part] * partMean[part] / mean;
      for (int k = 1; k <= order; k++) {
        moment *= partMean[part] / mean * (1 + k * partScv[part]);
      }
      sum += moment;
    }
    return sum / (order + 1);
  }

  /** Returns 1 less the transform of the service left, with all its digits where s is small. */
  public Complex residualShortfall(Complex s) {
    Complex sum = Complex.ZERO;
    for (int part = 0; part < share.length; part++) {
      Complex shortfall = gammaShortfall(s.times(partMean[part]), partScv[part]);
      sum = sum.plus(shortfall.times(share[part] * partMean[part] / mean));
    }
    return sum;
  }

  private static Complex gammaShortfall(Complex z, double scv) {
    if (scv == 1) {
      return z.over(z.plus(1));
    }
    if (Math.abs(z.re()) + Math.abs(z.im()) > SERIES_RADIUS) {
      return z.gammaTransform(scv).complement().over(z).complement();
    }
    Complex sum = Complex.ZERO;
    for (int k = SERIES_TERMS; k >= 1; k--) {
      sum = z.times((1 + k * scv) / (k + 1)).times(sum.complement());
    }
    return sum;
  }
}
