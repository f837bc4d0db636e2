package io.queuenet.internal.model;

/**
 * Routing probabilities in compressed sparse rows. A row's entries are positive, distinct and in no
 * particular order, and may include the diagonal.
 *
 * @param start row i's entries are at {@code start[i] .. start[i + 1]}
 * @param exit what each row lacks of 1, free of summation error, and exactly 0 for a full row
 */
public record Transitions(int[] start, int[] target, double[] probability, double[] exit) {
  public int size() {
    return exit.length;
  }
}
