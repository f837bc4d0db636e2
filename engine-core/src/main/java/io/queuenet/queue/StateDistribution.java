package io.queuenet.queue;

/**
 * The distribution of the number of customers present, those in service included. Where classes
 * share circuits, it counts the circuits in use.
 *
 * <p>Instances are immutable. Only queuenet implements this interface, and it may gain methods.
 */
public interface StateDistribution {
  /** Returns the mean. */
  double mean();

  /** Returns the chance of exactly this count. */
  double probability(long count);

  /** Returns the chance of more than this count. */
  double probabilityAbove(long count);
}
