package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.UnreachableTargetException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.StationBuilder;
import io.queuenet.model.WhenFull;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Planning with system features, by simulation, against birth-death chains. */
class SystemPlanningTest {
  private static final Solver SOLVER =
      Solver.builder().method(Method.SIMULATION).events(200_000).build();
  private static final int ENDLESS = 2000;

  /** An M/M/c/K+M queue with a mean service time of 1. */
  private record Truth(double blocking, double abandonment, double responseTime) {
    static Truth of(double rate, int servers, int capacity, double impatience) {
      double weight = 1;
      double total = 1;
      double waiting = 0;
      double present = 0;
      for (int n = 1; n <= capacity; n++) {
        weight *= rate / (Math.min(n, servers) + Math.max(0, n - servers) * impatience);
        total += weight;
        waiting += weight * Math.max(0, n - servers);
        present += weight * n;
      }
      return new Truth(
          weight / total, waiting / total * impatience / rate, present / (total - weight) / rate);
    }
  }

  private static Network desk(double rate, Consumer<StationBuilder> settings) {
    return Network.builder()
        .station("desk", s -> settings.accept(s.serviceTime(1)))
        .customerClass("calls", c -> c.arrivalRate(rate).route("desk"))
        .build();
  }

  /** Each unit is held for one delay, which makes the resource an M/M/c queue. */
  private static Network pool(double rate, int units) {
    return Network.builder()
        .station("remote", s -> s.serviceTime(1).servers(Network.INFINITE_SERVERS))
        .resource("threads", r -> r.units(units).cost(3))
        .operation("call", o -> o.hold("threads").route("remote"))
        .customerClass("calls", c -> c.arrivalRate(rate).route("call"))
        .build();
  }

  private static Sizing.Builder sizing(Network network, Target... targets) {
    Sizing.Builder question = Sizing.of(network).solver(SOLVER);
    List.of(targets).forEach(question::target);
    return question;
  }

  private static Site first(Sizing sizing) {
    return new Site(FlatNetwork.of(sizing.network()), 0);
  }

  private static int fewest(int from, IntPredicate enough) {
    return IntStream.range(from, 100).filter(enough).findFirst().orElseThrow();
  }

  @Test
  void linesWithoutRoomToWaitAreStaffedByErlangB() {
    for (double loss : new double[] {0.3, 0.017}) {
      Sizing sizing = sizing(desk(10, s -> s.servers(3).capacity(3)), Target.maxLoss(loss)).solve();
      int lines = fewest(1, count -> Truth.of(10, count, count, 0).blocking() <= loss);
      assertThat(first(sizing).servers()).isEqualTo(lines);
      assertThat(first(sizing).capacity()).isEqualTo(lines);
      assertThat(sizing.optimal()).isFalse();
    }
  }

  @Test
  void impatientCallersAreStaffedByErlangA() {
    for (double share : new double[] {0.26, 0.031}) {
      Sizing sizing =
          sizing(desk(10, s -> s.servers(40).patience(2)), Target.maxAbandonment(share).at("desk"))
              .solve();
      assertThat(first(sizing).servers())
          .isEqualTo(fewest(1, count -> Truth.of(10, count, ENDLESS, 0.5).abandonment() <= share));
    }
  }

  @Test
  void placesAreTheFewestThatHoldBlocking() {
    Sizing sizing =
        sizing(desk(1.4, s -> s.servers(2).capacity(3)), Target.maxBlocking(0.027))
            .keep("stations.desk.servers")
            .solve();
    assertThat(first(sizing).capacity())
        .isEqualTo(fewest(2, places -> Truth.of(1.4, 2, places, 0).blocking() <= 0.027));
    assertThat(sizing.cost()).isEqualTo(2);
  }

  @Test
  void serversAndPlacesAreTradedBetweenLossAndDelay() {
    Sizing sizing =
        sizing(desk(4.5, s -> s.capacity(2)), Target.maxLoss(0.02), Target.maxResponseTime(1.3))
            .solve();
    int servers =
        fewest(
            1,
            c ->
                IntStream.range(c, 99)
                    .mapToObj(k -> Truth.of(4.5, c, k, 0))
                    .anyMatch(one -> one.blocking() <= 0.02 && one.responseTime() <= 1.3));
    assertThat(first(sizing).servers()).isEqualTo(servers);
    assertThat(first(sizing).capacity())
        .isEqualTo(fewest(servers, k -> Truth.of(4.5, servers, k, 0).blocking() <= 0.02));
  }

