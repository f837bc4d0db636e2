package io.queuenet.result;

/**
 * The distribution of a wait or a response time, in the model's time unit.
 *
 * <p>Instances are immutable and safe to share between threads. Only queuenet implements this
 * interface, and it may gain methods.
 */
public interface TimeDistribution {
  /** Returns the mean, which agrees with the result that the distribution came from. */
  double mean();

  /** Returns the variance. */
  double variance();

  /**
   * Returns the chance of a time longer than this. For a wait, {@code probabilityAbove(0)} is the
   * probability of waiting.
   *
   * @throws io.queuenet.error.InvalidModelException if the time is negative or not finite
   */
  double probabilityAbove(double time);

  /**
   * Returns the shortest time that so many percent of the customers do not exceed.
   *
   * @param percent above 0 and at most 99.9999; 95 asks for the 95th percentile
   * @throws io.queuenet.error.InvalidModelException if it is outside that range
   */
  double percentile(double percent);

  /**
   * Tells whether theory makes the whole distribution exact for this very model. Its probabilities
   * are then computed to about 1e-8, or 1e-4 just beside a kink left by constant service times.
   */
  boolean exact();
}
