package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.assertSameResult;
import static io.queuenet.planner.PlanningModels.close;
import static io.queuenet.planner.PlanningModels.solver;
import static io.queuenet.planner.PlanningModels.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.SolveInterruptedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.model.Network;
import io.queuenet.planner.Scenario.Status;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static List<Scenario> rows(Sweep sweep) {
    List<Scenario> rows = new ArrayList<>();
    sweep.run(rows::add);
    assertThat(rows).hasSize((int) sweep.size());
    return rows;
  }

  @Test
  void marksUnstableRowsAndGoesOn() {
    List<Scenario> rows =
        rows(
            Sweep.of(PlanningModels.tandem())
                .vary("stations.b.servers", 1, Double.POSITIVE_INFINITY)
                .varyRange("arrivalScale", 1.5, 2.1, 0.3));
    assertThat(rows)
        .extracting(Scenario::status)
        .containsExactly(
            Status.UNSTABLE,
            Status.UNSTABLE,
            Status.UNSTABLE,
            Status.SOLVED,
            Status.SOLVED,
            Status.UNSTABLE);
    assertThat(rows.get(4).label()).isEqualTo("stations.b.servers=inf, arrivalScale=1.8");
    close(rows.get(4).classes().get(0).responseTime(), 10 + 2, 1e-12);
    close(rows.get(4).bottleneckUtilization(), 0.9, 1e-12);
    assertThat(rows.get(0).failure().orElseThrow().stations()).containsExactly("b");
    assertThatThrownBy(rows.get(0)::classes).isInstanceOf(UnstableException.class);
  }

  @Test
  void marksRowsWhoseValuesDoNotGoTogether() {
    Sweep sweep =
        Sweep.of(PlanningModels.shop()).vary("classes.browse.routing.app.cache", 0, 0.9, 0.3);
    assertThat(rows(sweep))
        .extracting(Scenario::status)
        .containsExactly(Status.SOLVED, Status.INVALID, Status.SOLVED);
  }

  @Test
  void rangesCountInDecimalBothWays() {
    Network tandem = PlanningModels.tandem();
    assertThat(rows(Sweep.of(tandem).varyRange("arrivalScale", 0.1, 0.3, 0.1)))
        .flatExtracting(Scenario::values)
        .containsExactly(0.1, 0.2, 0.3);
    assertThat(rows(Sweep.of(tandem).varyRange("stations.b.servers", 9, 2, 3)))
        .flatExtracting(Scenario::values)
        .containsExactly(9.0, 6.0, 3.0);
    assertThat(
            Sweep.of(tandem)
                .varyRange("stations.a.serviceTime", 1.0 / 60, 7.0 / 60, 1.0 / 60)
                .size())
        .isEqualTo(7);
  }

  @Test
  void refusesBadValuesBeforeSolvingAny() {
    Sweep sweep = Sweep.of(PlanningModels.tandem()).vary("arrivalScale", 1);
    assertThatThrownBy(() -> sweep.vary("arrivalScale", 2)).hasMessageContaining("twice");
    assertThatThrownBy(() -> sweep.varyRange("stations.a.servers", 1, 3, 0.5))
        .hasMessageContaining("whole");
    assertThatThrownBy(() -> sweep.varyRange("stations.a.servers", 1, 3, 0))
        .hasMessageContaining("step");
    assertThatThrownBy(() -> sweep.vary("stations.a.servers")).hasMessageContaining("one value");
    assertThatThrownBy(() -> sweep.varyRange("stations.a.cost", 0, 1, 1e-20))
        .isInstanceOf(TooLargeException.class);
  }

  @Test
  void streamsAHugeSweepWithoutHoldingIt() {
    Sweep sweep =
        Sweep.of(PlanningModels.tandem())
            .varyRange("stations.a.servers", 1, 1e9, 1)
            .varyRange("stations.b.servers", 1, 1e9, 1);
    assertThat(sweep.size()).isEqualTo(1_000_000_000_000_000_000L);
    Consumer<Scenario> impatient =
        row -> {
          if (row.index() == 100) {
            throw new CancellationException(row.label());
          }
        };
    assertThatThrownBy(() -> sweep.run(impatient))
        .hasMessage("stations.a.servers=1, stations.b.servers=101");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> sweep.run(row -> {})).isInstanceOf(SolveInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void threadsChangeNeitherOrderNorDigits() {
    List<Double> progress = new ArrayList<>();
    Sweep sweep =
        Sweep.of(PlanningModels.shop())
            .varyRange("classes.browse.arrivals.web", 0, 2, 0.1)
            .varyRange("arrivalScale", 0.1, 1, 0.1);
    List<Scenario> serial = rows(sweep);
    List<Scenario> parallel =
        rows(sweep.solver(Solver.builder().threads(4).progress(progress::add).build()));
    for (int index = 0; index < serial.size(); index++) {
      assertThat(parallel.get(index).index()).isEqualTo(index);
      assertThat(parallel.get(index).classes()).isEqualTo(serial.get(index).classes());
      assertSameResult(
          serial.get(index).result(), Solver.create().solve(serial.get(index).network()));
    }
    assertThat(progress).isSorted().endsWith(1.0);
  }

  @Test
  void populationRowsMatchWholeSolves() {
    Network speedup =
        Network.fromArrays(new double[] {1, 0.2}).speedup(0, 1, 1.5, 1.8).closedClass(1, 3).build();
    for (Sweep sweep :
        List.of(
            Sweep.of(PlanningModels.terminals(1))
                .varyRange("classes.users.population", 0, 60, 3)
                .vary("stations.disk.servers", 1, 3),
            Sweep.of(Networks.closed(20, 1, 1))
                .vary("classes.c0.thinkTime", 0, 5, 1e9)
                .varyRange("classes.c0.population", 1, 30, 1),
            Sweep.of(speedup).varyRange("classes.c0.population", 1, 30, 1))) {
      for (Scenario row : rows(sweep)) {
        Result whole = row.result();
        PlanningModels.assertSameClasses(row.classes(), whole.classes());
        assertThat(row.bottleneck()).isEqualTo(whole.bottleneck());
        assertThat(row.exact()).isTrue();
        double utilization =
            whole.bottleneck().map(name -> whole.station(name).utilization()).orElse(0.0);
        close(row.bottleneckUtilization(), utilization, 1e-9);
      }
    }
  }

  @Test
  void aLongPopulationSweepFollowsTheBalancedClosedForm() {
    double[] demands = new double[1000];
    Arrays.fill(demands, 0.5);
    Sweep sweep =
        Sweep.of(Network.fromArrays(demands).closedClass(1, 0).build())
            .varyRange("classes.c0.population", 1, 20_000, 1);
    for (Scenario row : rows(sweep)) {
      double n = row.values().get(0);
      close(row.classes().get(0).throughput(), n / (0.5 * (n + 999)), 1e-10);
    }
  }

  @Test
  void aPopulationSweepHonoursAnApproximateMethod() {
    Sweep sweep =
        Sweep.of(PlanningModels.terminals(1)).varyRange("classes.users.population", 5, 9, 1);
    assertThat(rows(sweep.solver(solver(Method.SCHWEITZER))))
        .extracting(Scenario::method)
        .containsOnly("schweitzer");
  }

  @Test
  void sweepsReadyMadeNetworks() {
    Network tandem = PlanningModels.tandem();
    List<Scenario> rows =
        rows(Sweep.over(List.of("now", "peak"), List.of(tandem, with(tandem, "arrivalScale", 3))));
    assertThat(rows).extracting(Scenario::label).containsExactly("now", "peak");
    assertThat(rows).extracting(Scenario::status).containsExactly(Status.SOLVED, Status.UNSTABLE);
    assertThatThrownBy(() -> Sweep.over(List.of(), List.of(tandem)))
        .isInstanceOf(InvalidModelException.class);
  }
}
