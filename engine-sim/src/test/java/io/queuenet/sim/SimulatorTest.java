package io.queuenet.sim;

import static io.queuenet.sim.Runs.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.SolveInterruptedException;
import io.queuenet.error.UnstableException;
import io.queuenet.model.Network;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Options, repeatability and refusals. */
class SimulatorTest {
  private static final Network QUEUE = queue(0.5, s -> s.serviceTime(1).serviceScv(2));

  @Test
  void aSeedGivesOneResultAtAnyThreadCount() {
    Simulator.Builder builder = Simulator.builder().seed(5).precision(0.03).percentiles(90);
    SimulationResult serial = builder.build().simulate(QUEUE);
    SimulationResult parallel = builder.threads(3).build().simulate(QUEUE);
    SimulationResult lent = builder.executor(Runnable::run).build().simulate(QUEUE);
    for (SimulationResult other : List.of(parallel, lent)) {
      assertThat(other.events()).isEqualTo(serial.events());
      assertThat(other.estimate().classes()).isEqualTo(serial.estimate().classes());
      assertThat(other.classHalfWidths()).isEqualTo(serial.classHalfWidths());
      assertThat(other.waitPercentiles(0)).isEqualTo(serial.waitPercentiles(0));
    }
    assertThat(builder.seed(6).build().simulate(QUEUE).estimate().classes())
        .isNotEqualTo(serial.estimate().classes());
  }

  @Test
  void aBudgetIsUsedUpAndProgressRisesToOne() {
    List<Double> heard = new ArrayList<>();
    SimulationResult run =
        Simulator.builder().events(160_000).progress(heard::add).build().simulate(QUEUE);
    assertThat(run.events()).isEqualTo(160_000);
    assertThat(run.estimate().method()).isEqualTo("simulation");
    assertThat(run.estimate().exact()).isFalse();
    assertThat(heard).isSorted().hasSizeGreaterThan(10).endsWith(1.0);
  }

  @Test
  void aTimeLimitEndsTheRunWithAWarning() {
    SimulationResult run =
        Simulator.builder().timeLimit(Duration.ofNanos(1)).build().simulate(QUEUE);
    assertThat(run.precisionReached()).isFalse();
    assertThat(run.estimate().warnings()).anyMatch(warning -> warning.contains("time limit"));
  }

  @Test
  void anInterruptStopsTheRun() {
    Simulator simulator =
        Simulator.builder().progress(done -> Thread.currentThread().interrupt()).build();
    assertThatThrownBy(() -> simulator.simulate(QUEUE))
        .isInstanceOf(SolveInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void badOptionsAreNamed() {
    Simulator.Builder builder = Simulator.builder();
    Map<String, Runnable> settings =
        Map.of(
            "precision", () -> builder.precision(Double.NaN),
            "timeLimit", () -> builder.timeLimit(Duration.ZERO),
            "events", () -> builder.events(10),
            "percentiles", () -> builder.percentiles(50, 100),
            "threads", () -> builder.threads(0));
    settings.forEach(
        (name, setting) ->
            assertThatThrownBy(setting::run)
                .isInstanceOf(InvalidModelException.class)
                .hasMessageStartingWith(name));
  }

  @Test
  void anOverloadedStationIsRefused() {
    assertThatThrownBy(() -> Runs.simulate(queue(1, s -> s.serviceTime(1))))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("'q' is overloaded");
  }

  @Test
  void aReentrantLineThatKeepsGrowingIsRefused() {
    Simulator simulator = Simulator.builder().events(40_000_000).build();
    assertThatThrownBy(() -> simulator.simulate(Runs.bramsonLine().build()))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("keep growing");
  }

  @Test
  void aCycleThatTakesNoTimeIsRefused() {
    assertThatThrownBy(
            () -> Runs.simulate(Network.fromArrays(new double[2]).closedClass(1, 0).build()))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("takes no time");
  }

  @Test
  void whatCannotBeSimulatedIsNamed() {
    assertThat(
            Runs.simulate(queue(0.5, s -> s.serviceTime(1).variabilityFactor(2)))
                .estimate()
                .warnings())
        .anyMatch(warning -> warning.contains("variabilityFactor") && warning.contains("'q'"));
    assertThat(Runs.simulate(queue(1, s -> s.serviceTime(1e-14))).estimate().warnings())
        .anyMatch(warning -> warning.contains("too short") && warning.contains("'q'"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void theUnitOfTimeDoesNotMatter(double unit) {
    Runs.assertCovers(
        Runs.simulate(queue(0.5 / unit, s -> s.serviceTime(unit))), 0, 0.5 / unit, 2 * unit);
  }
}
