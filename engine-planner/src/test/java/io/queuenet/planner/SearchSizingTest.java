package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.close;
import static io.queuenet.planner.PlanningModels.solver;
import static io.queuenet.planner.PlanningModels.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.queuenet.error.UnreachableTargetException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.Scenario.Status;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Sizing of everything but open product form with a mean target, against solving all counts. */
class SearchSizingTest {
  private static double least(
      Network network,
      Solver solver,
      int most,
      ToDoubleFunction<Result> objective,
      Predicate<Result> allowed) {
    Sweep sweep = Sweep.of(network).solver(solver);
    network
        .stationNames()
        .forEach(name -> sweep.varyRange("stations." + name + ".servers", 1, most, 1));
    double[] least = {Double.POSITIVE_INFINITY};
    sweep.run(
        row -> {
          if (row.status() == Status.SOLVED && allowed.test(row.result())) {
            least[0] = Math.min(least[0], objective.applyAsDouble(row.result()));
          }
        });
    return least[0];
  }

  private static double cost(Result result) {
    double[] costs = FlatNetwork.of(result.network()).stations().cost();
    double sum = 0;
    for (int station = 0; station < costs.length; station++) {
      sum += costs[station] * result.network().servers(station);
    }
    return sum;
  }

  private static double responseTime(Result result) {
    return result.classes().get(0).responseTime();
  }

  private static void assertCheapest(
      Network network, Solver solver, Target target, Predicate<Result> met) {
    Sizing sizing = Sizing.of(network).solver(solver).target(target).solve();
    assertThat(met).accepts(sizing.result());
    assertThat(sizing.cost()).isEqualTo(least(network, solver, 9, SearchSizingTest::cost, met));
    assertThat(sizing.optimal()).isTrue();
  }

  @Test
  void sizesAClosedClassForEveryTarget() {
    Network network = PlanningModels.terminals(50);
    Solver auto = Solver.create();
    assertCheapest(network, auto, Target.maxResponseTime(0.45), r -> responseTime(r) <= 0.45);
    assertCheapest(network, auto, Target.maxResponseTime(3), r -> responseTime(r) <= 3);
    assertCheapest(
        network, auto, Target.minThroughput(19), r -> r.classes().get(0).throughput() >= 19);
    assertCheapest(
        network,
        auto,
        Target.maxUtilization(0.7),
        r -> Arrays.stream(r.values(Measure.UTILIZATION)).allMatch(u -> u <= 0.7));
  }

  @Test
  void sizesAMixedNetworkForEitherKindOfClass() {
    Network network = with(PlanningModels.mixed(), "arrivalScale", 6);
    Solver auto = Solver.create();
    assertCheapest(
        network, auto, Target.maxResponseTime(0.35).forClass("web"), r -> responseTime(r) <= 0.35);
    assertCheapest(
        network,
        auto,
        Target.minThroughput(2.5).forClass("batch"),
        r -> r.customerClass("batch").throughput() >= 2.5);
  }

  @Test
  void sizesAGeneralOpenNetwork() {
    Network network =
        Network.fromArrays(new double[] {1.2, 0.7, 2.1})
            .serviceScvs(new double[] {4, 0, 0.5})
            .costs(new double[] {2, 5, 3})
            .openClass(2, new double[] {1, 1, 1})
            .build();
    for (double limit : new double[] {4.1, 4.6, 6}) {
      assertCheapest(
          network,
          solver(Method.QNA),
          Target.maxResponseTime(limit),
          r -> responseTime(r) <= limit);
    }
    Sizing sizing = Sizing.of(network).solver(solver(Method.QNA)).budget(40).solve();
    close(
        sizing.responseTime(),
        least(network, solver(Method.QNA), 9, SearchSizingTest::responseTime, r -> cost(r) <= 40),
        1e-12);
  }

