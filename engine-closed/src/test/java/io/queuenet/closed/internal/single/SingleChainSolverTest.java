package io.queuenet.closed.internal.single;

import static io.queuenet.closed.internal.single.Chains.assertClose;
import static io.queuenet.closed.internal.single.Chains.fixed;
import static io.queuenet.closed.internal.single.Chains.pools;
import static io.queuenet.closed.internal.single.Chains.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.SolveInterruptedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SingleChainSolverTest {
  @Test
  void matchesTheMarkovChain() {
    for (int seed = 0; seed < 150; seed++) {
      SingleChain chain = Chains.random(seed, 3, 6);
      if (Arrays.stream(chain.demand()).anyMatch(demand -> demand == 0)) {
        continue;
      }
      MarkovChain exact = new MarkovChain(chain);
      for (Algorithm algorithm : Algorithm.values()) {
        ChainSolution solution = solve(chain, algorithm);
        assertClose("X, seed " + seed, solution.throughput(), exact.throughput(), 1e-12);
        for (int i = 0; i < chain.stations(); i++) {
          assertClose("Q, seed " + seed, solution.customers()[i], exact.excess(i, 0), 1e-12);
          double waiting = exact.excess(i, chain.servers()[i]);
          assertClose("waiting, seed " + seed, solution.waiting()[i], waiting, 1e-12);
        }
      }
    }
  }

  @Test
  void matchesDecimalConvolution() {
    for (int seed = 0; seed < 150; seed++) {
      assertExact("seed " + seed, Chains.random(seed, 7, 30));
    }
    for (int seed = 1000; seed < 1008; seed++) {
      assertExact("seed " + seed, Chains.random(seed, 4, 300));
    }
  }

  @Test
  void solvesAStationThatThrashesBesideOneThatIsBusy() {
    SingleChain chain = pools(300, 40, new double[] {1, 1.8, 0.3}, 1, 4, 1);
    chain.speedup()[0] = new double[300];
    Arrays.setAll(chain.speedup()[0], n -> n < 150 ? 1e3 : 5.2e-3);
    assertExact("two modes", chain);
  }

  @Test
  void keepsTheDigitsOfAWaitingLineThatHardlyEverForms() {
    SingleChain chain = pools(100, 0, new double[] {1, 1, 1e-9}, 1, 64, 2);
    assertThat(solve(chain, Algorithm.AUTO).waiting()[1]).isStrictlyBetween(0.0, 1e-80);
    assertExact("light pools", chain);
  }

  @Test
  void solvesTiedPools() {
    assertExact("ties", pools(250, 3, new double[] {2, 16, 1, 8}, 2, 16, 1, 8));
  }

  static void assertExact(String name, SingleChain chain) {
    DecimalConvolution exact = new DecimalConvolution(chain);
    int population = chain.population();
    double[] curve = new double[population + 1];
    Arrays.setAll(curve, exact::throughput);
    assertClose(name, SingleChainSolver.throughputCurve(chain, Execution.SERIAL), curve, 1e-12);
    List<ChainSolution> solutions =
        Arrays.stream(Algorithm.values()).map(algorithm -> solve(chain, algorithm)).toList();
    for (int i = 0; i < chain.stations(); i++) {
      double customers = exact.excess(i, 0, population).doubleValue();
      double waiting = exact.excess(i, chain.servers()[i], population).doubleValue();
      double busy = Arrays.stream(exact.marginal(i)).skip(1).sum();
      for (ChainSolution solution : solutions) {
        String what = name + ", " + solution.algorithm() + ", station " + i;
        assertClose("X, " + what, solution.throughput(), curve[population], 1e-12);
        assertClose("Q, " + what, solution.customers()[i], customers, 1e-12);
        assertClose("waiting, " + what, solution.waiting()[i], waiting, 1e-11);
        if (chain.speedup()[i].length > 0) {
          assertClose("busy, " + what, solution.busyProbability()[i], busy, 1e-12);
        }
        assertThat(solution.logConstant() - exact.logConstant(population)).isBetween(-1e-10, 1e-10);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void answersTheEdgeCases(Algorithm algorithm) {
    ChainSolution nobody = solve(fixed(0, 0, 1, 2), algorithm);
    assertThat(nobody.throughput()).isZero();
    assertThat(nobody.customers()).containsExactly(0, 0);

    int delay = Network.INFINITE_SERVERS;
    ChainSolution delays = solve(pools(600, 3, new double[] {1, 2}, delay, delay), algorithm);
    assertClose("delays", delays.customers(), new double[] {100, 200}, 1e-14);
    assertThat(delays.waiting()).containsExactly(0, 0);

    ChainSolution thinking = solve(fixed(8, 2, 0, 0), algorithm);
    assertClose("thinking", thinking.throughput(), 4, 1e-14);
    assertThat(thinking.customers()).containsExactly(0, 0);

    assertClose("no stations", solve(fixed(800, 2), algorithm).throughput(), 400, 1e-14);
    assertThat(SingleChainSolver.seconds(fixed(800, 2), algorithm)).isLessThan(1);

    assertThatThrownBy(() -> solve(fixed(1, 0, 0), algorithm))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("no service");
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void solvesABalancedNetworkInAnyUnit(Algorithm algorithm) {
    for (double unit : new double[] {1e-300, 1e-6, 1, 1e6, 1e300}) {
      double[] demand = new double[1000];
      Arrays.fill(demand, unit);
      ChainSolution solution = solve(fixed(3000, 0, demand), algorithm);
      assertClose("X", solution.throughput(), 3000 / (3999 * unit), 1e-11);
      Arrays.fill(demand, 3);
      assertClose("Q", solution.customers(), demand, 1e-10);
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void answersABillionCustomersAsAnOpenNetworkFedByTheBottleneck(Algorithm algorithm) {
    SingleChain chain = pools(1_000_000_000, 500, new double[] {0.5, 8, 1}, 1, 8, 2);
    ChainSolution solution = solve(chain, algorithm);
    assertClose("X", solution.throughput(), 1, 1e-14);
    double[] customers = {1, 1e9 - 500 - 1 - 4.0 / 3, 4.0 / 3};
    assertClose("Q", solution.customers(), customers, 1e-13);
    assertClose(
        "waiting", solution.waiting(), new double[] {0.5, customers[1] - 8, 1.0 / 3}, 1e-13);
  }

  @Test
  void refusesAtOnceWhatWouldTakeTooLong() {
    double[] demand = new SplittableRandom(1).doubles(200_000, 0.1, 1).toArray();
    SingleChain chain = fixed(10_000_000, 1e7, demand);
    assertThat(SingleChainSolver.seconds(chain, Algorithm.AUTO)).isLessThan(1);
    assertThatThrownBy(() -> solve(chain, Algorithm.MVA))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("use the method auto");
    SingleChain longest = fixed(Integer.MAX_VALUE, 0, 1, 1);
    assertThatThrownBy(() -> SingleChainSolver.throughputCurve(longest, Execution.SERIAL))
        .isInstanceOf(TooLargeException.class);
  }

  @Test
  void reportsProgressAndStopsOnInterrupt() {
    SingleChain chain = fixed(1_000_000_000, 0, 1, 1);
    List<Double> heard = new ArrayList<>();
    Execution interrupting =
        new Execution(
            1,
            null,
            done -> {
              heard.add(done);
              if (heard.size() == 3) {
                Thread.currentThread().interrupt();
              }
            });
    assertThatThrownBy(() -> SingleChainSolver.solve(chain, Algorithm.AUTO, interrupting))
        .isInstanceOf(SolveInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(heard).hasSize(3).isSorted().allMatch(done -> done > 0 && done < 1);
  }
}
