package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The planner's questions, answered by simulation and checked against M/M/c formulas. */
class SimulationMethodTest {
  private static final Solver SOLVER = simulating().build();

  private static Solver.Builder simulating() {
    return Solver.builder().method(Method.SIMULATION).events(200_000);
  }

  private static Network queue(double rate) {
    return Network.builder()
        .station("desk", s -> s.serviceTime(1))
        .customerClass("calls", c -> c.arrivals("desk", rate))
        .build();
  }

  @Test
  void aResultStatesItsBudgetAndLeadsToItsIntervalsAndPercentiles() {
    Result result = simulating().seed(7).percentiles(90).build().solve(queue(0.5));
    SimulationResult run = Solver.simulationOf(result).orElseThrow();
    assertThat(result.method()).isEqualTo("simulation");
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings().get(0)).contains("200000 events", "seed 7");
    assertThat(Math.abs(result.station("desk").customers() - 1))
        .isLessThan(2 * run.halfWidths(Measure.CUSTOMERS)[0]);
    assertThat(run.responseTimePercentiles(0)[0]).isCloseTo(2 * Math.log(10), withinPercentage(4));
    assertThat(Solver.simulationOf(Solver.create().solve(queue(0.5)))).isEmpty();
    assertThatThrownBy(() -> simulating().events(5)).hasMessageContaining("events");
    assertThatThrownBy(() -> simulating().percentiles(100)).hasMessageContaining("percentiles");
  }

  @Test
  void scenariosShareTheirRandomNumbersAtAnyThreadCount() {
    List<Double> times = new ArrayList<>();
    Sweep.of(queue(0.5))
        .solver(simulating().threads(2).build())
        .vary("stations.desk.serviceTime", 1, 1.001)
        .run(scenario -> times.add(scenario.classes().get(0).responseTime()));
    assertThat(times.get(0))
        .isEqualTo(PreparedSolver.of(queue(0.5), SOLVER).solve().classes().get(0).responseTime());
    // The slope of s / (1 − λs) is 4. Independent runs would differ by ten times as much.
    assertThat(times.get(1) - times.get(0)).isCloseTo(0.004, withinPercentage(10));
  }

  @Test
  void aSimulatedSizingIsNeverCalledOptimal() {
    // At a load of 2.5, four servers give 1.213 and five 1.052.
    Sizing sizing =
        Sizing.of(queue(2.5)).solver(SOLVER).target(Target.maxResponseTime(1.12)).solve();
    assertThat(sizing.network().servers(0)).isEqualTo(5);
    assertThat(sizing.optimal()).isFalse();
    assertThat(sizing.lowerBound()).hasValue(3);
    assertThat(sizing.warnings().get(0)).contains("simulated figures");
    assertThat(
            Sizing.of(queue(0.5))
                .solver(SOLVER)
                .target(Target.maxResponseTime(9))
                .solve()
                .optimal())
        .isFalse();
    Sizing bought = Sizing.of(queue(2.5)).solver(SOLVER).budget(4).solve();
    assertThat(bought.network().servers(0)).isEqualTo(4);
    assertThat(bought.optimal()).isFalse();
    assertThat(bought.lowerBound()).isEmpty();
  }

  @Test
  void headroomEndsNearTheTrueLimitInFewRuns() {
    int[] runs = {0};
    Headroom headroom =
        Headroom.of(queue(0.25))
            .solver(simulating().progress(done -> runs[0]++).build())
            .target(Target.maxResponseTime(2.5))
            .solve();
    assertThat(headroom.maxLoad().orElseThrow()).isCloseTo(0.6, withinPercentage(3));
    assertThat(headroom.exact()).isFalse();
    assertThat(headroom.warnings()).anyMatch(text -> text.contains("may be above 2.5"));
    assertThat(runs[0]).isLessThan(15);
    assertThat(
            Headroom.of(queue(0.25))
                .solver(SOLVER)
                .target(Target.maxResponseTime(1e9))
                .solve()
                .exact())
        .isFalse();
  }

  @Test
  void aPooledPercentileIsThatOfTheMixture() {
    Network network =
        Network.builder()
            .station("short", s -> s.serviceTime(1).servers(Network.INFINITE_SERVERS))
            .station("long", s -> s.serviceTime(10).servers(Network.INFINITE_SERVERS))
            .customerClass("quick", c -> c.arrivals("short", 3))
            .customerClass("slow", c -> c.arrivals("long", 1))
            .build();
    double time =
        Sizing.of(network)
            .solver(SOLVER)
            .target(Target.maxPercentile(90, 100))
            .solve()
            .achieved()
            .get(0);
    assertThat(0.75 * Math.exp(-time) + 0.25 * Math.exp(-time / 10))
        .isCloseTo(0.1, withinPercentage(4));
  }

  @Test
  void derivativesRiseAboveTheNoise() {
    Sensitivity sensitivity = Sensitivity.of(queue(0.5)).solver(SOLVER).solve();
    assertThat(sensitivity.exact()).isFalse();
    // Both slopes of s / (1 − λs) are 4.
    assertThat(sensitivity.derivatives())
        .hasSize(2)
        .allSatisfy(by -> assertThat(by.responseTime()).isCloseTo(4, withinPercentage(10)));
    assertThat(sensitivity.derivatives())
        .extracting(by -> by.throughput())
        .containsExactly(0.0, 1.0);
    assertThat(sensitivity.serverGains().get(0).responseTime())
        .isCloseTo(16.0 / 15 - 2, withinPercentage(10));
  }
}
