package io.queuenet.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.Execution;
import io.queuenet.model.Network;
import io.queuenet.sim.internal.Experiment;
import io.queuenet.sim.internal.Settings;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Scenarios that are run with one seed and one budget share their random numbers. */
class CommonNumbersTest {
  private static final int SEEDS = 12;
  private static final long EVENTS = 50_000;

  static Stream<Arguments> nearbyScenarios() {
    Network open = open(8, 0.5, 0.4, 0.2);
    Network closed = closed(4, 0.5, 20);
    return Stream.of(
        Arguments.of("open, a server more", open, open(9, 0.5, 0.4, 0.2)),
        Arguments.of("open, slower service", open, open(8, 0.51, 0.4, 0.2)),
        Arguments.of("open, one class busier", open, open(8, 0.5, 0.41, 0.2)),
        Arguments.of("open, more rework", open, open(8, 0.5, 0.4, 0.21)),
        Arguments.of("system, a thread more", system(6, 30), system(7, 30)),
        Arguments.of("system, more patience", system(6, 30), system(6, 35)),
        Arguments.of("closed, a server more", closed, closed(5, 0.5, 20)),
        Arguments.of("closed, slower service", closed, closed(4, 0.51, 20)),
        Arguments.of("closed, a customer more", closed, closed(4, 0.5, 21)));
  }

  /** With independent seeds the variance of a difference is the sum of the two variances. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("nearbyScenarios")
  void aDifferenceVariesFarLessThanWithIndependentSeeds(String title, Network one, Network other) {
    double[] common = new double[SEEDS];
    double[] independent = new double[SEEDS];
    for (int seed = 0; seed < SEEDS; seed++) {
      double base = responseTime(one, seed);
      common[seed] = responseTime(other, seed) - base;
      independent[seed] = responseTime(other, SEEDS + seed) - base;
    }
    assertThat(variance(common)).isPositive().isLessThan(variance(independent) / 10);
  }

  @Test
  void aSolveOnABudgetIsTheSameAtAnyThreadCount() {
    Network network = open(8, 0.5, 0.4, 0.2);
    SimulationResult serial =
        Experiment.run(network, Settings.repeatable(3, EVENTS, Execution.SERIAL));
    SimulationResult parallel =
        Experiment.run(network, Settings.repeatable(3, EVENTS, new Execution(3, null, d -> {})));
    assertThat(serial.events()).isEqualTo(EVENTS);
    assertThat(parallel.estimate().classes()).isEqualTo(serial.estimate().classes());
    assertThat(parallel.estimate().warnings()).isEqualTo(serial.estimate().warnings());
  }

  private static Network system(int threads, double patience) {
    return Network.builder()
        .station("app", s -> s.serviceTime(1).replicas(2).patience(patience))
        .station("db", s -> s.serviceTime(0.4).breakdowns(10, 1))
        .resource("threads", r -> r.units(threads))
        .operation("page", o -> o.hold("threads").parallel("app", "db"))
        .customerClass("c", c -> c.arrivalRate(1).route("page"))
        .build();
  }

  private static double responseTime(Network network, long seed) {
    Settings settings = Settings.repeatable(seed, EVENTS, Execution.SERIAL);
    return Experiment.run(network, settings).estimate().classes().get(0).responseTime();
  }

  private static double variance(double[] values) {
    double mean = DoubleStream.of(values).sum() / values.length;
    return DoubleStream.of(values).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1);
  }

  private static Network open(int servers, double time, double rate, double rework) {
    return Network.builder()
        .station("pool", s -> s.serviceTime(4).servers(servers).serviceScv(0.5))
        .station("disk", s -> s.serviceTime(time).serviceScv(2))
        .customerClass(
            "web",
            c -> c.arrivals("pool", 0.8).routing("pool", "disk", 1).routing("disk", "pool", rework))
        .customerClass("batch", c -> c.arrivalRate(rate).route("disk", "pool"))
        .build();
  }

  private static Network closed(int servers, double time, int population) {
    return Network.builder()
        .station("pool", s -> s.serviceTime(1).servers(servers).serviceScv(0.5))
        .station("disk", s -> s.serviceTime(time).serviceScv(2))
        .customerClass(
            "users",
            c -> c.population(population).thinkTime(20).visits("pool", 2).visits("disk", 2))
        .build();
  }
}