  @Test
  void aTimeIsNotMetByTurningEveryoneAway() {
    Sizing sizing =
        sizing(desk(4.5, s -> s.servers(6).capacity(8)), Target.maxResponseTime(5)).solve();
    assertThat(first(sizing).servers()).isEqualTo(5);
    assertThat(first(sizing).capacity()).isEqualTo(8);
    assertThat(sizing.codedWarnings()).anyMatch(warning -> warning.code().equals("loss-unlimited"));
  }

  @Test
  void anOverloadedResourceIsSizedAndCapped() {
    Sizing sizing = sizing(pool(6, 2), Target.maxResponseTime(1.11)).solve();
    int units = fewest(7, count -> Truth.of(6, count, ENDLESS, 0).responseTime() <= 1.11);
    assertThat(sizing.result().resources().get(0).units()).isEqualTo(units);
    assertThat(sizing.cost()).isEqualTo(3 * units);
    assertThat(sizing(pool(6, 2), Target.maxUtilization(0.52)).solve().cost()).isEqualTo(36);
    assertThatThrownBy(() -> sizing(pool(6, 2), Target.maxLoss(0.1)).keep("threads").solve())
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("threads");
    assertThatThrownBy(() -> sizing(pool(6, 2), Target.maxResponseTime(0.5)).solve())
        .isInstanceOf(UnreachableTargetException.class);
  }

  /** Random balancing has product form: each replica is an M/M/2 queue. */
  private static double tiersTime(int replicas, int servers) {
    return Truth.of(5.0 / replicas, 2, ENDLESS, 0).responseTime()
        + Truth.of(5, servers, ENDLESS, 0).responseTime();
  }

  @Test
  void replicasAndServersAreAsGoodAsAnyByEnumeration() {
    Network tiers =
        Network.builder()
            .station("app", s -> s.serviceTime(1).servers(2).replicas(2).cost(2))
            .station("database", s -> s.serviceTime(1).cost(5))
            .customerClass("calls", c -> c.arrivalRate(5).route("app", "database"))
            .build();
    double cheapest = Double.POSITIVE_INFINITY;
    double quickest = Double.POSITIVE_INFINITY;
    for (int replicas = 3; replicas < 20; replicas++) {
      for (int servers = 6; servers < 20; servers++) {
        double cost = 4 * replicas + 5 * servers;
        cheapest = tiersTime(replicas, servers) <= 2.45 ? Math.min(cheapest, cost) : cheapest;
        quickest = cost <= 56 ? Math.min(quickest, tiersTime(replicas, servers)) : quickest;
      }
    }
    Sizing sizing = sizing(tiers, Target.maxResponseTime(2.45)).solve();
    assertThat(sizing.cost()).isEqualTo(cheapest);
    assertThat(first(sizing).servers()).isEqualTo(2);
    Sizing bought = sizing(tiers).budget(56).solve();
    assertThat(tiersTime(first(bought).replicas(), bought.network().servers(1)))
        .isEqualTo(quickest);
  }

  @Test
  void aSmallBudgetSlowsAClosedSystemAndIsSpentOnItsBottleneck() {
    Network network =
        Network.builder()
            .station("app", s -> s.serviceTime(3).replicas(2))
            .station("database", s -> s.serviceTime(1))
            .customerClass("users", c -> c.population(200).thinkTime(5).route("app", "database"))
            .build();
    // With so many users the slower tier sets the pace, and 6 and 2 both do 2 per unit time.
    Sizing sizing = sizing(network).budget(8).solve();
    assertThat(first(sizing).replicas()).isEqualTo(6);
    assertThat(sizing.network().servers(1)).isEqualTo(2);
  }

  @Test
  void aDeadlockedModelIsSized() {
    Network loop =
        Network.builder()
            .station("a", s -> s.serviceTime(1).capacity(1).whenFull(WhenFull.BLOCK))
            .station("b", s -> s.serviceTime(1).capacity(1).whenFull(WhenFull.BLOCK))
            .station("store", s -> s.serviceTime(1).servers(Network.INFINITE_SERVERS))
            .customerClass(
                "parts",
                c ->
                    c.arrivals("store", 0.3)
                        .routing("store", "a", 1)
                        .routing("a", "b", 1)
                        .routing("b", "a", 0.5))
            .build();
    assertThatThrownBy(() -> SOLVER.solve(loop)).hasMessageContaining("deadlock");
    assertThatThrownBy(() -> Headroom.of(loop).solver(SOLVER).solve())
        .hasMessageContaining("deadlock");
    // With room enough, each is an M/M/1 queue that is visited twice: 1 + 2 × 2 / (1 − 0.6).
    Sizing sizing = sizing(loop, Target.maxResponseTime(12)).solve();
    assertThat(sizing.cost()).isEqualTo(2);
  }

