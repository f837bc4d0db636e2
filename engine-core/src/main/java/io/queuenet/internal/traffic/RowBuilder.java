package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import java.util.Arrays;

/** Builds a block row by row, adding up repeated moves and dropping those to the row itself. */
final class RowBuilder {
  private final int[] start;
  private final int[] target;
  private final double[] probability;
  private final double[] exit;

  /** Where each column was last written; stale if that is before the current row. */
  private final int[] slot;

  private int row;
  private int count;

  RowBuilder(int size, int mostEntries) {
    start = new int[size + 1];
    target = new int[mostEntries];
    probability = new double[mostEntries];
    exit = new double[size];
    slot = new int[size];
    Arrays.fill(slot, -1);
  }

  /** Adds to an entry of the current row, and returns its index, or -1 on the diagonal. */
  int add(int column, double value) {
    if (column == row) {
      return -1;
    }
    int entry = slot[column];
    if (entry < start[row]) {
      entry = count++;
      slot[column] = entry;
      target[entry] = column;
    }
    probability[entry] += value;
    return entry;
  }

  void endRow(double rowExit) {
    exit[row++] = rowExit;
    start[row] = count;
  }

  Transitions build() {
    return count > target.length / 3
        ? new Transitions(start, target, probability, exit)
        : new Transitions(
            start, Arrays.copyOf(target, count), Arrays.copyOf(probability, count), exit);
  }
}
