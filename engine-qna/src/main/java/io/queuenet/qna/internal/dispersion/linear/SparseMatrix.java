package io.queuenet.qna.internal.dispersion.linear;

/**
 * The entries of a matrix on a plan's pattern.
 *
 * @param diagonal by node
 * @param off by slot, whose entry is in the row of its target; by link if the matrix is symmetric
 */
record SparseMatrix(double[] diagonal, double[] off) {
  SparseMatrix(int nodes, int entries) {
    this(new double[nodes], new double[entries]);
  }
}
