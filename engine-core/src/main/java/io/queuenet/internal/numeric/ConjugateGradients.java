package io.queuenet.internal.numeric;

import static io.queuenet.internal.numeric.Vectors.addMultiple;
import static io.queuenet.internal.numeric.Vectors.dot;

import io.queuenet.internal.Execution;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Conjugate gradients, for a symmetric positive definite matrix known only by its products. */
public final class ConjugateGradients {
  private ConjugateGradients() {}

  /** Returns the solution, to a relative residual or as near as four steps per unknown get. */
  public static double[] solve(UnaryOperator<double[]> matrix, double[] right, double tolerance) {
    double[] solution = new double[right.length];
    double[] residual = right.clone();
    double[] direction = right.clone();
    double size = dot(residual, residual);
    double enough = size * tolerance * tolerance;
    for (int step = 0; step < 4 * right.length && size > enough; step++) {
      Execution.checkInterrupt();
      double[] product = matrix.apply(direction);
      double length = size / dot(direction, product);
      addMultiple(solution, length, direction);
      addMultiple(residual, -length, product);
      double shrink = dot(residual, residual) / size;
      size *= shrink;
      Arrays.setAll(direction, k -> residual[k] + shrink * direction[k]);
    }
    return solution;
  }
}
