package io.queuenet.internal.numeric;

import static io.queuenet.internal.numeric.Vectors.addMultiple;
import static io.queuenet.internal.numeric.Vectors.dot;

import io.queuenet.internal.Execution;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** GMRES (Saad and Schultz) for a matrix known only by its products, without restarts. */
public final class Gmres {
  private static final int MOST_DIRECTIONS = 300;

  private final int size;
  private final int limit;

  /** Rows of these two are allocated when first needed, and kept. */
  private final double[][] basis;

  private final double[][] triangle;
  private final double[] cosine;
  private final double[] sine;
  private final double[] target;

  public Gmres(int size) {
    this.size = size;
    this.limit = Math.min(size, MOST_DIRECTIONS);
    this.basis = new double[limit + 1][];
    this.triangle = new double[limit][];
    this.cosine = new double[limit];
    this.sine = new double[limit];
    this.target = new double[limit + 1];
    basis[0] = new double[size];
  }

  /**
   * Replaces a right-hand side by the solution, to a relative residual or as near as it gets.
   *
   * @param product writes the matrix times its first argument into its second
   */
  public void solve(BiConsumer<double[], double[]> product, double[] vector, double tolerance) {
    System.arraycopy(vector, 0, basis[0], 0, size);
    target[0] = normalize(basis[0]);
    double goal = tolerance * target[0];
    int used = 0;
    while (used < limit && Math.abs(target[used]) > goal) {
      Execution.checkInterrupt();
      if (triangle[used] == null) {
        basis[used + 1] = new double[size];
        triangle[used] = new double[used + 1];
      }
      product.accept(basis[used], basis[used + 1]);
      extend(used++);
    }
    Arrays.fill(vector, 0);
    for (int column = used - 1; column >= 0; column--) {
      double amount = target[column] / triangle[column][column];
      for (int row = 0; row < column; row++) {
        target[row] -= amount * triangle[column][row];
      }
      addMultiple(vector, amount, basis[column]);
    }
  }

  /** Orthogonalises the newest direction, and rotates its column into the triangle. */
  private void extend(int last) {
    double[] column = triangle[last];
    double[] direction = basis[last + 1];
    for (int row = 0; row <= last; row++) {
      column[row] = dot(direction, basis[row]);
      addMultiple(direction, -column[row], basis[row]);
    }
    double below = normalize(direction);
    for (int row = 0; row < last; row++) {
      double upper = cosine[row] * column[row] + sine[row] * column[row + 1];
      column[row + 1] = cosine[row] * column[row + 1] - sine[row] * column[row];
      column[row] = upper;
    }
    double length = Math.sqrt(column[last] * column[last] + below * below);
    cosine[last] = column[last] / length;
    sine[last] = below / length;
    column[last] = length;
    target[last + 1] = -sine[last] * target[last];
    target[last] *= cosine[last];
  }

  private static double normalize(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    for (int index = 0; index < vector.length && length > 0; index++) {
      vector[index] /= length;
    }
    return length;
  }
}
