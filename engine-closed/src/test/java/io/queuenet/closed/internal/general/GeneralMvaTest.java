package io.queuenet.closed.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.ClosedSolver;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralMvaTest {
  private static FlatResult solve(Network network) {
    return GeneralMva.solve(FlowSolver.solve(FlatNetwork.of(network)), Execution.SERIAL);
  }

  private static double throughput(Result result) {
    return result.classes().get(0).throughput();
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "5, 0", "20, 0", "2, 0.5", "10, 0.5", "2, 4", "5, 4", "20, 4", "10, 8"})
  void followsTakacsForUsersOfOneServer(int users, double scv) {
    Network network =
        Network.fromArrays(new double[] {1})
            .serviceScvs(new double[] {scv})
            .closedClass(users, users)
            .build();
    double sum = 1;
    double term = 1;
    for (int k = 1; k < users; k++) {
      double transform = laplaceTransform(scv, (double) k / users);
      term *= (double) (users - k) / k * (1 - transform) / transform;
      sum += term;
    }
    assertThat(throughput(solve(network))).isCloseTo(1 - 1 / (1 + sum), withinPercentage(5));
  }

  private static double laplaceTransform(double scv, double s) {
    if (scv < 1) {
      return scv == 0 ? Math.exp(-s) : Math.pow(1 + scv * s, -1 / scv);
    }
    double p = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
    return p * 2 * p / (2 * p + s) + (1 - p) * 2 * (1 - p) / (2 * (1 - p) + s);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 50})
  void aDeterministicCycleRunsAtItsBound(int population) {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(1).serviceScv(0))
            .station("b", s -> s.serviceTime(0.8).serviceScv(0))
            .station("c", s -> s.serviceTime(0.6).serviceScv(0))
            .customerClass("jobs", c -> c.population(population).route("a", "b", "c"))
            .build();
    double bound = Math.min(1, population / 2.4);
    assertThat(throughput(solve(network))).isCloseTo(bound, withinPercentage(3));
  }

  @Test
  void oneCustomerNeverWaits() {
    Network network =
        Network.fromArrays(new double[] {1, 2, 3})
            .serviceScvs(new double[] {8, 0, 4})
            .speedup(2, 1.5, 4)
            .closedClass(1, 5)
            .build();
    FlatResult result = solve(network);
    assertThat(throughput(result)).isCloseTo(0.1, within(1e-12));
    assertThat(result.values(Measure.WAITING)).containsExactly(new double[3], within(1e-12));
  }

  @Test
  void classesAtASaturatedServerTakeTurns() {
    Network network =
        Network.builder()
            .station("q", s -> s.serviceTime("long", 10).serviceTime("short", 1).serviceScv(3))
            .customerClass("long", c -> c.population(2).route("q"))
            .customerClass("short", c -> c.population(3).route("q"))
            .build();
    FlatResult result = solve(network);
    assertThat(result.customerClass("long").throughput()).isCloseTo(2.0 / 23, withinPercentage(1));
    assertThat(result.customerClass("short").throughput()).isCloseTo(3.0 / 23, withinPercentage(1));
    assertThat(result.method()).isEqualTo("general-mva");
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings()).singleElement().asString().contains("'q'", "approximate");
  }

  /** The long customer holds the server 40% of the time; in the rest a short cycle takes 3. */
  @Test
  void aShortClassRunsFreelyWhileAVeryLongOneIsAway() {
    Network network =
        Network.builder()
            .station("q", s -> s.serviceTime("short", 1).serviceTime("long", 10_000))
            .customerClass("short", c -> c.population(1).thinkTime(2).route("q"))
            .customerClass("long", c -> c.population(1).thinkTime(15_000).route("q"))
            .build();
    FlatResult result = solve(network);
    assertThat(throughput(result)).isCloseTo(0.6 / 3, withinPercentage(10));
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("20-fold"));
  }

  @Test
  void aCustomerWithoutWorkWaitsItsTurn() {
    Network network =
        Network.builder()
            .station("q", s -> s.serviceTime("busy", 1).serviceTime("idle", 0))
            .customerClass("busy", c -> c.population(1).thinkTime(1).route("q"))
            .customerClass("idle", c -> c.population(1).thinkTime(1000).route("q"))
            .build();
    assertThat(solve(network).customerClass("idle").responseTime()).isCloseTo(0.5, within(0.005));
  }

  @Test
  void anOpenQueueOnItsOwnFollowsPollaczekKhinchine() {
    Network network =
        Network.builder()
            .station("open", s -> s.serviceTime(1).serviceScv(5))
            .station("closed", s -> s.serviceTime(1))
            .customerClass("a", c -> c.arrivals("open", 0.8))
            .customerClass("b", c -> c.population(3).route("closed"))
            .build();
    assertThat(solve(network).station("open").waitingTime()).isCloseTo(12, within(1e-6));
  }

  @Test
  void joinsTheProductFormSolution() {
    for (int seed = 0; seed < 30; seed++) {
      Flows exponential = FlowSolver.solve(FlatNetwork.of(random(seed, 0)));
      double[] exact =
          ClosedSolver.solve(exponential, ClosedMethod.AUTO, Execution.SERIAL)
              .values(Measure.CUSTOMERS);
      assertThat(solve(random(seed, 1e-7)).values(Measure.CUSTOMERS))
          .containsExactly(exact, within(1e-4));
    }
  }

  @Test
  void convergesWithinEveryCapacity() {
    for (int seed = 0; seed < 100; seed++) {
      FlatResult result = solve(random(seed, 1));
      assertThat(result.convergence().orElseThrow().residual()).isLessThan(1e-8);
      assertThat(Arrays.stream(result.values(Measure.UTILIZATION)).max().orElseThrow())
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void aMillionCustomersSaturateTheBottleneck() {
    double[] times = new SplittableRandom(1).doubles(2000, 0.1, 0.9).toArray();
    times[7] = 1;
    double[] scvs = new SplittableRandom(2).doubles(2000, 0, 8).toArray();
    FlatResult result =
        solve(Network.fromArrays(times).serviceScvs(scvs).closedClass(1_000_000, 0).build());
    assertThat(throughput(result)).isBetween(1 - 1e-4, 1 + 1e-12);
    // Among so many stations, the others see Poisson arrivals at rate 1.
    double wait = times[0] * times[0] * (1 + scvs[0]) / (2 * (1 - times[0]));
    assertThat(result.values(Measure.WAITING_TIME)[0]).isCloseTo(wait, withinPercentage(1));
  }

  /** A mixed network that is as far from product form as the departure says, from 0 to 1. */
  private static Network random(int seed, double departure) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleSupplier scv = () -> 1 + departure * (random.nextBoolean() ? -1 : random.nextDouble(7));
    String[] names = IntStream.range(0, 1 + seed % 6).mapToObj(i -> "s" + i).toArray(String[]::new);
    NetworkBuilder builder = Network.builder();
    for (String name : names) {
      double time = random.nextDouble(0.2, 1);
      builder.station(
          name,
          s -> {
            s.serviceTime(time).serviceScv(scv.getAsDouble());
            s.serviceTime("b", time * (1 + departure * random.nextDouble(-0.9, 5)));
            switch (random.nextInt(7)) {
              case 0 -> s.servers(3);
              case 1 -> s.speedup(1, 1.5, 1.8);
              case 2 -> s.discipline(Discipline.PS);
              case 3 -> s.servers(Network.INFINITE_SERVERS);
              default -> s.servers(1);
            }
          });
    }
    return builder
        .customerClass("a", c -> c.population(random.nextInt(1, 40)).route(names))
        .customerClass("b", c -> c.population(random.nextInt(6)).thinkTime(3).route(names))
        .customerClass(
            "open", c -> c.arrivalRate(seed % 3 * 0.4).arrivalScv(scv.getAsDouble()).route(names))
        .build();
  }
}
