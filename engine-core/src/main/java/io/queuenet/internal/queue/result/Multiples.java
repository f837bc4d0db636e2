package io.queuenet.internal.queue.result;

import io.queuenet.queue.StateDistribution;

/** The number present, where customers come and go in groups of one size. */
public record Multiples(StateDistribution groups, int size) implements StateDistribution {
  @Override
  public double mean() {
    return size * groups.mean();
  }

  @Override
  public double probability(long count) {
    return count % size == 0 ? groups.probability(count / size) : 0;
  }

  @Override
  public double probabilityAbove(long count) {
    return groups.probabilityAbove(Math.floorDiv(count, size));
  }
}
