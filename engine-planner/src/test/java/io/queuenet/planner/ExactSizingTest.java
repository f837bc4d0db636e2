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
import io.queuenet.model.ArrayBuilder;
import io.queuenet.model.Network;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sizing of open product-form networks, against every allocation under the textbook formula. */
class ExactSizingTest {
  private static final int SPAN = 9;

  /** Stations in which two classes, arriving at rate 1 each, make these visits. */
  private record Case(double[] times, double[] costs, double[][] visits) {
    static Case random(Random random, int costKind) {
      double[] costs =
          random
              .doubles(4, 0.5, 9)
              .map(c -> costKind == 0 ? c : Math.rint(c * costKind) / costKind)
              .toArray();
      double[][] visits = {random.doubles(4, 0, 2).toArray(), random.doubles(4, 0, 2).toArray()};
      return new Case(random.doubles(4, 0.2, 2).toArray(), costs, visits);
    }

    Network network() {
      return Network.fromArrays(times)
          .costs(costs)
          .openClass(1, visits[0])
          .openClass(1, visits[1])
          .build();
    }

    double load(int station) {
      return (visits[0][station] + visits[1][station]) * times[station];
    }

    double demand(int owner) {
      return Arrays.stream(new int[] {0, 1, 2, 3})
          .mapToDouble(i -> visits[owner][i] * times[i])
          .sum();
    }

    /** Returns the least objective over rows of cost, both classes' times and top utilization. */
    double least(ToDoubleFunction<double[]> objective, Predicate<double[]> allowed) {
      double[][] stretch = new double[4][SPAN];
      for (int i = 0; i < 4 * SPAN; i++) {
        stretch[i / SPAN][i % SPAN] = stretch((int) load(i / SPAN) + 1 + i % SPAN, load(i / SPAN));
      }
      double least = Double.POSITIVE_INFINITY;
      for (int code = 0; code < SPAN * SPAN * SPAN * SPAN; code++) {
        double[] row = new double[4];
        for (int i = 0, rest = code; i < 4; i++, rest /= SPAN) {
          int servers = (int) load(i) + 1 + rest % SPAN;
          row[0] += costs[i] * servers;
          row[1] += visits[0][i] * times[i] * stretch[i][rest % SPAN];
          row[2] += visits[1][i] * times[i] * stretch[i][rest % SPAN];
          row[3] = Math.max(row[3], load(i) / servers);
        }
        least = allowed.test(row) ? Math.min(least, objective.applyAsDouble(row)) : least;
      }
      return least;
    }
  }

  private static double stretch(int servers, double load) {
    double term = 1;
    double below = 0;
    for (int k = 1; k <= servers; k++) {
      below += term;
      term *= load / k;
    }
    double queued = term / (1 - load / servers);
    return 1 + queued / (below + queued) / (servers - load);
  }

  private static double mean(double[] row) {
    return (row[1] + row[2]) / 2;
  }

  private static void assertOptimal(Sizing sizing, double actual, double expected) {
    close(actual, expected, 1e-11);
    assertThat(sizing.optimal()).isTrue();
    assertThat(sizing.lowerBound()).hasValue(actual);
    assertThat(sizing.warnings()).isEmpty();
  }

