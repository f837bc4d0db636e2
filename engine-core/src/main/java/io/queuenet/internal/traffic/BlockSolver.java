package io.queuenet.internal.traffic;

/**
 * Solves the equations of one strongly connected block, in place.
 *
 * <p>A block is a {@link io.queuenet.internal.model.Transitions} without diagonal entries. The
 * diagonal of I − P is never formed by subtraction: it is the sum of the row's moves and its exit.
 * Rows need not sum to 1. Both methods return false, leaving rubbish, if the solution is unbounded.
 */
interface BlockSolver {
  /** Replaces b by the x with x = b + Pᵀx. */
  boolean solve(double[] values);

  /** Replaces r by the t with t = r + P t. */
  boolean solveAdjoint(double[] values);
}