  @Test
  void aTargetWithinTheIntervalIsReported() {
    Network network = desk(10, s -> s.servers(12).capacity(12));
    double measured = SOLVER.solve(network).classes().get(0).lossProbability();
    assertThat(sizing(network, Target.maxLoss(measured * 1.0001)).keep("desk").solve().warnings())
        .anyMatch(text -> text.contains("loss probability") && text.contains("may be above"));
  }

  @Test
  void aLossTooRareForTheRunToSeeIsNotCalledMet() {
    Network network = desk(1, s -> s.servers(2).capacity(20));
    for (Target target : List.of(Target.maxLoss(1e-9), Target.maxBlocking(1e-9))) {
      Sizing sizing = sizing(network, target).keep("desk").solve();
      assertThat(sizing.achieved()).containsExactly(0.0);
      assertThat(Truth.of(1, 2, 20, 0).blocking()).isGreaterThan(1e-9);
      assertThat(sizing.warnings()).anyMatch(text -> text.contains("may be above 1e-9"));
    }
  }

  @Test
  void onlyATargetLimitsASystemThatShedsLoad() {
    Network network = desk(5, s -> s.servers(10).capacity(10));
    Headroom free = Headroom.of(network).solver(SOLVER).solve();
    assertThat(free.factor()).isEmpty();
    assertThat(free.bottleneck()).hasValue("desk");
    Headroom held = Headroom.of(network).solver(SOLVER).target(Target.maxLoss(0.3)).solve();
    assertThat(Truth.of(held.maxLoad().orElseThrow(), 10, 10, 0).blocking())
        .isCloseTo(0.3, within(0.01));
  }

  @Test
  void aResourceHeldDuringWaitsGivesWayBeforeItsOfferedLoadSays() {
    Network network =
        Network.builder()
            .station("cpu", s -> s.serviceTime(1))
            .station("disk", s -> s.serviceTime(1))
            .resource("threads", r -> r.units(3))
            .operation("work", o -> o.hold("threads").route("cpu", "disk"))
            .customerClass("calls", c -> c.arrivalRate(0.5).route("work"))
            .build();
    // Three customers in a cycle of two equal stations complete 3/4 per unit time.
    Headroom headroom = Headroom.of(network).solver(SOLVER).solve();
    assertThat(headroom.maxLoad().orElseThrow()).isCloseTo(0.75, withinPercentage(3));
    assertThat(headroom.bottleneck()).hasValue("threads");
    assertThat(headroom.exact()).isFalse();
  }

  @Test
  void aBlockedLineIsLimitedByTheMachineThatHoldsItUp() {
    Network line =
        Network.builder()
            .station("first", s -> s.serviceTime(0.5))
            .station("second", s -> s.serviceTime(1).capacity(1).whenFull(WhenFull.BLOCK))
            .customerClass("parts", c -> c.arrivalRate(0.5).route("first", "second"))
            .build();
    // Without a buffer a part takes the longer of the two times: 1/2 + 1 − 1/3.
    Headroom headroom = Headroom.of(line).solver(SOLVER).solve();
    assertThat(headroom.maxLoad().orElseThrow()).isCloseTo(6.0 / 7, withinPercentage(3));
    assertThat(headroom.bottleneck()).hasValue("second");
  }

  /** Three users leave the server idle 1 / (1 + 1.2 + 0.96 + 0.384) of the time. */
  @Test
  void anOpenClassBehindAClosedOneGetsOnlyTheIdleTime() {
    Network network =
        Network.builder()
            .station("cpu", s -> s.serviceTime(0.4).discipline(Discipline.PRIORITY_PR))
            .customerClass("batch", c -> c.arrivalRate(0.8).priority(1).route("cpu"))
            .customerClass("users", c -> c.population(3).thinkTime(1).route("cpu"))
            .build();
    Headroom headroom = Headroom.of(network).solver(SOLVER).solve();
    assertThat(headroom.maxLoad().orElseThrow()).isCloseTo(1 / 3.544 / 0.4, withinPercentage(4));
    assertThat(headroom.exact()).isFalse();
    Sizing sizing = sizing(network, Target.maxResponseTime(1).forClass("users")).solve();
    assertThat(first(sizing).servers()).isEqualTo(2);
  }