  @Test
  void findsTheCheapestCountsForAMeanTarget() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Case model = Case.random(random, new int[] {0, 1, 100}[round % 3]);
      double limit = (model.demand(0) + model.demand(1)) / 2 * random.nextDouble(1.02, 1.8);
      Sizing sizing = Sizing.of(model.network()).target(Target.maxResponseTime(limit)).solve();
      assertOptimal(sizing, sizing.cost(), model.least(row -> row[0], row -> mean(row) <= limit));
      assertThat(sizing.achieved().get(0)).isLessThanOrEqualTo(limit);
    }
  }

  @Test
  void findsTheCheapestCountsForSeveralTargets() {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      Case model = Case.random(random, round % 2);
      double first = model.demand(0) * random.nextDouble(1.02, 1.5);
      double second = model.demand(1) * random.nextDouble(1.02, 1.5);
      double cap = random.nextDouble(0.65, 1);
      Sizing sizing =
          Sizing.of(model.network())
              .target(Target.maxResponseTime(first).forClass("c0"))
              .target(Target.maxResponseTime(second).forClass("c1"))
              .target(Target.maxUtilization(cap))
              .solve();
      double cheapest =
          model.least(row -> row[0], row -> row[1] <= first && row[2] <= second && row[3] <= cap);
      assertOptimal(sizing, sizing.cost(), cheapest);
    }
  }

  @Test
  void findsTheBestCountsWithinABudget() {
    Random random = new Random(3);
    for (int round = 0; round < 50; round++) {
      Case model = Case.random(random, round % 2);
      double spare = Arrays.stream(model.costs).min().orElseThrow() * random.nextInt(SPAN - 1);
      double budget = model.least(row -> row[0], row -> true) + spare + 1e-9;
      Sizing sizing = Sizing.of(model.network()).budget(budget).solve();
      assertOptimal(
          sizing,
          sizing.responseTime(),
          model.least(ExactSizingTest::mean, row -> row[0] <= budget));
      assertThat(sizing.cost()).isLessThanOrEqualTo(budget);

      double limit = model.least(row -> row[2], row -> row[0] <= budget) * 1.001;
      Sizing bound =
          Sizing.of(model.network())
              .budget(budget)
              .forClass("c0")
              .target(Target.maxResponseTime(limit).forClass("c1"))
              .solve();
      assertOptimal(
          bound,
          bound.responseTime(),
          model.least(row -> row[1], row -> row[0] <= budget && row[2] <= limit));
    }
  }

  @Test
  void beatsGreedyAllocation() {
    Network network =
        Network.fromArrays(new double[] {2.373, 1.406, 3.438, 1.706})
            .costs(new double[] {2, 1, 5, 5})
            .openClass(2, new double[] {1, 1, 1, 1})
            .build();
    assertThat(Sizing.of(network).target(Target.maxResponseTime(9.753)).solve().cost())
        .isEqualTo(96);
  }

  @Test
  void provesThousandsOfStationsOptimal() {
    Random random = new Random(4);
    double[] times = random.doubles(5000, 0.1, 30).toArray();
    double[] visits = new double[5000];
    Arrays.fill(visits, 1);
    Network network =
        Network.fromArrays(times)
            .costs(random.doubles(5000, 1, 10).toArray())
            .openClass(1, visits)
            .build();
    double limit = 1.1 * Arrays.stream(times).sum();
    Sizing sizing = Sizing.of(network).target(Target.maxResponseTime(limit)).solve();
    assertThat(sizing.optimal()).isTrue();
    assertThat(time(sizing.network())).isBetween(limit * (1 - 1e-6), limit);
  }

  @Test
  void saysWhenItStopsEarlyAndHowNearItCame() {
    Random random = new Random(5);
    double[] times = random.doubles(3000, 0.1, 10).toArray();
    ArrayBuilder model = Network.fromArrays(times).costs(random.doubles(3000, 1, 10).toArray());
    double[] limits = new double[3];
    for (int index = 0; index < limits.length; index++) {
      double[] visits = random.doubles(3000, 0, 2).toArray();
      model.openClass(1, visits);
      limits[index] = 1.1 * IntStream.range(0, 3000).mapToDouble(i -> visits[i] * times[i]).sum();
    }
    Sizing.Builder question = Sizing.of(model.build());
    IntStream.range(0, 3)
        .forEach(k -> question.target(Target.maxResponseTime(limits[k]).forClass("c" + k)));
    Sizing sizing = question.solve();
    IntStream.range(0, 3).forEach(k -> assertThat(sizing.achieved().get(k)).isLessThan(limits[k]));
    assertThat(sizing.optimal()).isFalse();
    assertThat(sizing.warnings()).anyMatch(warning -> warning.contains("stopped early"));
    assertThat(sizing.lowerBound().orElseThrow()).isBetween(0.999 * sizing.cost(), sizing.cost());
  }

  @Test
  void aTargetThatIsMetExactlyCostsNoExtraServer() {
    Network network =
        Network.fromArrays(new double[] {0.1}).openClass(24, new double[] {1}).build();
    assertThat(Sizing.of(network).target(Target.maxUtilization(0.8)).solve().cost()).isEqualTo(3);
    Sizing sizing =
        Sizing.of(PlanningModels.tandem()).target(Target.maxResponseTime(2 + 8.0 / 3)).solve();
    assertThat(sizing.cost()).isEqualTo(3);
  }

  @Test
  void freeServersAreAddedOnlyAsFarAsTheyHelp() {
    Network network = with(PlanningModels.tandem(), "stations.b.cost", 0);
    Sizing sizing = Sizing.of(network).target(Target.maxResponseTime(4.01)).solve();
    // One paid server leaves a wait of 0.01 for b: 4 servers give 0.0136, and 5 give 0.0019.
    assertThat(sizing.network().servers(0)).isEqualTo(1);
    assertThat(sizing.network().servers(1)).isEqualTo(5);
    Sizing budgeted = Sizing.of(network).budget(1).solve();
    close(budgeted.responseTime(), 4, 2e-9);
    assertThat(budgeted.network().servers(1)).isLessThan(13);
  }

  @Test
  void leavesDelaysSpeedupsAndKeptStationsAlone() {
    Sizing sizing =
        Sizing.of(PlanningModels.shop()).keep("web").target(Target.maxUtilization(0.9)).solve();
    assertThat(sizing.result().stations())
        .extracting(station -> station.servers())
        .containsExactly(3, 1, 1, Network.INFINITE_SERVERS);
    assertThat(sizing.cost()).isEqualTo(5);
    assertThatThrownBy(
            () -> Sizing.of(with(PlanningModels.shop(), "arrivalScale", 9)).budget(99).solve())
        .isInstanceOfSatisfying(
            UnstableException.class, e -> assertThat(e.stations()).containsExactly("cache"));
  }

  private static double best(Sizing.Builder sizing) {
    return catchThrowableOfType(UnreachableTargetException.class, sizing::solve).best();
  }

  @Test
  void givesTheBestFigureWhenATargetIsOutOfReach() {
    Network tandem = PlanningModels.tandem();
    assertThat(best(Sizing.of(tandem).target(Target.maxResponseTime(2.5)))).isEqualTo(3);
    assertThat(best(Sizing.of(tandem).target(Target.maxResponseTime(3)))).isEqualTo(3);
    assertThat(best(Sizing.of(tandem).target(Target.minThroughput(1)))).isEqualTo(0.5);
    assertThat(best(Sizing.of(tandem).keep("a").target(Target.maxUtilization(0.4)))).isEqualTo(0.5);
    assertThat(best(Sizing.of(tandem).budget(2))).isEqualTo(3);
    close(best(Sizing.of(tandem).budget(3).target(Target.maxResponseTime(4))), 2 + 8.0 / 3, 1e-12);
  }

  @Test
  void refusesSenselessQuestions() {
    assertThatThrownBy(() -> Sizing.of(PlanningModels.tandem()).solve())
        .hasMessageContaining("target or a budget");
    assertThatThrownBy(() -> Target.maxResponseTime(Double.NaN))
        .isInstanceOf(InvalidModelException.class);
    assertThatThrownBy(() -> Target.maxUtilization(80)).hasMessageContaining("at most 1");
    assertThatThrownBy(() -> Target.maxPercentile(100, 1)).hasMessageContaining("at most 99.9999");
    assertThatThrownBy(
            () ->
                Sizing.of(PlanningModels.tandem()).target(Target.minThroughput(1).forClass("job")))
        .hasMessageContaining("did you mean 'jobs'?");
  }
}
