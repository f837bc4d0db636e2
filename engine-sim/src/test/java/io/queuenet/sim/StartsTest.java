package io.queuenet.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.result.Measure;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Networks that remember their start give the right value, or say that they cannot. */
class StartsTest {
  private static final double[] COLLAPSE = speedup(14, 10, 1, 1);

  @Test
  void aClosedStationThatThrashesIsNotTrusted() {
    assertThat(customers(COLLAPSE, n -> (55 - n) / 12.0, 55)).isCloseTo(43, within(0.1));
    assertDependsOnStart(closed(COLLAPSE, 55, 12), "'q'");
  }

  @Test
  void anOpenStationThatThrashesIsNotTrusted() {
    double[] speedup = speedup(12, 3, 25, 0.5, 3);
    assertThat(customers(speedup, n -> 1, 500)).isCloseTo(36.16, within(0.01));
    assertDependsOnStart(Runs.queue(1, s -> s.serviceTime(1).speedup(speedup)), "'q'");
  }

  @Test
  void classesThatThrashOnlyTogetherAreStartedTogether() {
    NetworkBuilder builder =
        Network.builder().station("q", s -> s.serviceTime(1).speedup(COLLAPSE));
    for (int i = 0; i < 5; i++) {
      builder.customerClass("c" + i, c -> c.population(11).thinkTime(12).route("q"));
    }
    assertDependsOnStart(builder.build(), "'q'");
  }

  @Test
  void aMixedStationThatThrashesIsNotTrusted() {
    assertDependsOnStart(
        Network.builder()
            .station("q", s -> s.serviceTime(1).speedup(speedup(20, 10, 1, 1)))
            .customerClass("users", c -> c.population(55).thinkTime(15).route("q"))
            .customerClass("web", c -> c.arrivals("q", 0.3))
            .build(),
        "'q'");
  }

  @Test
  void everyStationThatThrashesIsTriedOrNamed() {
    assertDependsOnStart(ring(3), "'s0', 's1'", "'s2'");
    assertThat(simulate(ring(9), 1).estimate().warnings())
        .anyMatch(w -> w.contains("may have been missed at 's8'"));
  }

  @Test
  void aSlowdownThatPassesReachesItsPrecision() {
    double[] speedup = {1, 1.9, 2.7, 2.6, 2.4};
    SimulationResult run = simulate(closed(speedup, 12, 3), 1);
    assertThat(run.estimate().warnings()).isEmpty();
    Runs.assertCovers(run, Measure.CUSTOMERS, customers(speedup, n -> (12 - n) / 3.0, 12));
  }

  @Test
  void aBriefDipDoesNotHoldUpALargePopulation() {
    double[] speedup = speedup(3, 3, 2, 0.9, 3);
    SimulationResult run = simulate(closed(speedup, 2000, 2000), 1);
    assertThat(run.precisionReached()).isTrue();
    Runs.assertCovers(run, Measure.CUSTOMERS, customers(speedup, n -> 1 - n / 2000.0, 2000));
  }

  /** The slow ranges run from harmless, through rare spells of congestion, to a lasting trap. */
  @Test
  void whateverIsCalledPreciseAgreesWithItsBirthDeathChain() {
    Random random = new Random(4);
    int precise = 0;
    for (int seed = 0; seed < 40; seed++) {
      double[] speedup =
          speedup(random.nextInt(2, 12), 3, random.nextInt(1, 16), random.nextDouble(0.4, 1), 3);
      boolean open = seed % 2 == 0;
      SimulationResult run =
          simulate(
              open
                  ? Runs.queue(1, s -> s.serviceTime(1).speedup(speedup))
                  : closed(speedup, 60, 50),
              seed);
      if (run.precisionReached()) {
        precise++;
        Runs.assertCovers(
            run, Measure.CUSTOMERS, customers(speedup, n -> open ? 1 : (60 - n) / 50.0, 60));
      }
    }
    assertThat(precise).isBetween(10, 39);
  }

  @Test
  void openCustomersNeverGetBelowBackgroundJobs() {
    SimulationResult run = Runs.simulate(stack(20, 0));
    Runs.assertCovers(run, 1, 0.5, 2);
  }

  @Test
  void aStackThatKeepsOpenCustomersBuriedIsNotTrusted() {
    assertDependsOnStart(stack(30, 1), "'q'");
  }

  @Test
  void aMixedStackThatEmptiesHasItsProductForm() {
    SimulationResult run = simulate(stack(1, 2), 1);
    assertThat(run.precisionReached()).isTrue();
    // The closed customer is served at half speed, so it is there half of the time.
    Runs.assertCovers(run, 1, 0.5, (1 + 0.5) / (1 - 0.5));
  }

  @Test
  void aLineThatJustKeepsPaceStartsWithoutABacklog() {
    Network line =
        Network.builder()
            .station("pool", s -> s.serviceTime(0.25).serviceScv(0).servers(3))
            .station("q", s -> s.serviceTime(0.1).serviceScv(0))
            .customerClass("c", c -> c.arrivalRate(10).arrivalScv(0).route("pool", "q"))
            .build();
    SimulationResult run = simulate(line, 1);
    assertThat(run.precisionReached()).isTrue();
    assertThat(run.waitProbabilities()).containsExactly(0, 0);
    Runs.assertCovers(run, 0, 10, 0.35);
  }

  private static void assertDependsOnStart(Network network, String... names) {
    SimulationResult run = simulate(network, 1);
    assertThat(run.precisionReached()).isFalse();
    assertThat(run.estimate().warnings())
        .anySatisfy(w -> assertThat(w).contains("depends on how it starts").contains(names));
  }

  private static SimulationResult simulate(Network network, long seed) {
    return Simulator.builder().seed(seed).precision(0.05).events(600_000).build().simulate(network);
  }

  private static Network closed(double[] speedup, int population, double thinkTime) {
    return Network.builder()
        .station("q", s -> s.serviceTime(1).speedup(speedup))
        .customerClass("c", c -> c.population(population).thinkTime(thinkTime).route("q"))
        .build();
  }

  private static Network ring(int stations) {
    NetworkBuilder builder = Network.builder();
    String[] names = IntStream.range(0, stations).mapToObj(i -> "s" + i).toArray(String[]::new);
    for (String name : names) {
      builder.station(name, s -> s.serviceTime(1).speedup(COLLAPSE));
    }
    return builder.customerClass("c", c -> c.population(55).thinkTime(12).route(names)).build();
  }

  private static Network stack(int population, double thinkTime) {
    return Network.builder()
        .station("q", s -> s.serviceTime(1).discipline(Discipline.LCFS_PR))
        .customerClass("batch", c -> c.population(population).thinkTime(thinkTime).route("q"))
        .customerClass("web", c -> c.arrivals("q", 0.5))
        .build();
  }

  /** Returns a fast range, a slow range, and any further rates. */
  private static double[] speedup(int fast, double high, int slow, double low, double... more) {
    double[] rates = new double[fast + slow + more.length];
    Arrays.setAll(rates, n -> n < fast ? high : n < fast + slow ? low : more[n - fast - slow]);
    return rates;
  }

  /** Returns the mean of the birth-death chain with arrival rates by the customers present. */
  private static double customers(double[] speedup, IntToDoubleFunction arrivals, int most) {
    double weight = 1;
    double total = 1;
    double moment = 0;
    for (int n = 1; n <= most; n++) {
      weight *= arrivals.applyAsDouble(n - 1) / speedup[Math.min(n, speedup.length) - 1];
      total += weight;
      moment += n * weight;
    }
    return moment / total;
  }
}
