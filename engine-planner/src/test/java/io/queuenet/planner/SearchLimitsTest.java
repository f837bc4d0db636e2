package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.TooLargeException;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.measure.SearchBudget;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Where searches end: at no limit, at their budget, and past the counts that suit M/M/c. */
class SearchLimitsTest {
  private static final Network REPAIR =
      Network.fromArrays(new double[] {2}).servers(new int[] {2}).closedClass(10, 15).build();

  private static Headroom.Builder batchGrows(double webLimit) {
    Network network =
        Network.builder()
            .station("app", s -> s.serviceTime(0.3))
            .station("db", s -> s.serviceTime(0.5))
            .customerClass("web", c -> c.population(5).thinkTime(5).route("app"))
            .customerClass("batch", c -> c.population(3).route("db", "db", "app"))
            .build();
    return Headroom.of(network)
        .forClass("batch")
        .target(Target.maxResponseTime(webLimit).forClass("web"));
  }

  @Test
  void aTargetThatNoPopulationBreaksSetsNoLimit() {
    assertThat(batchGrows(0.58).solve().maxLoad()).hasValue(3);
    Headroom loose = batchGrows(0.6).solve();
    assertThat(loose.factor()).isEmpty();
    assertThat(loose.maxLoad()).isEmpty();
    assertThat(loose.saturationFactor()).isPresent();
  }

  @Test
  void aSettledTargetDoesNotHideARisingOne() {
    // Saturated, two mechanics finish one machine an hour, so the response time is N - 15.
    Headroom headroom =
        Headroom.of(REPAIR)
            .target(Target.maxUtilization(1))
            .target(Target.maxResponseTime(1e6 + 0.5))
            .solve();
    assertThat(headroom.maxLoad()).hasValue(1e6 + 15);
  }

  @Test
  void aLimitBeyondAllPopulationsIsSaidToBeHigher() {
    Headroom headroom = Headroom.of(REPAIR).target(Target.maxResponseTime(1e12)).solve();
    assertThat(headroom.maxLoad().orElseThrow()).isGreaterThan(1e9);
    assertThat(headroom.exact()).isFalse();
    assertThat(headroom.warnings()).anyMatch(warning -> warning.contains("may be higher"));
  }

  @Test
  void findsAPopulationBetweenTheHalvings() {
    // The pooled mean falls as the quick class grows, and rises again once its station is full.
    Network network =
        Network.fromArrays(new double[] {0.01, 10})
            .closedClass(150, 1, new double[] {1, 0})
            .closedClass(20, 0, new double[] {0, 1})
            .build();
    double limit = 0.3;
    Headroom headroom =
        Headroom.of(network).forClass("c0").target(Target.maxResponseTime(limit)).solve();
    double most = headroom.maxLoad().orElseThrow();
    assertThat(pooled(with(network, "classes.c0.population", 75))).isGreaterThan(limit);
    assertThat(pooled(with(network, "classes.c0.population", most))).isLessThanOrEqualTo(limit);
    assertThat(pooled(with(network, "classes.c0.population", most + 1))).isGreaterThan(limit);
  }

  private static double pooled(Network network) {
    var classes = Solver.create().solve(network).classes();
    return classes.stream().mapToDouble(c -> c.throughput() * c.responseTime()).sum()
        / classes.stream().mapToDouble(c -> c.throughput()).sum();
  }

  @Test
  void headroomStopsAtItsBudget() {
    Network tied = Network.fromArrays(new double[] {1, 1}).closedClass(10, 1).build();
    assertThatThrownBy(Headroom.of(tied).target(Target.maxResponseTime(1e9))::solve)
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("hold at a population of");
  }

  @Test
  void aModelThatIsSlowAsGivenStillGetsItsSolves() {
    SearchBudget budget = new SearchBudget(30);
    int solves = 0;
    while (budget.pay(30)) {
      solves++;
    }
    assertThat(solves).isEqualTo(40);
  }

  @Test
  void aCapOnAnOpenNetworkTakesOneTrial() {
    int stations = 2000;
    double[] times = new double[stations];
    double[] scvs = new double[stations];
    double[] visits = new double[stations];
    for (int station = 0; station < stations; station++) {
      times[station] = 0.5 + station % 3;
      scvs[station] = 2;
      visits[station] = 1;
    }
    AtomicInteger trials = new AtomicInteger();
    Sizing sizing =
        Sizing.of(Network.fromArrays(times).serviceScvs(scvs).openClass(1, visits).build())
            .solver(Solver.builder().progress(done -> trials.incrementAndGet()).build())
            .target(Target.maxUtilization(0.7))
            .solve();
    assertThat(trials).hasValue(1);
    assertThat(sizing.optimal()).isTrue();
    assertThat(sizing.cost()).isEqualTo(667 * 1 + 667 * 3 + 666 * 4);
  }

  @Test
  void burstsGetTheServersThatTheyNeed() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(20).serviceScv(0).servers(30))
            .customerClass("x", c -> c.arrivalRate(1).arrivalScv(20).route("a"))
            .build();
    int fewest = 21;
    while (PlanningModels.time(with(network, "stations.a.servers", fewest)) > 20.001) {
      fewest++;
    }
    Target target = Target.maxResponseTime(20.001);
    assertThat(Sizing.of(network).target(target).solve().cost()).isEqualTo(fewest);
    Network free = with(network, "stations.a.cost", 0);
    assertThat(Sizing.of(free).target(target).solve().network().servers(0)).isEqualTo(fewest);
    assertThat(Sizing.of(network).budget(90).solve().cost()).isEqualTo(90);
  }
}
