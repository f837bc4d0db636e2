package io.queuenet.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class GaussianEliminationTest {
  @Test
  void recoversAPlantedSolutionDespiteZerosOnTheDiagonal() {
    Random random = new Random(1);
    for (int size = 2; size <= 20; size++) {
      double[] planted = random.doubles(size).toArray();
      double[][] matrix = new double[size][size];
      double[] right = new double[size];
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          matrix[row][column] = row == column ? 0 : random.nextGaussian();
          right[row] += matrix[row][column] * planted[column];
        }
      }
      assertThat(GaussianElimination.solve(matrix, right)).containsExactly(planted, within(1e-10));
    }
  }

  @Test
  void aSingularSystemHasNoSolution() {
    assertThat(GaussianElimination.solve(new double[][] {{1, 2}, {2, 4}}, new double[] {1, 2}))
        .isEmpty();
  }
}
