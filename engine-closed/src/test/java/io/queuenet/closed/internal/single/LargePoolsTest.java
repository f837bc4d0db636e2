package io.queuenet.closed.internal.single;

import static io.queuenet.closed.internal.single.Chains.assertClose;
import static io.queuenet.closed.internal.single.Chains.pools;
import static io.queuenet.closed.internal.single.Chains.solve;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.Execution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargePoolsTest {
  private static final MathContext DIGITS = new MathContext(25);

  @ParameterizedTest
  @ValueSource(ints = {10_001, 19_000, 19_900, 20_000, 20_500, 30_000})
  void aPoolOfTenThousandServersMatchesItsBirthDeathChain(int population) {
    int servers = 10_000;
    BigDecimal weight = BigDecimal.ONE;
    BigDecimal total = BigDecimal.ONE;
    BigDecimal customers = BigDecimal.ZERO;
    BigDecimal waiting = BigDecimal.ZERO;
    for (int n = 1; n <= population; n++) {
      BigDecimal arrivals = BigDecimal.valueOf(population - n + 1L);
      weight = weight.multiply(arrivals).divide(BigDecimal.valueOf(Math.min(n, servers)), DIGITS);
      total = total.add(weight, DIGITS);
      customers = customers.add(weight.multiply(BigDecimal.valueOf(n)), DIGITS);
      waiting = waiting.add(weight.multiply(BigDecimal.valueOf(Math.max(0, n - servers))), DIGITS);
    }
    for (Algorithm algorithm : Algorithm.values()) {
      ChainSolution pool = solve(pools(population, 3, new double[] {3}, servers), algorithm);
      assertClose("Q", pool.customers()[0], customers.divide(total, DIGITS).doubleValue(), 1e-11);
      assertClose("W", pool.waiting()[0], waiting.divide(total, DIGITS).doubleValue(), 1e-10);
    }
  }

  /** The marginal of one station comes from the full series of the others, with nothing dropped. */
  @ParameterizedTest
  @ValueSource(ints = {700, 6000, 14_000})
  void droppingTailsChangesNoStation(int population) {
    SingleChain chain = manyPools(700, population);
    chain.speedup()[0] = new double[] {1, 3, 2};
    assertThat(new Cost(Factorization.of(chain), Algorithm.AUTO, Cost.Job.MEANS).trims()).isTrue();
    assertMatchesMarginals(chain, 0, 1, 2, 5, 698, 699);
  }

  @Test
  void aThrashingStationAmongManyPoolsIsNotLostWithTheTails() {
    SingleChain chain = manyPools(400, 5000);
    chain.speedup()[0] = new double[5000];
    Arrays.setAll(chain.speedup()[0], n -> n < 500 ? 50 : 0.05);
    chain.speedup()[0][4999] = 60;
    assertThat(solve(chain, Algorithm.AUTO).customers()[0]).isGreaterThan(2000);
    assertMatchesMarginals(chain, 0, 3);
  }

  private static SingleChain manyPools(int stations, int population) {
    int[] sizes = {1, 2, 4, 8, 16, 64};
    int[] servers = new int[stations];
    Arrays.setAll(servers, i -> sizes[i % sizes.length]);
    SplittableRandom random = new SplittableRandom(3);
    double[] demand =
        Arrays.stream(servers).mapToDouble(c -> c * random.nextDouble(0.1, 1)).toArray();
    return pools(population, 5, demand, servers);
  }

  private static void assertMatchesMarginals(SingleChain chain, int... stations) {
    ChainSolution[] solutions = {solve(chain, Algorithm.AUTO), solve(chain, Algorithm.CONVOLUTION)};
    for (int station : stations) {
      double[] marginal = ChainDistribution.marginal(chain, station, Execution.SERIAL);
      double customers = 0;
      double waiting = 0;
      for (int n = 0; n < marginal.length; n++) {
        customers += n * marginal[n];
        waiting += Math.max(0, n - chain.servers()[station]) * marginal[n];
      }
      for (ChainSolution solution : solutions) {
        assertClose("Q " + station, solution.customers()[station], customers, 1e-10);
        assertClose("waiting " + station, solution.waiting()[station], waiting, 1e-10);
        double all = Arrays.stream(solution.customers()).sum() + 5 * solution.throughput();
        assertClose("N", all, chain.population(), 1e-11);
      }
    }
  }
}
