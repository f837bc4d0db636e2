package io.queuenet.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.Network;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import java.util.function.Consumer;

/** Short runs, and checks that their intervals agree with known values. */
final class Runs {
  /** 1.8 half-widths of Student's t with 15 degrees of freedom miss once in 600 times. */
  private static final double HALF_WIDTHS = 1.8;

  private Runs() {}

  static SimulationResult simulate(Network network, double... percentiles) {
    return Simulator.builder().events(1_000_000).percentiles(percentiles).build().simulate(network);
  }

  /** One station {@code q} with Poisson arrivals of class {@code c}. */
  static Network queue(double arrivalRate, Consumer<StationBuilder> station) {
    return Network.builder()
        .station("q", station)
        .customerClass("c", c -> c.arrivals("q", arrivalRate))
        .build();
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
