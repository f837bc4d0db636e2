package io.queuenet.internal.traffic;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The rerouted moves that eliminated groups leave to their parents. Parents follow their children
 * closely, so one stack holds them all and stays in cache.
 */
final class Remainders {
  private final int[] offset;
  private final boolean[] taken;
  private final IntArrayList owners = new IntArrayList();
  private double[] stack = {};
  private int top;

  Remainders(int groups) {
    offset = new int[groups];
    taken = new boolean[groups];
  }

  /** Keeps the square of a front that lies between two indices. */
  void push(int group, double[][] rows, int first, int end) {
    while (!owners.isEmpty() && taken[owners.topInt()]) {
      top = offset[owners.popInt()];
    }
    int size = end - first;
    offset[group] = top;
    owners.add(group);
    stack = DoubleArrays.grow(stack, top + size * size, top);
    for (int row = first; row < end; row++) {
      System.arraycopy(rows[row], first, stack, top, size);
      top += size;
    }
  }

  /** Adds a group's square to a front, at the given rows and columns, and lets go of it. */
  void addTo(int group, double[][] rows, int[] indices, int size) {
    double[] entries = stack;
    for (int from = 0; from < size; from++) {
      double[] row = rows[indices[from]];
      int first = offset[group] + from * size;
      for (int to = 0; to < size; to++) {
        row[indices[to]] += entries[first + to];
      }
    }
    taken[group] = true;
  }
}
