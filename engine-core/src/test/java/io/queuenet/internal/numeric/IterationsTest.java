package io.queuenet.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IterationsTest {

  private static final int SIZE = 30;
  private final double[] truth = new SplittableRandom(5).doubles(SIZE, 1, 2).toArray();

  /** Multiplies by the matrix with 1 on its diagonal, and these shares taken off beside it. */
  private static double[] band(double[] x, double below, double above) {
    double[] product = new double[SIZE];
    Arrays.setAll(
        product,
        i -> x[i] - (i > 0 ? below * x[i - 1] : 0) - (i + 1 < SIZE ? above * x[i + 1] : 0));
    return product;
  }

  @Test
  void gmresSolvesUnsymmetricSystemsOneAfterAnother() {
    Gmres gmres = new Gmres(SIZE);
    for (double below : new double[] {0.7, 0.1}) {
      double[] x = band(truth, below, 0.3);
      gmres.solve((in, out) -> System.arraycopy(band(in, below, 0.3), 0, out, 0, SIZE), x, 1e-13);
      assertThat(x).containsExactly(truth, within(1e-10));
    }
  }

  @Test
  void conjugateGradientsSolveASymmetricSystem() {
    assertThat(ConjugateGradients.solve(x -> band(x, 0.5, 0.5), band(truth, 0.5, 0.5), 1e-13))
        .containsExactly(truth, within(1e-10));
    assertThat(ConjugateGradients.solve(x -> x, new double[2], 1e-13)).containsExactly(0, 0);
  }

  /** Returns the change of an iteration that gains only 1%, 10% or 50% a step. */
  private double[] slowChange(double[] x) {
    double[] gain = {0.01, 0.1, 0.5};
    double[] change = new double[SIZE];
    Arrays.setAll(change, i -> gain[i % 3] * (truth[i] - x[i]));
    return change;
  }

  @Test
  void andersonCancelsThreeSlowModesInAFewSteps() {
    Anderson anderson = new Anderson(Anderson.USUAL_DEPTH, 0.7);
    double[] x = Vectors.ones(SIZE);
    for (int step = 0; step < 5; step++) {
      x = anderson.next(x, slowChange(x));
    }
    assertThat(x).containsExactly(truth, within(1e-9));
  }

  @Test
  void logAndersonDoesSoInSinglePrecision() {
    LogAnderson anderson = new LogAnderson(SIZE);
    double[] x = Vectors.ones(SIZE);
    float[] logs = new float[SIZE];
    for (int step = 0; step < 200; step++) {
      double[] change = slowChange(x);
      for (int i = 0; i < SIZE; i++) {
        logs[i] = (float) Math.log1p(change[i] / x[i]);
        x[i] += change[i];
      }
      anderson.improve(x, logs);
    }
    assertThat(x).containsExactly(truth, within(1e-9));
  }
}
