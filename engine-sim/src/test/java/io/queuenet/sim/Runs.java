package io.queuenet.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Short runs, and checks that their intervals agree with known values. */
final class Runs {
  /** 1.8 half-widths of Student's t with 15 degrees of freedom miss once in 600 times. */
  private static final double HALF_WIDTHS = 1.8;

  private Runs() {}

  static SimulationResult simulate(Network network, double... percentiles) {
    return Simulator.builder().events(1_000_000).percentiles(percentiles).build().simulate(network);
  }

  /** A shorter run, for systems whose queues are short. */
  static SimulationResult simulate(NetworkBuilder builder, double... percentiles) {
    Simulator.Builder simulator = Simulator.builder().events(400_000).percentiles(percentiles);
    return simulator.build().simulate(builder.build());
  }

  static void assertLoses(SimulationResult run, int classIndex, double expected) {
    assertCovers(
        run.estimate().classes().get(classIndex).lossProbability(),
        run.classHalfWidths().get(classIndex).lossProbability(),
        expected);
  }

  /** One station {@code q} with Poisson arrivals of class {@code c}. */
  static Network queue(double arrivalRate, Consumer<StationBuilder> station) {
    return Network.builder()
        .station("q", station)
        .customerClass("c", c -> c.arrivals("q", arrivalRate))
        .build();
  }

  /** Bramson's line is unstable although both stations are loaded to 90%. */
  static NetworkBuilder bramsonLine() {
    NetworkBuilder builder =
        Network.builder()
            .station("a", s -> s.serviceTime(0.001).serviceTime("c7", 0.899))
            .station("b", s -> s.serviceTime(0.001).serviceTime("c1", 0.895))
            .customerClass("c0", c -> c.arrivals("a", 1).switches("a", "b", "c1", 1))
            .customerClass("c6", c -> c.switches("b", "a", "c7", 1))
            .customerClass("c7", c -> {});
    IntStream.range(1, 6)
        .forEach(i -> builder.customerClass("c" + i, c -> c.switches("b", "b", "c" + (i + 1), 1)));
    return builder;
  }

  static void assertCovers(SimulationResult run, Measure measure, double... expected) {
    for (int station = 0; station < expected.length; station++) {
      assertCovers(
          run.estimate().values(measure)[station],
          run.halfWidths(measure)[station],
          expected[station]);
    }
  }

  static void assertCovers(
      SimulationResult run, int classIndex, double throughput, double responseTime) {
    ClassResult estimate = run.estimate().classes().get(classIndex);
    ClassResult halfWidth = run.classHalfWidths().get(classIndex);
    assertCovers(estimate.throughput(), halfWidth.throughput(), throughput);
    assertCovers(estimate.responseTime(), halfWidth.responseTime(), responseTime);
  }

  static void assertCovers(double estimate, double halfWidth, double expected) {
    assertThat(estimate).isCloseTo(expected, within(HALF_WIDTHS * halfWidth));
    assertThat(halfWidth).as("a useful interval").isLessThanOrEqualTo(0.06 * expected);
  }
}
