package io.queuenet.qna.internal.dispersion;

import static io.queuenet.qna.internal.dispersion.Method.line;
import static io.queuenet.qna.internal.dispersion.Method.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares with closed forms and published figures, none of which the fit has seen. */
class AccuracyTest {
  /** Returns the Laplace transform of a unit-mean time. */
  private static double transform(double scv, double s) {
    if (scv <= 1) {
      return scv == 0 ? Math.exp(-s) : Math.pow(1 + scv * s, -1 / scv);
    }
    double p = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
    return p * 2 * p / (2 * p + s) + (1 - p) * 2 * (1 - p) / (2 * (1 - p) + s);
  }

  @Test
  void renewalArrivalsAtAnExponentialServer() {
    for (double load : list(0.1, 0.3, 0.5, 0.7, 0.9, 0.97)) {
      for (double scv : list(0, 0.25, 0.5, 2, 4, 8)) {
        double root = 0;
        for (int step = 0; step < 20_000; step++) {
          root = transform(scv, (1 - root) / load);
        }
        assertThat(Method.DISPERSION.waiting(line(scv, 0, 1, list(load), list(1)))[0] + load)
            .as("load %s, SCV %s", load, scv)
            .isCloseTo(load / (1 - root), withinPercentage(8));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void regularArrivalsReachABottleneckThroughEightQueues(Method method) {
    double[] loads = list(0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.9);
    double[] waiting = method.waiting(line(0, 0, 1, loads, list(1, 1, 1, 1, 1, 1, 1, 1, 1)));
    // Lindley's recursion over 48 million customers gives 10.31 +- 0.02; QNA gives 13.68.
    assertThat(Arrays.stream(waiting).sum())
        .isCloseTo(10.31, withinPercentage(method == Method.RQNA ? 15 : 7));
  }

  @ParameterizedTest
  @EnumSource
  void longRunDispersionIsExactWithFeedback(Method method) {
    Network delays =
        Network.builder()
            .station("a", s -> s.serviceTime(1).servers(Network.INFINITE_SERVERS))
            .station("b", s -> s.serviceTime(1).servers(Network.INFINITE_SERVERS))
            .customerClass(
                "jobs",
                c -> c.arrivals("a", 1).arrivalScv(4).routing("a", "b", 1).routing("b", "a", 0.5))
            .build();
    // Each of the arrivals, whose variance is 3 above Poisson, comes twice: 3 * 2² / 2.
    assertThat(method.solve(delays).arrivalScv()).containsExactly(list(7, 7), within(1e-12));
  }

  @Test
  void robustBoundMatchesADirectSearch() {
    double load = 0.8;
    double workload = 0;
    for (double x = 0.01; x < 500; x += 0.01) {
      // The dispersion of a balanced hyperexponential stream with SCV 4.
      double dispersion = 4 - 3 * (1 - Math.exp(-0.4 * x)) / (0.4 * x);
      double spread = Math.sqrt(2 * load * x * (dispersion + 0.5) * load);
      workload = Math.max(workload, spread - (1 - load) * x);
    }
    assertThat(Method.RQNA.waiting(line(4, 0, 1, list(load), list(0.5)))[0])
        .isCloseTo(workload / load - 1.5 * load / 2, withinPercentage(0.3));
  }

  @Test
  void robustWeightHasItsKnownValues() {
    assertThat(RobustFilter.weight(0.1)).isCloseTo(0.289770, within(1e-6));
    assertThat(RobustFilter.weight(1)).isCloseTo(0.666631, within(1e-6));
    assertThat(RobustFilter.weight(10)).isCloseTo(0.950036, within(1e-6));
    for (double seam : list(1e-6, 80)) {
      assertThat(RobustFilter.weight(seam * (1 - 1e-9)))
          .isCloseTo(RobustFilter.weight(seam * (1 + 1e-9)), within(1e-8));
    }
  }

  @Test
  void batchesMadeByAFlowMultiplier() {
    for (double load : list(0.1, 0.5, 0.9)) {
      Network network =
          Network.builder()
              .station("cut", s -> s.serviceTime(0).flowMultiplier(3))
              .station("pack", s -> s.serviceTime(load / 3))
              .customerClass("jobs", c -> c.arrivals("cut", 1).routing("cut", "pack", 1))
              .build();
      // Poisson batches of three at an exponential server.
      assertThat(Method.DISPERSION.solve(network).values(Measure.CUSTOMERS)[1])
          .isCloseTo(2 * load / (1 - load), withinPercentage(15));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMeasuredFactorReplacesTheComputedOne(Method method) {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(0.5).serviceScv(7).variabilityFactor(3))
            .customerClass("jobs", c -> c.arrivals("a", 1).arrivalScv(0))
            .build();
    assertThat(method.waiting(network)[0]).isCloseTo(1.5, within(1e-12));
  }
}
