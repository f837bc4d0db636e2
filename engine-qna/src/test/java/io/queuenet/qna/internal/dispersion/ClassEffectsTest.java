package io.queuenet.qna.internal.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import org.junit.jupiter.api.Test;

/** Near full load a lone bottleneck's queue follows from the variance of the work sent to it. */
class ClassEffectsTest {
  private static final double IDLE = 1e-5;

  private static void assertFactor(NetworkBuilder builder, double expected) {
    assertThat(Method.DISPERSION.waiting(builder.build())[0] * IDLE)
        .isCloseTo(expected, withinPercentage(1));
  }

  @Test
  void burstsStayWithTheirClassBeyondASharedStation() {
    assertFactor(
        Network.builder()
            .station("own", s -> s.serviceTime(1 - IDLE))
            .station("shared", s -> s.serviceTime(0.2))
            .customerClass("even", c -> c.arrivalRate(1).arrivalScv(0).route("shared", "own"))
            .customerClass("bursty", c -> c.arrivalRate(1).arrivalScv(8).route("shared")),
        0.5);
  }

  @Test
  void burstsCountByTheSquareOfTheirService() {
    double time = (1 - IDLE) / 4;
    // Work variance 9 * (4 + 1) + 1 * (0 + 1), over twice the rate times the squared mean.
    assertFactor(
        Network.builder()
            .station("a", s -> s.serviceTime("long", 3 * time).serviceTime("short", time))
            .customerClass("long", c -> c.arrivalRate(1).arrivalScv(4).route("a"))
            .customerClass("short", c -> c.arrivalRate(1).arrivalScv(0).route("a")),
        46.0 / (2 * 2 * 4));
  }

  @Test
  void aFixedSecondVisitIsNotARandomReturn() {
    // Work variance 4 ca² + 2 cs² per customer, who on average has 1.5 of 2 visits left.
    assertFactor(
        Network.builder()
            .station("a", s -> s.serviceTime((1 - IDLE) / 2).serviceScv(6))
            .station("b", s -> s.serviceTime(0.1))
            .customerClass("jobs", c -> c.arrivalRate(1).arrivalScv(0.5).route("a", "b", "a")),
        (4 * 0.5 + 2 * 6) / (2 * 1.5 * 2));
  }

  @Test
  void aRouteWithoutRepeatsEqualsItsRouting() {
    Network route =
        Network.builder()
            .station("a", s -> s.serviceTime(0.7).serviceScv(0))
            .station("b", s -> s.serviceTime(0.8).serviceScv(2))
            .customerClass("jobs", c -> c.arrivalRate(1).arrivalScv(4).route("a", "b"))
            .build();
    Network routing = Method.line(4, 0, 1, Method.list(0.7, 0.8), Method.list(0, 2));
    assertThat(Method.DISPERSION.waiting(route))
        .containsExactly(Method.DISPERSION.waiting(routing), within(1e-9));
  }
}
