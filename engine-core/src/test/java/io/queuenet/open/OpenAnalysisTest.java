package io.queuenet.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnstableException;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.Measure;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class OpenAnalysisTest {
  private static final int MOST = 36;

  /** Customers enter a at rate 0.3; 60% go on to b, and a quarter of those come back. */
  private static Network pair(Consumer<StationBuilder> a, Consumer<StationBuilder> b) {
    return Network.builder()
        .station("a", a)
        .station("b", b)
        .customerClass(
            "x", c -> c.arrivals("a", 0.3).routing("a", "b", 0.6).routing("b", "a", 0.25))
        .build();
  }

  /** Returns the steady state of the pair's Markov chain, cut off far out, by uniformisation. */
  private static double[][] chain(IntToDoubleFunction rateA, IntToDoubleFunction rateB) {
    double[][] state = new double[MOST + 1][MOST + 1];
    state[0][0] = 1;
    for (int step = 0; step < 4000; step++) {
      double[][] next = new double[MOST + 1][MOST + 1];
      for (int a = 0; a <= MOST; a++) {
        for (int b = 0; b <= MOST; b++) {
          double tick = state[a][b] / 14;
          double doneA = a == 0 ? 0 : rateA.applyAsDouble(a) * tick;
          double doneB = b == 0 ? 0 : rateB.applyAsDouble(b) * tick;
          next[a][b] += state[a][b] - 0.3 * tick - doneA - doneB;
          next[Math.min(MOST, a + 1)][b] += 0.3 * tick;
          next[Math.max(0, a - 1)][b] += 0.4 * doneA;
          next[Math.max(0, a - 1)][Math.min(MOST, b + 1)] += 0.6 * doneA;
          next[a][Math.max(0, b - 1)] += 0.75 * doneB;
          next[Math.min(MOST, a + 1)][Math.max(0, b - 1)] += 0.25 * doneB;
        }
      }
      state = next;
    }
    return state;
  }

  private static void checkAgainst(double[][] chain, Network network) {
    OpenAnalysis solved = OpenAnalysis.of(network);
    double[] customers = new double[2];
    for (int a = 0; a <= MOST; a++) {
      assertThat(solved.marginalProbability(station(solved, 0), a))
          .isCloseTo(Arrays.stream(chain[a]).sum(), within(1e-11));
      for (int b = 0; b <= MOST; b++) {
        assertThat(solved.jointProbability(a, b)).isCloseTo(chain[a][b], within(1e-11));
        customers[0] += a * chain[a][b];
        customers[1] += b * chain[a][b];
      }
    }
    assertThat(solved.result().values(Measure.CUSTOMERS)).containsExactly(customers, within(1e-10));
    assertThat(solved.expectedTime(firstClass(solved), station(solved, 0)))
        .isCloseTo((customers[0] + customers[1]) / 0.3, within(1e-9));
  }

  @Test
  void matchesTheMarkovChainOfAPoolAndALoadDependentStation() {
    double[] speedup = {0.2, 1.5, 0.8};
    checkAgainst(
        chain(n -> Math.min(n, 3) / 2.0, n -> speedup[Math.min(n, 3) - 1]),
        pair(s -> s.serviceTime(2).servers(3), s -> s.serviceTime(1).speedup(speedup)));
  }

  @Test
  void matchesTheMarkovChainOfAServerAndADelay() {
    checkAgainst(
        chain(n -> 2, n -> n / 4.0),
        pair(s -> s.serviceTime(0.5), s -> s.serviceTime(4).servers(Network.INFINITE_SERVERS)));
  }

  @Test
  void theProbabilitiesOfAHugePoolSumToOne() {
    OpenAnalysis pool =
        OpenAnalysis.of(
            Network.fromArrays(new double[] {1})
                .servers(new int[] {100_000})
                .openClass(99_800, new double[] {1})
                .build());
    double sum = 0;
    for (int customers = 97_000; customers < 116_000; customers++) {
      sum += pool.marginalProbability(station(pool, 0), customers);
    }
    assertThat(sum).isCloseTo(1, within(1e-12));
    assertThat(pool.logMarginalProbability(station(pool, 0), 0)).isCloseTo(-99_800, within(1.0));
  }

  @Test
  void theLogarithmSurvivesWhereTheProbabilityUnderflows() {
    double[] ones = new double[2000];
    Arrays.fill(ones, 1);
    OpenAnalysis solved = OpenAnalysis.of(Network.fromArrays(ones).openClass(0.5, ones).build());
    assertThat(solved.jointProbability(new int[2000])).isZero();
    assertThat(solved.logJointProbability(new int[2000]))
        .isCloseTo(2000 * Math.log(0.5), withinPercentage(1e-10));
  }

  @Test
  void timesACustomerWhoEntersWhereNobodyElseDoes() {
    OpenAnalysis solved =
        OpenAnalysis.of(
            Network.builder()
                .station("main", s -> s.serviceTime(1))
                .station("side", s -> s.serviceTime(3).discipline(Discipline.PS))
                .station("trap", s -> s.serviceTime(1))
                .customerClass(
                    "x",
                    c ->
                        c.arrivals("main", 0.5)
                            .routing("side", "main", 0.5)
                            .routing("trap", "trap", 1))
                .build());
    assertThat(solved.expectedTime(firstClass(solved), station(solved, 1))).isEqualTo(3 + 0.5 * 2);
    assertThat(solved.marginalProbability(station(solved, 1), 0)).isEqualTo(1);
    assertThatThrownBy(() -> solved.expectedTime(firstClass(solved), station(solved, 2)))
        .isInstanceOf(UnstableException.class);
  }

  @Test
  void refusesWhatItCannotAnswerExactly() {
    Consumer<StationBuilder> plain = s -> s.serviceTime(1);
    assertThatThrownBy(() -> OpenAnalysis.of(pair(plain, s -> s.serviceTime(1).serviceScv(2))))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContainingAll("no product form", "'b'");
    OpenAnalysis solved = OpenAnalysis.of(pair(plain, plain));
    assertThatThrownBy(() -> solved.marginalProbability("absent", 0))
        .isInstanceOf(InvalidModelException.class);
    assertThatThrownBy(() -> solved.marginalProbability(station(solved, 0), -1))
        .isInstanceOf(InvalidModelException.class);
    assertThatThrownBy(() -> solved.jointProbability(1)).isInstanceOf(InvalidModelException.class);
  }

  private static String station(OpenAnalysis solved, int index) {
    return solved.result().network().stationNames().get(index);
  }

  private static String firstClass(OpenAnalysis solved) {
    return solved.result().network().classNames().get(0);
  }
}
