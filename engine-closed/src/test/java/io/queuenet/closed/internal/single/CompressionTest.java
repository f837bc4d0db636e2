package io.queuenet.closed.internal.single;

import static io.queuenet.closed.internal.single.Chains.assertClose;
import static io.queuenet.closed.internal.single.Chains.fixed;
import static io.queuenet.closed.internal.single.Chains.solve;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompressionTest {
  enum Spread {
    UNIFORM,
    TIES,
    NEAR_TIES,
    CLUSTERS,
    TWELVE_DECADES,
    GAPS_OVER_TWELVE_DECADES,
    ONE_GIANT,
    PANEL_EDGES;

    double demand(int station, SplittableRandom random) {
      double u = random.nextDouble();
      return switch (this) {
        case UNIFORM -> 0.1 + 0.9 * u;
        case TIES -> 0.37 * (1 + station % 3);
        case NEAR_TIES -> 7 - 1e-9 * u;
        case CLUSTERS -> (1 - Math.pow(0.1, 1 + station % 5)) * (1 + 1e-7 * u);
        case TWELVE_DECADES -> Math.pow(10, -12 * u);
        case GAPS_OVER_TWELVE_DECADES -> 3 * (1 - Math.pow(10, -12 * u));
        case ONE_GIANT -> station == 0 ? 1 : 1e-12 * u;
        case PANEL_EDGES -> station == 0 ? 1 : 1 - Math.scalb(1.0, -(station % 20));
      };
    }
  }

  @ParameterizedTest
  @EnumSource(Spread.class)
  void agreesWithTheTextbookLoopAtEveryStation(Spread spread) {
    SplittableRandom random = new SplittableRandom(7);
    double[] demand = new double[1001];
    Arrays.setAll(demand, station -> spread.demand(station, random));
    for (int population : new int[] {2, 17, 1023, 8000}) {
      for (double thinkTime : new double[] {0, population}) {
        double[] queue = textbook(demand, thinkTime, population);
        for (Algorithm algorithm : new Algorithm[] {Algorithm.COMPRESSED, Algorithm.MVA}) {
          ChainSolution solution = solve(fixed(population, thinkTime, demand), algorithm);
          assertClose(algorithm + ", N = " + population, solution.customers(), queue, 1e-10);
        }
      }
    }
  }

  @Test
  void isChosenOnlyWhereItIsFaster() {
    double[] demand = new SplittableRandom(1).doubles(1000, 0.1, 1).toArray();
    assertThat(solve(fixed(10_000, 0, demand), Algorithm.AUTO).algorithm())
        .isEqualTo(Algorithm.COMPRESSED);
    assertThat(solve(fixed(10, 0, demand), Algorithm.AUTO).algorithm()).isEqualTo(Algorithm.MVA);
    assertThat(solve(fixed(10_000, 0, 1, 1, 1), Algorithm.AUTO).algorithm())
        .isEqualTo(Algorithm.MVA);
  }

  private static double[] textbook(double[] demand, double thinkTime, int population) {
    double[] queue = new double[demand.length];
    for (int n = 1; n <= population; n++) {
      double cycle = thinkTime;
      for (int i = 0; i < queue.length; i++) {
        queue[i] = demand[i] * (1 + queue[i]);
        cycle += queue[i];
      }
      double throughput = n / cycle;
      for (int i = 0; i < queue.length; i++) {
        queue[i] *= throughput;
      }
    }
    return queue;
  }
}
