package io.queuenet.sim.internal.paths;

import org.apache.commons.rng.UniformRandomProvider;

/** A random choice among steps, drawn in constant time by Walker's alias method. */
public final class Choice {
  /** The target that stands for leaving the network. */
  public static final int EXIT = -1;

  /** Each column's own target, followed by its alias. */
  private final int[] targets;

  private final double[] threshold;

  /** Takes weights on any scale, of which some may be 0. */
  public Choice(int[] candidates, double[] weights) {
    int size = 0;
    double total = 0;
    for (double weight : weights) {
      size += weight > 0 ? 1 : 0;
      total += weight;
    }
    targets = new int[2 * size];
    threshold = new double[size];
    for (int i = 0, column = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        targets[2 * column] = candidates[i];
        targets[2 * column + 1] = candidates[i];
        threshold[column++] = weights[i] / total * size;
      }
    }
    level();
  }

  public static Choice of(int target) {
    return new Choice(new int[] {target}, new double[] {1});
  }

  /** Fills each short column from a tall one. The two stacks grow from the ends of one array. */
  private void level() {
    int size = threshold.length;
    int[] stacks = new int[size];
    int shortEnd = 0;
    int tallStart = size;
    for (int column = 0; column < size; column++) {
      stacks[threshold[column] < 1 ? shortEnd++ : --tallStart] = column;
    }
    while (shortEnd > 0 && tallStart < size) {
      int filled = stacks[--shortEnd];
      int donor = stacks[tallStart];
      targets[2 * filled + 1] = targets[2 * donor];
      threshold[donor] -= 1 - threshold[filled];
      if (threshold[donor] < 1) {
        tallStart++;
        stacks[shortEnd++] = donor;
      }
    }
  }

  /** Returns how many candidates had a weight above 0. */
  public int size() {
    return threshold.length;
  }

  /** Returns one of those, in the order given. */
  public int candidate(int index) {
    return targets[2 * index];
  }

  /** Returns the index of a step, or {@link #EXIT}. */
  public int draw(UniformRandomProvider random) {
    if (threshold.length == 1) {
      return targets[0];
    }
    double position = random.nextDouble() * threshold.length;
    int column = (int) position;
    // The sign bit picks the alias; a branch here could not be predicted.
    long sign = Double.doubleToRawLongBits(threshold[column] - (position - column)) >>> 63;
    return targets[2 * column + (int) sign];
  }
}
