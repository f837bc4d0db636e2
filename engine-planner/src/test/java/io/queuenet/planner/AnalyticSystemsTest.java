package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.Result;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What {@code auto} and the planning questions do with the decomposition method. */
class AnalyticSystemsTest {
  private static Network desk(Consumer<StationBuilder> settings) {
    return Network.builder()
        .station("desk", s -> settings.accept(s.serviceTime(1)))
        .customerClass("calls", c -> c.arrivalRate(1).route("desk"))
        .build();
  }

  @Test
  void headroomFindsErlangsLoad() {
    // Erlang B at two servers and a load of 2 is 2 / 5.
    Headroom headroom =
        Headroom.of(desk(s -> s.servers(2).capacity(2))).target(Target.maxLoss(0.4)).solve();
    assertThat(headroom.factor().orElseThrow()).isCloseTo(2, within(1e-4));
  }

  /** The desk is left to simulation from where it refuses about 3% of its arrivals. */
  private static Network ranked(double rate) {
    return Network.builder()
        .station("desk", s -> s.serviceTime(1).capacity(4).discipline(Discipline.PRIORITY))
        .customerClass("high", c -> c.arrivalRate(rate / 2).route("desk"))
        .customerClass("low", c -> c.arrivalRate(rate / 2).route("desk").priority(1))
        .build();
  }

  @Test
  void headroomTurnsToBisectionOnceALoadIsSimulated() {
    AtomicInteger reports = new AtomicInteger();
    Solver solver =
        Solver.builder().events(100_000).progress(done -> reports.incrementAndGet()).build();
    assertThat(solver.solve(ranked(0.2)).method()).isEqualTo("decomposition");
    // M/M/1/4 loses a fifth at a load of 1.
    Headroom headroom = Headroom.of(ranked(0.2)).solver(solver).target(Target.maxLoss(0.2)).solve();
    assertThat(headroom.factor().orElseThrow()).isCloseTo(5, within(0.15));
    assertThat(reports.get()).isLessThan(20);
  }

  @Test
  void aDerivativeDoesNotMixFormulasWithSimulation() {
    // M/M/1/4 refuses 1 in 31 at a load of 0.5, and a step down would be solved by formulas.
    Solver.Builder solver = Solver.builder().events(50_000);
    Sensitivity auto = Sensitivity.of(ranked(0.5)).solver(solver.build()).solve();
    Sensitivity simulated =
        Sensitivity.of(ranked(0.5)).solver(solver.method(Method.SIMULATION).build()).solve();
    assertThat(auto.derivatives().stream().map(Sensitivity.Derivative::responseTime).toList())
        .isEqualTo(
            simulated.derivatives().stream().map(Sensitivity.Derivative::responseTime).toList());
  }

  @Test
  void autoSaysWhyItSimulatesWhatTheMethodDeclares() {
    Solver solver = Solver.builder().events(50_000).build();
    assertThat(solver.solve(desk(s -> s.replicas(2).capacity(3))).method())
        .isEqualTo("decomposition");
    Result result =
        solver.solve(desk(s -> s.replicas(2).capacity(3).balancing(Balancing.SHORTEST_QUEUE)));
    assertThat(result.method()).isEqualTo("simulation");
    assertThat(result.warnings().get(0)).contains("shortest-queue with losses", "stations.desk");
  }
}
