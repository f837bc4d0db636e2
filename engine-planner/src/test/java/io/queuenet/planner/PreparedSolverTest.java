package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.assertSameResult;
import static io.queuenet.planner.PlanningModels.close;
import static io.queuenet.planner.PlanningModels.solver;
import static io.queuenet.planner.PlanningModels.time;
import static io.queuenet.planner.PlanningModels.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class PreparedSolverTest {
  @Test
  void followsAClosedForm() {
    PreparedSolver prepared = PreparedSolver.of(PlanningModels.tandem());
    close(prepared.servers(1, 2).solve().classes().get(0).responseTime(), 2 + 8.0 / 3, 1e-12);
    prepared.set("stations.b.servers", Double.POSITIVE_INFINITY).arrivalRate(0, 0.75);
    close(prepared.solve().classes().get(0).responseTime(), 4 + 2, 1e-12);
  }

  @Test
  void aLongRunOfChangesMatchesSolvingAfresh() {
    Random random = new Random(1);
    Network mesh = Networks.mesh(100, 3);
    double[] times = FlatNetwork.of(mesh).stations().serviceTime();
    PreparedSolver prepared = PreparedSolver.of(mesh);
    Network expected = mesh;
    Result result = prepared.solve();
    int patched = 0;
    for (int step = 0; step < 200; step++) {
      String station =
          step % 3 == 0 ? result.bottleneck().orElseThrow() : "s" + random.nextInt(100);
      boolean time = step % 4 != 0;
      String path = "stations." + station + (time ? ".serviceTime" : ".servers");
      double value =
          time
              ? times[mesh.stationIndex(station)] * random.nextDouble(0.3, 1.1)
              : 1 + random.nextInt(3);
      expected = with(expected, path, value);
      result = prepared.set(path, value).solve();
      Result fresh = Solver.create().solve(expected);
      patched += result instanceof FlatResult ? 0 : 1;
      assertSameResult(result, fresh);
      assertSameResult(FlatResult.of(result), fresh);
      assertThat(result.station(station).servers()).isEqualTo(fresh.station(station).servers());
      PlanningModels.assertSameClasses(
          result.station(station).classes(), fresh.station(station).classes());
      assertThat(FlatNetwork.of(result.network()).stops().serviceTime())
          .isEqualTo(FlatNetwork.of(expected).stops().serviceTime());
    }
    assertThat(patched).isGreaterThan(195);
  }

  @Test
  void patchesOneClassOfSeveral() {
    double[] times = new double[80];
    Arrays.fill(times, 0.1);
    double[] visits = new double[80];
    Arrays.setAll(visits, i -> i % 2);
    Network network =
        Network.fromArrays(times)
            .discipline(Discipline.PS)
            .openClass(1, visits)
            .openClass(2, times)
            .build();
    PreparedSolver prepared = PreparedSolver.of(network);
    prepared.solve();
    Result result =
        prepared.set("stations.s4.serviceTime.c1", 3).set("stations.s5.serviceRate.c0", 2).solve();
    assertThat(result).isNotInstanceOf(FlatResult.class);
    // Processor sharing holds load / (1 - load) customers.
    close(result.station("s4").customers(), 0.6 / 0.4, 1e-12);
    close(result.station("s5").customers(), 0.52 / 0.48, 1e-12);
    assertSameResult(result, Solver.create().solve(prepared.network()));
  }

  @Test
  void earlierResultsStayAsTheyWere() {
    PreparedSolver prepared = PreparedSolver.of(Networks.mesh(100, 3));
    prepared.solve();
    Result first = prepared.servers(7, 2).solve();
    double[] customers = first.values(Measure.CUSTOMERS);
    prepared.servers(7, 3).servers(8, 3).solve();
    assertThat(first.values(Measure.CUSTOMERS)).isEqualTo(customers);
    assertThat(first.network().servers(7)).isEqualTo(2);
    assertThat(first.network().servers(8)).isEqualTo(1);
  }

  @Test
  void leavingNearSaturationKeepsItsDigits() {
    Network mesh = Networks.mesh(100, 3);
    double rate = Solver.create().solve(mesh).stations().get(0).throughput();
    PreparedSolver prepared =
        PreparedSolver.of(with(mesh, "stations.s0.serviceTime", (1 - 1e-11) / rate));
    prepared.solve();
    Result relieved = prepared.serviceTime(0, 0.5 / rate).solve();
    assertSameResult(
        relieved, Solver.create().solve(with(mesh, "stations.s0.serviceTime", 0.5 / rate)));
  }

  @Test
  void aChangeThatEndsProductFormIsNoticed() {
    PreparedSolver prepared = PreparedSolver.of(Networks.mesh(100, 3), solver(Method.JACKSON));
    assertThat(prepared.solve().exact()).isTrue();
    assertThat(prepared.set("stations.s3.serviceScv", 2).solve().exact()).isFalse();
  }

  @Test
  void recoversFromOverloadAndFromInvalidChanges() {
    Network mesh = Networks.mesh(100, 3);
    PreparedSolver prepared = PreparedSolver.of(mesh);
    Result original = prepared.solve();
    assertThatThrownBy(() -> prepared.serviceTime(5, 1e3).solve())
        .isInstanceOf(UnstableException.class);
    assertThatThrownBy(prepared::solve).isInstanceOf(UnstableException.class);
    prepared.serviceTime(5, FlatNetwork.of(mesh).stations().serviceTime()[5]);
    assertSameResult(prepared.solve(), original);
    assertThatThrownBy(() -> prepared.set("classes.c0.routing.s1.s1", 0.9).solve())
        .isInstanceOf(InvalidModelException.class);
    assertSameResult(prepared.solve(), original);
  }

  @Test
  void theArrivalScaleDoesNotCompound() {
    PreparedSolver prepared = PreparedSolver.of(PlanningModels.tandem());
    prepared.set("arrivalScale", 1.5).solve();
    close(prepared.set("arrivalScale", 0.5).solve().classes().get(0).throughput(), 0.25, 1e-15);
    close(prepared.arrivalRate(0, 0.8).solve().classes().get(0).throughput(), 0.4, 1e-15);
  }

  @Test
  void arrivalsKeepTheirProportionsThroughZero() {
    PreparedSolver prepared = PreparedSolver.of(PlanningModels.shop());
    Result original = prepared.solve();
    assertThat(prepared.arrivalRate(0, 0).solve().station("web").throughput()).isZero();
    assertSameResult(prepared.arrivalRate(0, 1.5).solve(), original);
  }

  @Test
  void keptFlowsFollowEveryKindOfChange() {
    PreparedSolver prepared = PreparedSolver.of(PlanningModels.shop());
    List<UnaryOperator<PreparedSolver>> steps =
        List.of(
            p -> p,
            p -> p.set("arrivalScale", 1.1),
            p -> p.arrivalRate(2, 0.7),
            p -> p.set("classes.browse.arrivals.app", 0.1),
            p -> p.arrivalRates(0, new double[] {0.2, 0, 0.3, 0.1}),
            p -> p.set("classes.api.visits.app", 0.5),
            p -> p.set("classes.browse.routing.web.app", 0.9),
            p -> p.serviceTime(0, 9).serviceTimes(new double[] {0.1, 0.2, 0.3, 0.4}),
            p -> p.servers(new int[] {1, 5, 1, 2}));
    for (UnaryOperator<PreparedSolver> step : steps) {
      assertSameResult(step.apply(prepared).solve(), Solver.create().solve(prepared.network()));
    }
    assertThat(FlatNetwork.of(prepared.network()).stations().serviceTime())
        .containsExactly(0.1, 0.2, 0.3, 0.4);
  }

  @Test
  void changesAPopulation() {
    PreparedSolver prepared = PreparedSolver.of(PlanningModels.terminals(5));
    prepared.solve();
    assertSameResult(
        prepared.population(0, 30).solve(), Solver.create().solve(PlanningModels.terminals(30)));
  }

  @Test
  void refusesBadIndicesAndArrays() {
    PreparedSolver prepared = PreparedSolver.of(PlanningModels.tandem());
    assertThatThrownBy(() -> prepared.serviceTime(2, 1)).hasMessageContaining("not an index");
    assertThatThrownBy(() -> prepared.servers(new int[1])).hasMessageContaining("covers 1");
    assertThatThrownBy(() -> prepared.serviceTimes(new double[] {1, -1}))
        .hasMessageContaining("stations.b.serviceTime");
    assertThatThrownBy(() -> prepared.population(0, 1)).hasMessageContaining("not closed");
  }
}
