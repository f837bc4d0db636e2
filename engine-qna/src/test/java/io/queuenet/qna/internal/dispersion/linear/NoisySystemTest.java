package io.queuenet.qna.internal.dispersion.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.internal.model.Transitions;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** Compares with the dense inverse. */
class NoisySystemTest {
  private final Random random = new Random(5);

  @Test
  void smallSystemsAreExactWhateverTheirPattern() {
    for (int size = 1; size <= Planner.SMALL; size++) {
      int nodes = size;
      assertThat(check(size, 1 + size % 6, (from, k) -> random.nextInt(nodes), 1e-11)).isZero();
    }
  }

  @Test
  void ringsHubsAndClustersAreExactAtAnySize() {
    assertThat(check(150, 2, (from, k) -> (from + (k == 0 ? 1 : 149)) % 150, 1e-11)).isZero();
    assertThat(check(150, 2, (from, k) -> k, 1e-11)).isZero();
    IntBinaryOperator clusters = (from, k) -> k < 9 ? from / 10 * 10 + k + 1 : (from + 1) % 150;
    assertThat(check(150, 10, clusters, 1e-11)).isZero();
  }

  @Test
  void wellMixedSystemsAreCloseByIteration() {
    assertThat(check(300, 5, (from, k) -> random.nextInt(300), 0.06)).isPositive();
  }

  @Test
  void returnsFromEliminatedNodesAndNeighboursSurviveTheIteration() {
    // Nodes 0 to 119 form a two-way core; each of the rest hangs between two of them.
    int[] offsets = {1, 119, 11, 109, 37, 83};
    IntBinaryOperator target =
        (from, k) ->
            from >= 120 ? (from + k % 2) % 120 : k < 6 ? (from + offsets[k]) % 120 : from + 120;
    assertThat(check(240, 7, target, 0.06)).isPositive();
  }

  @Test
  void aLongChainWithWeakSideMovesConvergesInAnyNumbering() {
    int size = 2003;
    Transitions routing =
        new Transitions(
            new int[size + 1], new int[4 * size], new double[4 * size], new double[size]);
    for (int move = 0; move < 4 * size; move++) {
      boolean main = move % 4 == 0;
      routing.start()[move / 4 + 1] = move + 1;
      routing.target()[move] = main ? (move / 4 + 777) % size : random.nextInt(size);
      routing.probability()[move] = main ? 0.999 : 1e-7;
    }
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    double[] noise = new double[size];
    noise[0] = 1;
    NoisySystem system = new NoisySystem(routing, routing.probability());
    system.respond(ones);
    double expected = Math.pow(0.999, 2 * 1500) / (1 - Math.pow(0.999, 2 * size));
    assertThat(system.variances(noise)[1500 * 777 % size]).isCloseTo(expected, within(1e-4));
    assertThat(system.residual()).isLessThan(1e-6);
  }

  /** Returns the sweeps needed. */
  private int check(int size, int moves, IntBinaryOperator target, double tolerance) {
    Transitions routing =
        new Transitions(
            new int[size + 1], new int[size * moves], new double[size * moves], new double[size]);
    for (int move = 0; move < size * moves; move++) {
      routing.start()[move / moves + 1] = move + 1;
      routing.target()[move] = target.applyAsInt(move / moves, move % moves);
      routing.probability()[move] = (0.6 + 0.39 * random.nextDouble()) / moves;
    }
    NoisySystem system = new NoisySystem(routing, routing.probability());
    for (int solve = 0; solve < 2; solve++) {
      double[] gain = random.doubles(size, 0.5, 1).toArray();
      double[] noise = random.doubles(size, -1, 2).toArray();
      double[] response = system.respond(gain);
      double[] variance = system.variances(noise);
      DMatrixRMaj inverse = inverse(routing, gain);
      for (int i = 0; i < size; i++) {
        double expected = 0;
        double scale = 0;
        for (int j = 0; j < size; j++) {
          expected += inverse.get(i, j) * inverse.get(i, j) * noise[j];
          scale += inverse.get(i, j) * inverse.get(i, j) * 2;
        }
        assertThat(response[i]).isCloseTo(inverse.get(i, i), within(tolerance * response[i]));
        assertThat(variance[i]).isCloseTo(expected, within(tolerance * scale));
      }
    }
    assertThat(system.residual()).isLessThan(1e-6);
    return system.sweeps();
  }

  private static DMatrixRMaj inverse(Transitions routing, double[] gain) {
    DMatrixRMaj matrix = CommonOps_DDRM.identity(gain.length);
    for (int from = 0; from < gain.length; from++) {
      for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
        int to = routing.target()[move];
        matrix.add(to, from, -gain[to] * routing.probability()[move]);
      }
    }
    CommonOps_DDRM.invert(matrix);
    return matrix;
  }
}
