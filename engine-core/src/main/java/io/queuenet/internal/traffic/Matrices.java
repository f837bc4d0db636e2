package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;

/** Small operations on sparse matrices, whose arrays may be longer than their entries. */
final class Matrices {
  private Matrices() {}

  static int entries(Transitions matrix) {
    return matrix.start()[matrix.size()];
  }

  /** Tells whether some node creates flow, which shows as a negative exit. */
  static boolean hasGain(Transitions matrix) {
    for (double exit : matrix.exit()) {
      if (exit < 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns all that leaves each node: the diagonal of I − P. */
  static double[] pivots(Transitions block) {
    int[] start = block.start();
    int[] target = block.target();
    double[] probability = block.probability();
    double[] pivot = new double[block.size()];
    for (int node = 0; node < pivot.length; node++) {
      double sum = 0;
      for (int move = start[node]; move < start[node + 1]; move++) {
        sum += target[move] == node ? 0 : probability[move];
      }
      pivot[node] = sum + block.exit()[node];
    }
    return pivot;
  }

  /** Returns the matrix without its zero entries; the same object if it has none. */
  static Transitions withoutZeros(Transitions matrix) {
    double[] probability = matrix.probability();
    int entries = entries(matrix);
    int zeros = 0;
    for (int move = 0; move < entries; move++) {
      if (probability[move] == 0) {
        zeros++;
      }
    }
    if (zeros == 0) {
      return matrix;
    }
    int[] start = new int[matrix.size() + 1];
    int[] target = new int[entries - zeros];
    double[] kept = new double[entries - zeros];
    int count = 0;
    for (int node = 0; node < matrix.size(); node++) {
      for (int move = matrix.start()[node]; move < matrix.start()[node + 1]; move++) {
        if (probability[move] != 0) {
          target[count] = matrix.target()[move];
          kept[count++] = probability[move];
        }
      }
      start[node + 1] = count;
    }
    return new Transitions(start, target, kept, matrix.exit());
  }
}
