package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.error.UnreachableTargetException;
import io.queuenet.model.ArrayBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What must hold between the answers for different targets, on seeded random networks. */
class LooserTargetsTest {
  private static final double[] LOOSENESS = {0.5, 0.8, 0.95, 1, 1.02, 1.1, 1.5, 3, 10};

  /** Open, closed, two closed classes, mixed, and open with bursts, by turns. */
  private static Network network(int seed) {
    Random random = new Random(seed);
    ArrayBuilder builder =
        Network.fromArrays(random.doubles(3, 0.1, 1).toArray())
            .servers(random.ints(3, 1, 3).toArray())
            .costs(random.ints(3, 1, 5).asDoubleStream().toArray());
    double[] some = {1, random.nextInt(2), 0};
    double[] others = {random.nextDouble(0.1, 0.4), 1, random.nextDouble(1.5, 2)};
    int population = 1 + random.nextInt(8);
    switch (seed % 5) {
      case 0 -> builder.openClass(0.3, some).openClass(0.2, others);
      case 1 -> builder.closedClass(population, 2, others);
      case 2 -> builder.closedClass(population, 3, some).closedClass(3, 0, others);
      case 3 -> builder.openClass(0.3, some).closedClass(population, 1, others);
      default -> builder.serviceScvs(random.doubles(3, 0, 4).toArray()).openClass(0.4, others);
    }
    return builder.discipline(seed % 10 < 5 ? Discipline.FCFS : Discipline.PS).build();
  }

  private static Target target(double time) {
    return Target.maxResponseTime(time).forClass("c0");
  }

  private static double factor(Network network, String growing, Target target) {
    try {
      Headroom headroom = Headroom.of(network).forClass(growing).target(target).solve();
      return headroom.factor().orElse(Double.POSITIVE_INFINITY);
    } catch (UnreachableTargetException none) {
      return 0;
    }
  }

  @Test
  void aLooserTargetNeverGivesLessHeadroom() {
    for (int seed = 0; seed < 20; seed++) {
      Network network = network(seed);
      double today = PlanningModels.time(network);
      for (String growing : network.classNames()) {
        double last = 0;
        for (double looseness : LOOSENESS) {
          double factor = factor(network, growing, target(looseness * today));
          assertThat(factor)
              .as("seed %d, growing %s, at %s", seed, growing, looseness)
              .isGreaterThanOrEqualTo(Math.max(last, looseness >= 1 ? 1 : 0) * (1 - 1e-9));
          last = factor;
        }
      }
    }
  }

  @Test
  void aLooserTargetIsNeverDearer() {
    for (int seed = 0; seed < 20; seed++) {
      Network network = network(seed);
      double today = PlanningModels.time(network);
      double last = Double.POSITIVE_INFINITY;
      for (double looseness : LOOSENESS) {
        double cost;
        try {
          cost = Sizing.of(network).target(target(looseness * today)).solve().cost();
        } catch (UnreachableTargetException none) {
          cost = Double.POSITIVE_INFINITY;
        }
        assertThat(cost).as("seed %d at %s", seed, looseness).isLessThanOrEqualTo(last);
        last = cost;
      }
      assertThat(last).isFinite();
    }
  }

  /** Takes as the target what some counts achieve, so those counts would do. */
  private static void assertWithinReach(Network network, int[] counts) {
    Result witness = PreparedSolver.of(network).servers(counts).solve();
    double limit = witness.classes().get(0).responseTime() * (1 + 1e-9);
    Sizing sizing = Sizing.of(network).target(target(limit)).solve();
    assertThat(PlanningModels.time(sizing.network())).isLessThanOrEqualTo(limit * (1 + 1e-12));
    if (sizing.optimal()) {
      Sizing.Builder kept = Sizing.of(witness.network()).target(target(limit));
      network.stationNames().forEach(kept::keep);
      assertThat(sizing.cost()).isLessThanOrEqualTo(kept.solve().cost());
    }
  }

  @Test
  void whatSomeCountsAchieveIsNeverOutOfReach() {
    for (int seed = 0; seed < 30; seed++) {
      assertWithinReach(network(seed), new Random(seed).ints(3, 1, 6).toArray());
    }
  }

  @Test
  void burstsAreNeverOutOfReach() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      double[] loads = random.doubles(2, 2, 30).toArray();
      double scv = random.nextDouble(5, 60);
      Network network =
          Network.builder()
              .station("a", s -> s.serviceTime(loads[0]).serviceScv(0).cost(random.nextInt(2)))
              .station("b", s -> s.serviceTime(loads[1]).serviceScv(random.nextInt(3)))
              .customerClass("c0", c -> c.arrivalRate(1).arrivalScv(scv).route("a", "b"))
              .build();
      double spread = random.nextDouble(1, 5);
      assertWithinReach(
          network,
          IntStream.range(0, 2)
              .map(i -> (int) (loads[i] + spread * Math.sqrt(scv * loads[i])))
              .toArray());
    }
  }

  /** A station that jumps to a higher speed with a crowd; open and closed by turns. */
  private static Network autoscaled(int seed) {
    Random random = new Random(seed);
    double[] speedup = new double[6 + random.nextInt(8)];
    Arrays.fill(speedup, 1);
    speedup[speedup.length - 1] = random.nextDouble(4, 20);
    return Network.builder()
        .station("disk", s -> s.serviceTime(1).speedup(speedup))
        .customerClass(
            "c0", c -> (seed % 2 == 0 ? c.arrivalRate(0.3) : c.population(2)).route("disk"))
        .build();
  }

  @Test
  void everyLoadBelowTheAnswerMeetsTheTargetWhereAStationSpeedsUp() {
    for (int seed = 0; seed < 8; seed++) {
      Network network = autoscaled(seed);
      boolean open = seed % 2 == 0;
      double last = 0;
      for (double limit : new double[] {1.2, 2.5, 3, 4, 5.5, 9, 20}) {
        double factor = factor(network, "c0", target(limit));
        assertThat(factor).as("seed %d at %s", seed, limit).isGreaterThanOrEqualTo(last);
        last = factor;
        double most = factor * (open ? 0.3 : 2);
        for (int step = 1; step <= (open ? 100 : Math.min(most, 100)); step++) {
          Network lighter =
              PreparedSolver.of(network)
                  .set(
                      "classes.c0." + (open ? "arrivalRate" : "population"),
                      open ? most * step / 101 : step)
                  .network();
          assertThat(PlanningModels.time(lighter))
              .as("seed %d, step %d", seed, step)
              .isLessThanOrEqualTo(limit * (1 + 1e-9));
        }
      }
    }
  }

  @Test
  void aHumpThatWasPassedOnAGridIsReported() {
    Headroom headroom = Headroom.of(autoscaled(0)).target(target(50)).solve();
    assertThat(headroom.exact()).isFalse();
    assertThat(headroom.warnings()).anyMatch(text -> text.contains("not every load was tried"));
    assertThat(Headroom.of(autoscaled(0)).target(target(2)).solve().exact()).isTrue();
  }
}
