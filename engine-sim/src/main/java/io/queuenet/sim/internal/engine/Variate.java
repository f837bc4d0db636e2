package io.queuenet.sim.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * Random times with mean 1 and a given SCV: constant at 0, gamma below 1, exponential at 1, and
 * above 1 two exponential phases that each contribute half of the mean.
 */
final class Variate {
  /** A smaller SCV changes no double. */
  private static final double CONSTANT = 1e-34;

  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final @Nullable ContinuousSampler gamma;
  private final double scv;
  private final double slowProbability;

  /** The fast phase's mean, then the slow one's. */
  private final double[] phaseMeans;

  Variate(UniformRandomProvider random, double scv) {
    this.random = random;
    this.scv = scv;
    exponential = ZigguratSampler.Exponential.of(random);
    gamma =
        scv > CONSTANT && scv < 1
            ? AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / scv, scv)
            : null;
    slowProbability = scv > 1 ? 1 / (scv + 1) / (1 + Math.sqrt((scv - 1) / (scv + 1))) : 0.5;
    phaseMeans = new double[] {0.5 / (1 - slowProbability), 0.5 / slowProbability};
  }

  double draw() {
    if (scv < 1) {
      return gamma == null ? 1 : gamma.sample();
    }
    double time = exponential.sample();
    if (scv > 1) {
      long slow = Double.doubleToRawLongBits(random.nextDouble() - slowProbability) >>> 63;
      time *= phaseMeans[(int) slow];
    }
    return time;
  }
}
