package io.queuenet.closed.internal.single;

import static io.queuenet.closed.internal.single.Chains.assertClose;
import static io.queuenet.closed.internal.single.Chains.fixed;
import static io.queuenet.closed.internal.single.Chains.pools;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.Execution;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ThroughputGradientTest {
  @Test
  void matchesDifferenceQuotients() {
    SingleChain chain = pools(12, 4, new double[] {1, 3, 0, 0.7, 2}, 1, 3, 1, 1, 40);
    chain.speedup()[2] = new double[] {2, 1};
    chain.speedup()[3] = new double[] {1, 2, 0.8};
    ThroughputGradient gradient = ThroughputGradient.of(chain, Execution.SERIAL);
    double step = 1e-7;
    double base = new DecimalConvolution(chain).throughput(12);
    for (int i = 0; i < chain.stations(); i++) {
      double[] demand = chain.demand().clone();
      demand[i] += step;
      SingleChain moved = chain.withDemands(demand, 4);
      double quotient = (new DecimalConvolution(moved).throughput(12) - base) / step;
      assertClose("station " + i, gradient.byDemand()[i], quotient, 1e-5);
    }
    assertClose("a delay is like thinking", gradient.byThinkTime(), gradient.byDemand()[4], 1e-12);
  }

  @Test
  void keepsItsDigitsAtSaturation() {
    assertExact(fixed(110, 5, 0.5, 1, 0.4));
    assertExact(fixed(110, 0, 1, 1, 0.4));
    assertExact(pools(110, 5, new double[] {0.5, 4, 1.3}, 1, 4, 2));
    assertExact(pools(20, 0.01, new double[] {4}, 4));
  }

  @Test
  void aLoneStationHasOnlyItsOwnCapacity() {
    ThroughputGradient gradient =
        ThroughputGradient.of(pools(9, 0, new double[] {2}, 4), Execution.SERIAL);
    assertClose("-c / D²", gradient.byDemand()[0], -1, 1e-14);
    assertThat(gradient.byThinkTime()).isZero();
  }

  @Test
  void onlyTheBottleneckMattersToABillionCustomers() {
    SingleChain chain = pools(1_000_000_000, 7, new double[] {1, 8, 1}, 2, 4, 2);
    ThroughputGradient gradient = ThroughputGradient.of(chain, Execution.SERIAL);
    assertClose("-c / D²", gradient.byDemand(), new double[] {0, -1 / 16.0, 0}, 1e-14);
  }

  private static void assertExact(SingleChain chain) {
    int n = chain.population();
    DecimalConvolution exact = new DecimalConvolution(chain, 70);
    ThroughputGradient gradient = ThroughputGradient.of(chain, Execution.SERIAL);
    double throughput = exact.throughput(n);
    BigDecimal gain = exact.exactThroughput(n).subtract(exact.exactThroughput(n - 1));
    assertClose("think time", gradient.byThinkTime(), -throughput * gain.doubleValue(), 1e-10);
    for (int i = 0; i < chain.stations(); i++) {
      double growth = exact.excess(i, 0, n).subtract(exact.excess(i, 0, n - 1)).doubleValue();
      double expected = -throughput * growth / chain.demand()[i];
      assertClose("station " + i, gradient.byDemand()[i], expected, 1e-10);
    }
  }
}