  /** Lu and Kumar's line: the two urgent steps never run at once, so it carries 1 / 1.2 at most. */
  @Test
  void stationsThatTakeTurnsGiveWayBeforeEitherIsFull() {
    Network network =
        Network.builder()
            .station(
                "a",
                s ->
                    s.serviceTime("one", 0.1)
                        .serviceTime("four", 0.6)
                        .discipline(Discipline.PRIORITY_PR))
            .station(
                "b",
                s ->
                    s.serviceTime("two", 0.6)
                        .serviceTime("three", 0.1)
                        .discipline(Discipline.PRIORITY_PR))
            .customerClass(
                "one", c -> c.priority(1).arrivals("a", 0.5).switches("a", "b", "two", 1))
            .customerClass("two", c -> c.switches("b", "b", "three", 1))
            .customerClass("three", c -> c.priority(1).switches("b", "a", "four", 1))
            .customerClass("four", c -> c.priority(0))
            .build();
    Headroom headroom = Headroom.of(network).solver(SOLVER).solve();
    assertThat(headroom.maxLoad().orElseThrow()).isBetween(0.95 / 1.2, 0.8 / 0.7);
    assertThat(headroom.exact()).isFalse();
  }

  @Test
  void replicasAndBreakdownsSaturateByTheirWork() {
    Headroom headroom =
        Headroom.of(desk(1, s -> s.servers(2).replicas(3).breakdowns(10, 5))).solve();
    assertThat(headroom.factor().orElseThrow()).isCloseTo(4, within(1e-12));
    assertThat(headroom.exact()).isTrue();
  }

  @Test
  void aSweepGivesAResourcesUtilization() {
    List<Scenario> rows = new ArrayList<>();
    Sweep.of(pool(6, 2)).solver(SOLVER).vary("resources.threads.units", 5, 10).run(rows::add);
    assertThat(rows.get(0).status()).isEqualTo(Scenario.Status.UNSTABLE);
    assertThat(rows.get(1).bottleneck()).hasValue("threads");
    assertThat(rows.get(1).bottleneckUtilization()).isCloseTo(0.6, within(0.01));
  }

  @Test
  void sensitivityKnowsUnitsAndLostThroughput() {
    Sensitivity.ServerGain gain =
        Sensitivity.of(pool(2, 3)).solver(SOLVER).solve().serverGains().get(0);
    assertThat(gain.path()).isEqualTo("resources.threads.units");
    assertThat(gain.responseTime())
        .isCloseTo(
            Truth.of(2, 4, ENDLESS, 0).responseTime() - Truth.of(2, 3, ENDLESS, 0).responseTime(),
            withinPercentage(10));
    // M/M/1/1 carries λ / (1 + λs), whose slopes at λ = s = 1 are ∓1/4.
    assertThat(Sensitivity.of(desk(1, s -> s.capacity(1))).solver(SOLVER).solve().derivatives())
        .hasSize(2)
        .allSatisfy(
            by ->
                assertThat(by.throughput())
                    .isCloseTo(by.path().endsWith("Time") ? -0.25 : 0.25, withinPercentage(10)));
  }

  @Test
  void everyQuestionTakesEveryFeature() {
    Solver quick = Solver.builder().events(10_000).build();
    for (Feature feature : Feature.values()) {
      Network network = FeatureSamples.of(feature, false).with();
      if (Loads.areSimple(FlatNetwork.of(network))) {
        continue;
      }
      double time = Sensitivity.of(network).solver(quick).solve().responseTime();
      Target target = Target.maxResponseTime(1.5 * time);
      Sizing sizing = Sizing.of(network).solver(quick).target(target).solve();
      assertThat(
              Sensitivity.of(sizing.network())
                  .solver(quick)
                  .serverGains(false)
                  .solve()
                  .responseTime())
          .as("%s", feature)
          .isLessThanOrEqualTo(1.5 * time);
      assertThat(Headroom.of(network).solver(quick).target(target).solve().factor().orElse(1))
          .as("%s", feature)
          .isGreaterThanOrEqualTo(1);
    }
  }
}
