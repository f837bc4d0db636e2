package io.queuenet.internal.traffic;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's traffic equations (1957), x = b + Pᵀx, and their adjoint t = r + P t, solved for one
 * non-negative sparse matrix and any number of right-hand sides, keeping orderings, factors and
 * workspace between them. Not thread-safe.
 *
 * <p>The matrix's {@code exit} must be what each row lacks of 1, to full relative accuracy: it, and
 * not the diagonal entry, fixes the diagonal of I − P. It is negative where a row sums to more than
 * 1. Entries may be 0 or repeated. The matrix is read in place and must not change.
 *
 * <p>Every entry of a solution, however small, has a relative error of about 1e-11 or less. For a
 * right-hand side of mixed signs, that is relative to the solution for its absolute values; on a
 * large mesh such a side costs two solves. The package's description gives the methods.
 */
public final class TrafficEquations {
  /** Up to this size, looking for blocks costs more than it saves. */
  private static final int LARGEST_UNSPLIT = 16;

  /** From this size, a quickly draining mesh is summed in less time than it takes to split it. */
  private static final int SMALLEST_SUMMED = 200;

  private static final int LEAST_MESH_DEGREE = 3;
  private static final double LEAST_MEAN_EXIT = 0.01;

  private final Transitions matrix;
  private final IntFunction<String> names;
  private final Effort effort;
  private final @Nullable DenseElimination whole;
  private @Nullable GaussSeidel gaussSeidel;
  private @Nullable Decomposition blocks;

  /** Prepares to solve on the calling thread, with errors that name row i {@code #i}. */
  public TrafficEquations(Transitions matrix) {
    this(matrix, row -> "#" + row, Execution.SERIAL);
  }

  /**
   * Prepares to solve.
   *
   * @param names gives a row's station, for errors; often {@code network::stationNameOfStop}
   */
  public TrafficEquations(Transitions matrix, IntFunction<String> names, Execution execution) {
    this.matrix = matrix;
    this.names = names;
    this.effort = new Effort(execution);
    DenseElimination dense =
        matrix.size() <= LARGEST_UNSPLIT && !Matrices.hasGain(matrix)
            ? new DenseElimination(matrix)
            : null;
    this.whole = dense != null && dense.isBounded() ? dense : null;
    this.gaussSeidel =
        isDrainingMesh(matrix) ? new GaussSeidel(matrix, new Sweeper(matrix), effort) : null;
  }

  private static boolean isDrainingMesh(Transitions matrix) {
    if (matrix.size() < SMALLEST_SUMMED
        || Matrices.entries(matrix) / matrix.size() < LEAST_MESH_DEGREE) {
      return false;
    }
    double sum = 0;
    for (double exit : matrix.exit()) {
      sum += exit;
    }
    return sum >= LEAST_MEAN_EXIT * matrix.size();
  }

  /** Returns the x with x = b + Pᵀx; see {@link #solveInPlace}. */
  public double[] solve(double[] b) {
    double[] x = b.clone();
    solveInPlace(x);
    return x;
  }

  /**
   * Replaces a finite b by the x with x = b + Pᵀx. Rows that no flow reaches get exactly 0.
   *
   * @throws io.queuenet.error.UnstableException if flow reaches a trap or grows without bound
   * @throws io.queuenet.error.NotConvergedException if no method reaches the accuracy
   */
  public void solveInPlace(double[] values) {
    effort.reset();
    if (whole != null) {
      whole.solve(values, false);
    } else if (!sum(values, false)) {
      blocks().solve(values);
    }
  }

  /** Returns the t with t = r + P t; see {@link #solveAdjointInPlace}. */
  public double[] solveAdjoint(double[] r) {
    double[] t = r.clone();
    solveAdjointInPlace(t);
    return t;
  }

  /**
   * Replaces r by the t with t = r + P t: the total of r that a customer gathers from each row on.
   * It is not finite in rows that lead to a trap where r is not 0. No flow passes such rows if
   * {@link #solve} succeeds, so skip the rows whose flow is 0.
   *
   * @throws io.queuenet.error.NotConvergedException if no method reaches the accuracy
   */
  public void solveAdjointInPlace(double[] values) {
    effort.reset();
    if (whole != null) {
      whole.solve(values, true);
    } else if (!sum(values, true)) {
      blocks().solveAdjoint(values);
    }
  }

  /** Returns the sweeps that the last solve made; 0 if elimination did it all. */
  public int iterations() {
    return effort.sweeps();
  }

  /** Returns the largest relative error that iteration left in a block in the last solve, or 0. */
  public double residual() {
    return effort.error();
  }

  /** Returns, in ascending order, the rows of the loops that have no way out. */
  int[] trapped() {
    return whole != null ? new int[0] : blocks().trapped();
  }

  /** Tries the series on the matrix as it stands; once that has failed, it is not tried again. */
  private boolean sum(double[] values, boolean adjoint) {
    GaussSeidel attempt = gaussSeidel;
    if (attempt == null) {
      return false;
    }
    double[] copy = values.clone();
    effort.startBlock(0, 1);
    if (!Signs.solve(copy, matrix.size(), part -> attempt.solve(part, adjoint) == Outcome.SOLVED)) {
      gaussSeidel = null;
      return false;
    }
    System.arraycopy(copy, 0, values, 0, matrix.size());
    return true;
  }

  private Decomposition blocks() {
    if (blocks == null) {
      blocks = new Decomposition(matrix, names, effort);
    }
    return blocks;
  }
}
