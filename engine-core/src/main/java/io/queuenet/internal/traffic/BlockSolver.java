package io.queuenet.internal.traffic;

/**
 * Solves the equations of one strongly connected block, in place.
 *
 * <p>A block is a {@link io.queuenet.internal.model.Transitions} without diagonal entries. The
 * diagonal of I − P is never formed by subtraction: it is the sum of the row's moves and its exit.
 * Rows need not sum to 1. Arrays may be longer than the block.
 */
interface BlockSolver {
  /**
   * Replaces b by the x with x = b + Pᵀx or, for the adjoint, r by the t with t = r + P t. Returns
   * false, leaving rubbish, if the solution is unbounded.
   */
  boolean solve(double[] values, boolean adjoint);
}
