package io.queuenet.closed.internal.kernel;

/**
 * Consecutive points of one level of the population lattice.
 *
 * @param chains padded to a multiple of {@link LatticeKernel#UNROLLED}
 * @param below at {@code point * chains + chain}, the row of the level before that has one customer
 *     fewer in that chain, or 0 if there is none
 * @param scratch room for one vector per point
 */
public record Points(
    int level, int firstRow, int count, int chains, int[] below, double[] scratch) {
  public boolean isOrigin() {
    return level == 0;
  }
}
