package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.close;
import static io.queuenet.planner.PlanningModels.time;
import static io.queuenet.planner.PlanningModels.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.error.UnstableException;
import io.queuenet.model.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadroomTest {
  private static final Network QUEUE =
      Network.fromArrays(new double[] {1}).openClass(0.5, new double[] {1}).build();

  private static double factor(Network network, Target target) {
    return Headroom.of(network).target(target).solve().factor().orElseThrow();
  }

  @Test
  void ranksStationsBySaturation() {
    Headroom headroom = Headroom.of(PlanningModels.tandem()).solve();
    assertThat(headroom.factor()).hasValue(2);
    assertThat(headroom.maxLoad()).hasValue(1);
    assertThat(headroom.stations())
        .extracting(Headroom.StationLimit::name)
        .containsExactly("a", "b");
    assertThat(headroom.stations())
        .extracting(Headroom.StationLimit::factor)
        .containsExactly(2.0, 3.0);
    assertThat(headroom.limitingTarget()).isEmpty();
  }

  @Test
  void findsWhereEachKindOfTargetBreaks() {
    close(factor(QUEUE, Target.maxResponseTime(10)), 1.8, 1e-9);
    close(factor(QUEUE, Target.maxResponseTime(1.25)), 0.4, 1e-9);
    close(factor(QUEUE, Target.maxUtilization(0.7)), 1.4, 1e-9);
    close(factor(QUEUE, Target.maxPercentile(95, 4 * Math.log(20))), 1.5, 1e-6);
    close(factor(with(QUEUE, "arrivalScale", 10), Target.maxResponseTime(10)), 0.18, 1e-9);
    assertThat(factor(QUEUE, Target.maxUtilization(1))).isEqualTo(2);
  }

  @Test
  void namesTheTargetThatBreaksFirst() {
    Headroom headroom =
        Headroom.of(QUEUE)
            .target(Target.maxResponseTime(10))
            .target(Target.maxUtilization(0.8))
            .solve();
    assertThat(headroom.limitingTarget()).hasValue(Target.maxUtilization(0.8));
    close(headroom.result().orElseThrow().classes().get(0).responseTime(), 5, 1e-8);
  }

  @Test
  void aTargetBrokenAtAnyLoadIsOutOfReach() {
    close(
        catchThrowableOfType(
                UnreachableTargetException.class, () -> factor(QUEUE, Target.maxResponseTime(0.9)))
            .best(),
        1,
        1e-8);
    close(
        catchThrowableOfType(
                UnreachableTargetException.class,
                () -> factor(PlanningModels.terminals(9), Target.maxResponseTime(0.3)))
            .best(),
        0.4,
        1e-12);
  }

  @Test
  void delaysHaveNoLimit() {
    Network open = with(QUEUE, "stations.s0.servers", Double.POSITIVE_INFINITY);
    Network closed =
        Network.fromArrays(new double[] {1})
            .servers(new int[] {Network.INFINITE_SERVERS})
            .closedClass(4, 1)
            .build();
    for (Network network : List.of(open, closed)) {
      Headroom headroom = Headroom.of(network).target(Target.maxResponseTime(2)).solve();
      assertThat(headroom.factor()).isEmpty();
      assertThat(headroom.stations()).isEmpty();
    }
  }

  @Test
  void aPopulationSaturatesAtItsKnee() {
    Headroom headroom = Headroom.of(PlanningModels.terminals(8)).solve();
    assertThat(headroom.growsPopulation()).isTrue();
    close(headroom.maxLoad().orElseThrow(), 2.4 / 0.15, 1e-12);
    assertThat(headroom.stations())
        .extracting(Headroom.StationLimit::name)
        .containsExactly("disk", "cpu", "net");
    assertThat(
            Headroom.of(PlanningModels.terminals(8))
                .target(Target.maxUtilization(1))
                .solve()
                .limitingTarget())
        .isEmpty();
  }

  @Test
  void findsTheLastPopulationThatMeetsATarget() {
    for (int start : new int[] {1, 7, 500}) {
      for (double limit : new double[] {0.401, 0.6, 5.01, 1000.01}) {
        Headroom headroom =
            Headroom.of(PlanningModels.terminals(start))
                .target(Target.maxResponseTime(limit))
                .solve();
        int most = (int) headroom.maxLoad().orElseThrow();
        assertThat(time(PlanningModels.terminals(most))).isLessThanOrEqualTo(limit);
        assertThat(time(PlanningModels.terminals(most + 1))).isGreaterThan(limit);
      }
    }
  }

  @Test
  void growsOneClassOfSeveral() {
    Network network =
        Network.fromArrays(new double[] {1})
            .openClass(0.2, new double[] {1})
            .openClass(0.1, new double[] {2})
            .build();
    close(Headroom.of(network).forClass("c1").solve().factor().orElseThrow(), 4, 1e-12);
    assertThatThrownBy(
            () -> Headroom.of(with(network, "classes.c0.arrivalRate", 1)).forClass("c1").solve())
        .isInstanceOf(UnstableException.class);
  }

  @Test
  void arrivalsCrowdOutAClosedClass() {
    Network mixed = PlanningModels.mixed();
    double factor = factor(mixed, Target.minThroughput(1).forClass("batch"));
    close(
        Solver.create()
            .solve(with(mixed, "arrivalScale", factor))
            .customerClass("batch")
            .throughput(),
        1,
        1e-8);
    assertThatThrownBy(() -> factor(mixed, Target.minThroughput(1)))
        .hasMessageContaining("does not grow");
    Headroom users =
        Headroom.of(mixed)
            .forClass("users")
            .target(Target.maxResponseTime(1).forClass("web"))
            .solve();
    double most = users.maxLoad().orElseThrow();
    assertThat(time(with(mixed, "classes.users.population", most))).isLessThanOrEqualTo(1);
    assertThat(time(with(mixed, "classes.users.population", most + 1))).isGreaterThan(1);
  }

  @Test
  void needsSomethingToGrow() {
    assertThatThrownBy(() -> Headroom.of(PlanningModels.terminals(0)).solve())
        .isInstanceOf(InvalidModelException.class);
  }

  /**
   * Two M/M/1 queues. The mean over both is (r / (100 - r) + 9) / (r + 0.09), least at r near 75.
   */
  private static Headroom.Builder quickAndSlow(double quickRate, double limit) {
    Network network =
        Network.fromArrays(new double[] {0.01, 10})
            .openClass(quickRate, new double[] {1, 0})
            .openClass(0.09, new double[] {0, 1})
            .build();
    return Headroom.of(network)
        .forClass(network.classNames().get(0))
        .target(Target.maxResponseTime(limit));
  }

  @Test
  void findsTheUpperLimitOfAMeanThatLightLoadBreaksToo() {
    double limit = (85.0 / 15 + 9) / 85.09;
    for (double today : new double[] {70, 84, 95, 120}) {
      close(quickAndSlow(today, limit).solve().maxLoad().orElseThrow(), 85, 1e-8);
    }
  }

  @Test
  void findsTheLimitFromAnyLoad() {
    for (int percent = 1; percent < 100; percent++) {
      Network network = with(QUEUE, "arrivalScale", percent / 50.0);
      for (double limit : new double[] {1.1, 2, 2.5, 4, 10}) {
        close(factor(network, Target.maxResponseTime(limit)) * percent / 100, 1 - 1 / limit, 1e-9);
      }
      close(factor(network, Target.maxUtilization(0.75)) * percent, 75, 1e-9);
    }
  }

  @Test
  void reportsTodaysFigureIfLighterLoadIsWorse() {
    UnreachableTargetException refusal =
        catchThrowableOfType(UnreachableTargetException.class, () -> quickAndSlow(50, 0.1).solve());
    assertThat(refusal).hasMessageContaining("at 1 times today's").hasMessageContaining("0.199641");
  }
}
