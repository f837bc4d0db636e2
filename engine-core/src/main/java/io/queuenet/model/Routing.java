package io.queuenet.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.draft.ClassDraft;

/** An immutable sparse matrix of routing probabilities, by station index. */
public final class Routing {
  private final int[] rowStart;
  private final int[] targets;
  private final double[] probabilities;

  private Routing(int[] rowStart, int[] targets, double[] probabilities) {
    this.rowStart = rowStart;
    this.targets = targets;
    this.probabilities = probabilities;
  }

  /**
   * Copies a matrix in compressed sparse rows. The moves from station i are the entries from {@code
   * rowStart[i]} up to {@code rowStart[i + 1]}, in any order. What a row lacks of 1 leaves the
   * network.
   *
   * @throws InvalidModelException if the arrays do not form a square matrix
   */
  public static Routing ofRows(int[] rowStart, int[] targets, double[] probabilities) {
    Routing routing = new Routing(rowStart.clone(), targets.clone(), probabilities.clone());
    routing.checkShape();
    return routing;
  }

  private void checkShape() {
    int stations = stationCount();
    if (stations < 0 || rowStart[0] != 0 || rowStart[stations] != targets.length) {
      throw new InvalidModelException("rowStart", "must run from 0 to the number of targets");
    }
    if (probabilities.length != targets.length) {
      throw new InvalidModelException("probabilities", "must be as many as the targets");
    }
    for (int row = 0; row < stations; row++) {
      if (rowStart[row] > rowStart[row + 1]) {
        throw new InvalidModelException("rowStart", "decreases after row " + row);
      }
    }
    for (int target : targets) {
      if (target < 0 || target >= stations) {
        throw new InvalidModelException("targets", target + " is not a station's index");
      }
    }
  }

  /** Returns a copy of the offsets at which each station's moves begin, and then their end. */
  public int[] rowStart() {
    return rowStart.clone();
  }

  /** Returns a copy of the stations that the moves lead to. */
  public int[] targets() {
    return targets.clone();
  }

  /** Returns a copy of the moves' probabilities. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  int stationCount() {
    return rowStart.length - 1;
  }

  void copyTo(ClassDraft draft) {
    draft.reserveMoves(targets.length);
    for (int row = 0; row < stationCount(); row++) {
      for (int move = rowStart[row]; move < rowStart[row + 1]; move++) {
        draft.routing(row, targets[move], probabilities[move]);
      }
    }
  }
}
