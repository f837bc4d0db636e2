package io.queuenet.closed;

import static io.queuenet.closed.internal.single.Chains.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.closed.internal.single.Algorithm;
import io.queuenet.closed.internal.single.Chains;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.error.InvalidModelException;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final double ROUNDING = 1 + 1e-12;

  @Test
  void encloseTheExactThroughputAndNest() {
    for (int seed = 0; seed < 1500; seed++) {
      SingleChain chain = Chains.random(seed, 5, 40);
      Network network = Chains.network(chain);
      Bounds wide = Bounds.asymptotic(network, network.classNames().get(0));
      Bounds narrow = Bounds.balancedJob(network);
      double[] ascending = {
        wide.lowerThroughput() / ROUNDING / ROUNDING,
        narrow.lowerThroughput() / ROUNDING,
        Chains.solve(chain, Algorithm.AUTO).throughput(),
        narrow.upperThroughput() * ROUNDING,
        wide.upperThroughput() * ROUNDING * ROUNDING
      };
      assertThat(ascending).as("seed %d", seed).isSorted();
    }
  }

  @Test
  void areTheClassicFormulasForSingleServers() {
    Network network = Chains.network(Chains.fixed(5, 12, 1, 2, 3));
    Bounds wide = Bounds.asymptotic(network, network.classNames().get(0));
    assertClose("lower", wide.lowerThroughput(), 5 / (12 + 5 * 6.0), 1e-15);
    assertClose("upper", wide.upperThroughput(), 5 / (12 + 6.0), 1e-15);
    Bounds narrow = Bounds.balancedJob(network);
    assertClose("lower", narrow.lowerResponseTime(), 6 + 4 * 2 / (1 + 12 / 6.0), 1e-15);
    assertClose("upper", narrow.upperResponseTime(), 6 + 4 * 3 / (1 + 12 / 30.0), 1e-15);
  }

  @Test
  void countEveryClassAtASharedStation() {
    Network network =
        Network.builder()
            .station(
                "cpu", s -> s.serviceTime("a", 1).serviceTime("b", 4).discipline(Discipline.PS))
            .customerClass("a", c -> c.population(2).route("cpu"))
            .customerClass("b", c -> c.population(3).route("cpu"))
            .customerClass("none", c -> c.population(0).thinkTime(1).visits("idle", 1))
            .station("idle", s -> s.serviceTime(1))
            .build();
    // All five always share the processor, so the lower bounds are exact.
    assertClose("a", Bounds.asymptotic(network, "a").lowerThroughput(), 2 / 5.0, 1e-15);
    assertClose("b", Bounds.asymptotic(network, "b").lowerThroughput(), 3 / 20.0, 1e-15);
    assertClose("b alone", Bounds.asymptotic(network, "b").upperThroughput(), 1 / 4.0, 1e-15);
    assertThat(Bounds.asymptotic(network, "none").upperThroughput()).isZero();
    assertThatThrownBy(() -> Bounds.balancedJob(network))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("classes.b");
  }
}
