package io.queuenet.sim.internal.engine;

import java.util.Arrays;

/**
 * The next event time of every station and source, in a tournament tree.
 *
 * <p>A key is a time's bits with the lowest replaced by the slot, so that a change costs log n
 * integer minima and no branch. Ties go to the lower slot.
 */
final class Calendar {
  private final double[] time;
  private final long[] tree;
  private final int leaves;

  Calendar(int slots) {
    leaves = Integer.highestOneBit(Math.max(1, slots - 1)) * 2;
    time = new double[leaves];
    tree = new long[2 * leaves];
    Arrays.fill(time, Double.POSITIVE_INFINITY);
    shift(0);
  }

  int firstSlot() {
    return (int) tree[1] & (leaves - 1);
  }

  double time(int slot) {
    return time[slot];
  }

  /** Returns the least difference in time, near a given one, that is sure to be ordered rightly. */
  double resolution(double near) {
    return Math.ulp(near) * leaves;
  }

  void set(int slot, double due) {
    time[slot] = due;
    long[] keys = tree;
    long key = key(slot);
    int node = leaves + slot;
    keys[node] = key;
    while (node > 1) {
      long difference = keys[node ^ 1] - key;
      key += difference & (difference >> 63);
      node >>= 1;
      keys[node] = key;
    }
  }

  /** Moves the origin of time forward. */
  void shift(double by) {
    for (int slot = 0; slot < leaves; slot++) {
      time[slot] = Math.max(0, time[slot] - by);
      tree[leaves + slot] = key(slot);
    }
    for (int node = leaves - 1; node > 0; node--) {
      tree[node] = Math.min(tree[2 * node], tree[2 * node + 1]);
    }
  }

  private long key(int slot) {
    return (Double.doubleToRawLongBits(time[slot]) & -leaves) | slot;
  }
}
