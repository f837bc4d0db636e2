package io.queuenet.closed;

import static io.queuenet.closed.internal.single.Chains.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.closed.internal.single.Chains;
import io.queuenet.closed.internal.single.DecimalConvolution;
import io.queuenet.closed.internal.single.MarkovChain;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.error.InvalidModelException;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ClosedAnalysisTest {
  @Test
  void constantsAndMarginalsMatchDecimalConvolution() {
    for (int seed = 0; seed < 80; seed++) {
      SingleChain chain = Chains.random(seed, 5, 30);
      DecimalConvolution exact = new DecimalConvolution(chain);
      ClosedAnalysis analysis = ClosedAnalysis.of(Chains.network(chain));
      double[] logs = analysis.logNormalizingConstants();
      double[] curve = analysis.throughputCurve();
      for (int n = 0; n <= chain.population(); n++) {
        assertThat(logs[n]).isCloseTo(exact.logConstant(n), within(1e-11));
        assertClose("X, seed " + seed, curve[n], exact.throughput(n), 1e-12);
      }
      for (int i = 0; i < chain.stations(); i++) {
        assertClose(
            "marginal, seed " + seed,
            analysis.marginalProbabilities("s" + i),
            exact.marginal(i),
            1e-12);
      }
    }
  }

  @Test
  void jointProbabilitiesMatchTheMarkovChain() {
    for (int seed = 0; seed < 80; seed++) {
      SingleChain chain = Chains.random(seed, 3, 5);
      if (Arrays.stream(chain.demand()).allMatch(demand -> demand > 0)) {
        MarkovChain exact = new MarkovChain(chain);
        ClosedAnalysis analysis = ClosedAnalysis.of(Chains.network(chain));
        for (int s = 0; s < exact.states(); s++) {
          double probability = analysis.jointProbability(exact.state(s));
          assertClose("seed " + seed, probability, exact.probability(s), 1e-12);
        }
      }
    }
  }

  @Test
  void impossibleStatesHaveNoChance() {
    ClosedAnalysis analysis = ClosedAnalysis.of(Chains.network(Chains.fixed(3, 0, 1, 0, 2)));
    assertThat(analysis.jointProbability(1, 0, 1)).isZero();
    assertThat(analysis.jointProbability(1, 1, 1)).isZero();
    assertThat(analysis.jointProbability(4, 0, 0)).isZero();
    assertThat(analysis.jointProbability(0, 0, 3)).isCloseTo(8.0 / 15, within(1e-14));
  }

  @Test
  void anEmptyNetworkHasOneState() {
    ClosedAnalysis analysis = ClosedAnalysis.of(Chains.network(Chains.fixed(0, 0, 1, 2)));
    assertThat(analysis.jointProbability(0, 0)).isEqualTo(1);
    assertThat(analysis.marginalProbabilities("s1")).containsExactly(1);
    assertThat(analysis.throughputCurve()).containsExactly(0);
    assertThat(analysis.logNormalizingConstants()).containsExactly(0);
  }

  @Test
  void aFlowEquivalentServerLeavesTheRestUnchanged() {
    SingleChain chain = Chains.pools(2000, 300, new double[] {0.9, 7.5, 0.4, 0.92}, 1, 8, 2, 1);
    ClosedAnalysis whole = ClosedAnalysis.of(Chains.network(chain));
    Network reduced =
        Network.builder()
            .station("part", s -> s.serviceTime(1).speedup(whole.flowEquivalent("s0", "s1", "s2")))
            .station("s3", s -> s.serviceTime(0.92))
            .customerClass("jobs", c -> c.population(2000).thinkTime(300).route("part", "s3"))
            .build();
    ClosedAnalysis analysis = ClosedAnalysis.of(reduced);
    assertClose("curve", analysis.throughputCurve(), whole.throughputCurve(), 1e-12);
    assertClose(
        "marginal", analysis.marginalProbabilities("s3"), whole.marginalProbabilities("s3"), 1e-10);
  }

  @Test
  void refusesByName() {
    assertRefused(
        users().customerClass("web", c -> c.arrivals("cpu", 0.1)), "classes.web: is open");
    assertRefused(
        users().customerClass("batch", c -> c.population(1).route("cpu")), "classes.batch: has a");
    assertRefused(
        Network.builder()
            .station("disk", s -> s.serviceTime(1).serviceScv(2))
            .customerClass("users", c -> c.population(2).route("disk")),
        "station 'disk'");
    ClosedAnalysis analysis = ClosedAnalysis.of(users().build());
    assertThatThrownBy(() -> analysis.marginalProbabilities("cpo"))
        .hasMessageContaining("did you mean 'cpu'");
    assertThatThrownBy(() -> analysis.jointProbability(1)).hasMessageContaining("2 stations");
    assertThatThrownBy(() -> analysis.jointProbability(-1, 0))
        .hasMessageContaining("customers.cpu");
    assertThatThrownBy(() -> analysis.flowEquivalent("spare")).hasMessageContaining("'spare'");
  }

  private static NetworkBuilder users() {
    return Network.builder()
        .station("cpu", s -> s.serviceTime(1))
        .station("spare", s -> s.serviceTime(1))
        .customerClass("users", c -> c.population(2).route("cpu"));
  }

  private static void assertRefused(NetworkBuilder builder, String message) {
    Network network = builder.build();
    assertThatThrownBy(() -> ClosedAnalysis.of(network))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
  }
}
