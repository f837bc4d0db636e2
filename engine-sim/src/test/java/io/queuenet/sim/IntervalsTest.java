package io.queuenet.sim;

import static io.queuenet.sim.Runs.queue;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.result.Measure;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The intervals mean what they say, or the result says that they do not. */
class IntervalsTest {
  /** At a true rate of 95%, 200 runs fall outside these counts once in 400 times. */
  @Test
  void intervalsCoverAtTheirStatedRateWhenStoppingAtAPrecision() {
    Network network = queue(0.7, s -> s.serviceTime(1));
    int covered = 0;
    for (int seed = 0; seed < 200; seed++) {
      SimulationResult run =
          Simulator.builder().seed(seed).precision(0.05).build().simulate(network);
      double customers = run.estimate().values(Measure.CUSTOMERS)[0];
      double halfWidth = run.halfWidths(Measure.CUSTOMERS)[0];
      assertThat(run.precisionReached()).isTrue();
      assertThat(halfWidth).isLessThanOrEqualTo(0.05 * customers);
      covered += Math.abs(customers - 7.0 / 3) <= halfWidth ? 1 : 0;
    }
    assertThat(covered).isBetween(180, 198);
  }

  @Test
  void aLargePopulationStartsNearItsBottleneck() {
    Network network = Network.fromArrays(new double[] {0.5, 1}).closedClass(50_000, 1000).build();
    SimulationResult run = Simulator.builder().precision(0.02).build().simulate(network);
    assertThat(run.precisionReached()).isTrue();
    Runs.assertCovers(run, 0, 1, 49_000);
  }

  @Test
  void aRunTooShortForHeavyLoadSaysSo() {
    SimulationResult run =
        Simulator.builder().events(200_000).build().simulate(queue(0.999, s -> s.serviceTime(1)));
    assertThat(run.precisionReached()).isFalse();
    assertThat(run.estimate().warnings())
        .anyMatch(w -> w.contains("limit of events"))
        .anyMatch(w -> w.contains("has not settled") && w.contains("'q'"));
  }

  @Test
  void narrowIntervalsAreNotTrustedWhileAPopulationWandersBetweenTiedBottlenecks() {
    Network network = Network.fromArrays(new double[] {1, 1}).closedClass(10_000, 0).build();
    SimulationResult run =
        Simulator.builder().precision(0.1).events(4_000_000).build().simulate(network);
    assertThat(run.precisionReached()).isFalse();
    assertThat(run.estimate().warnings()).anyMatch(w -> w.contains("has not settled"));
  }

  @Test
  void aStackThatNeverEmptiesIsNotTrusted() {
    Network network =
        Network.fromArrays(new double[] {0.5, 1})
            .discipline(Discipline.LCFS_PR)
            .closedClass(50, 0)
            .closedClass(50, 0)
            .build();
    SimulationResult run = Runs.simulate(network);
    assertThat(run.estimate().warnings()).anyMatch(w -> w.contains("has not settled"));
  }

  @Test
  void aStationThatWasNeverSeenIsNamed() {
    Network network =
        Network.builder()
            .station("often", s -> s.serviceTime(0.1))
            .station("seldom", s -> s.serviceTime(5e8))
            .customerClass("c", c -> c.arrivals("often", 1).routing("often", "seldom", 1e-9))
            .build();
    SimulationResult run =
        Simulator.builder().precision(0.1).events(200_000).build().simulate(network);
    assertThat(run.precisionReached()).isFalse();
    assertThat(run.estimate().warnings())
        .anyMatch(w -> w.contains("too few") && w.contains("seldom"));
  }

  @Test
  void aDeterministicNetworkEndsSoonWithItsExactAnswer() {
    Network cycle =
        Network.builder()
            .station("a", s -> s.serviceTime(0.3).serviceScv(0))
            .station("b", s -> s.serviceTime(0.7).serviceScv(0))
            .customerClass("c", c -> c.population(3).route("a", "b"))
            .build();
    SimulationResult run =
        Simulator.builder().precision(0.01).events(2_000_000).build().simulate(cycle);
    assertThat(run.precisionReached()).isTrue();
    Runs.assertCovers(run, Measure.CUSTOMERS, 3.0 / 7, 18.0 / 7);
    assertThat(run.waitProbabilities()).containsExactly(0, 1);
  }

  @Test
  void stepsThatAreSeldomTakenDoNotWidenTheOtherIntervals() {
    NetworkBuilder builder = Network.builder().station("q", s -> s.serviceTime(1));
    Map<String, Double> row = new HashMap<>();
    for (int index = 0; index < 2000; index++) {
      builder.operation("rare" + index, o -> o.route());
      row.put("rare" + index, 1e-6);
    }
    builder.customerClass(
        "c",
        c -> {
          c.arrivals("q", 0.5);
          row.forEach((target, chance) -> c.routing("q", target, chance));
        });
    Runs.assertCovers(Runs.simulate(builder), 0, 0.5, 2);
  }
}