  @Test
  void spendsABudgetOnAClosedClass() {
    Network network = PlanningModels.terminals(50);
    for (double budget : new double[] {6, 13, 24}) {
      Sizing sizing = Sizing.of(network).budget(budget).solve();
      close(
          sizing.responseTime(),
          least(
              network, Solver.create(), 9, SearchSizingTest::responseTime, r -> cost(r) <= budget),
          1e-12);
      assertThat(sizing.optimal()).isTrue();
    }
  }

  @Test
  void sizesForAPercentile() {
    // One server at load 0.5 gives an exponential response time with mean 2, so p95 is 5.99.
    Network network = Network.fromArrays(new double[] {1}).openClass(0.5, new double[] {1}).build();
    Sizing one = Sizing.of(network).target(Target.maxPercentile(95, 6)).solve();
    assertThat(one.cost()).isEqualTo(1);
    close(one.achieved().get(0), 2 * Math.log(20), 1e-6);
    assertThat(Sizing.of(network).target(Target.maxPercentile(95, 5.9)).solve().cost())
        .isEqualTo(2);
    Sizing.Builder hopeless = Sizing.of(network).target(Target.maxPercentile(95, 2));
    close(
        catchThrowableOfType(UnreachableTargetException.class, hopeless::solve).best(),
        Math.log(20),
        1e-6);
  }

  @Test
  void sizesAClosedClassForAPercentile() {
    // With 10 customers and no think time at one server, a cycle is Erlang-10, whose p95 is 15.705.
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .customerClass("x", c -> c.population(10).route("a"))
            .build();
    Sizing one = Sizing.of(network).target(Target.maxPercentile(95, 16)).solve();
    close(one.achieved().get(0), 15.705, 1e-3);
    assertThat(one.warnings()).anyMatch(warning -> warning.contains("approximate"));
    assertThat(Sizing.of(network).target(Target.maxPercentile(95, 15)).solve().cost()).isEqualTo(2);
  }

  @Test
  void aLargeSearchSaysItIsAHeuristicAndGivesABound() {
    Network network = with(Networks.generalMesh(500, 1), "arrivalScale", 10);
    Solver qna = solver(Method.QNA);
    double limit =
        1.3
            * catchThrowableOfType(
                    UnreachableTargetException.class,
                    Sizing.of(network).solver(qna).target(Target.maxResponseTime(1e-9))::solve)
                .best();
    Sizing sizing = Sizing.of(network).solver(qna).target(Target.maxResponseTime(limit)).solve();
    assertThat(responseTime(qna.solve(sizing.network()))).isBetween(0.999 * limit, limit);
    assertThat(sizing.optimal()).isFalse();
    assertThat(sizing.lowerBound().orElseThrow()).isBetween(sizing.cost() / 2, sizing.cost());
    assertThat(sizing.warnings()).anyMatch(warning -> warning.contains("heuristic"));
  }

  @Test
  void aClosedClassCannotOutrunItsThinkTime() {
    Sizing.Builder sizing =
        Sizing.of(PlanningModels.terminals(24)).target(Target.minThroughput(11));
    close(catchThrowableOfType(UnreachableTargetException.class, sizing::solve).best(), 10, 1e-12);
  }

  @Test
  void fewServersMayProtectAKeptStationByEvenOutflow() {
    // Unlimited servers at the gate would pass its bursts on to the shared station.
    Network network =
        Network.builder()
            .station("gate", s -> s.serviceTime(1).serviceScv(0))
            .station("shared", s -> s.serviceTime(0.5).serviceScv(0))
            .customerClass("bursty", c -> c.arrivalRate(0.9).arrivalScv(8).route("gate", "shared"))
            .customerClass("steady", c -> c.arrivalRate(0.5).route("shared"))
            .build();
    // Even Poisson arrivals would take only 0.5 + 0.5 * 0.7 / (2 * 0.3) = 1.08 there.
    Target target = Target.maxResponseTime(1.2).forClass("steady");
    Sizing sizing = Sizing.of(network).keep("shared").target(target).solve();
    assertThat(sizing.cost()).isEqualTo(2);
    assertThat(sizing.optimal()).isTrue();
  }
}
