package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.SolveInterruptedException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.model.ArrayBuilder;
import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Network;
import io.queuenet.model.Routing;
import io.queuenet.model.StationBuilder;
import io.queuenet.qna.Distributions;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.sim.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program that embeds the solvers has reason to fear. */
class EmbeddingTest {
  static Stream<Network> everyKind() {
    return Stream.of(
        Networks.mesh(2000, 1),
        Networks.grid(30, 1),
        Networks.generalMesh(60, 1),
        Networks.closed(500, 2000, 1),
        Networks.pools(30, 300, 1),
        Networks.multiclass(12, 3, 12, 12, 1),
        Networks.multiclass(60, 12, 40, 10, 1));
  }

  static Stream<Network> longSolves() {
    return Stream.of(
        Networks.generalMesh(20_000, 1),
        Networks.pools(2000, 50_000, 1),
        Networks.multiclass(50, 4, 40, 50, 1));
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void threadsSharingASolverAndANetworkAllGetTheSerialResult(Network network) throws Exception {
    double[] expected = Solver.create().solve(network).values(Measure.CUSTOMERS);
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      // The solver borrows from the very pool that its callers fill, which must not deadlock.
      Solver shared = Solver.builder().threads(3).executor(pool).build();
      Callable<double[]> solve = () -> shared.solve(network).values(Measure.CUSTOMERS);
      for (Future<double[]> outcome : pool.invokeAll(Collections.nCopies(8, solve))) {
        assertThat(outcome.get()).isEqualTo(expected);
      }
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @MethodSource("longSolves")
  void aLongSolveReportsProgressAndStopsOnInterrupt(Network network) {
    List<Double> heard = new ArrayList<>();
    Solver solver =
        Solver.builder()
            .progress(
                done -> {
                  heard.add(done);
                  Thread.currentThread().interrupt();
                })
            .build();
    assertThatThrownBy(() -> solver.solve(network)).isInstanceOf(SolveInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(heard).singleElement().matches(done -> done >= 0 && done < 1);
  }

  @Test
  void changingArraysAfterwardsChangesNothing() {
    double[] times = {1, 2};
    double[] arrivals = {0.25, 0};
    double[] probabilities = {1};
    double[] speedup = {1, 1};
    int[] servers = {1, 1};
    int[] rowStart = {0, 1, 1};
    int[] targets = {1};
    Routing routing = Routing.ofRows(rowStart, targets, probabilities);
    Stream.of(rowStart, targets).forEach(array -> Arrays.fill(array, 7));
    probabilities[0] = Double.NaN;
    ArrayBuilder builder =
        Network.fromArrays(times).servers(servers).speedup(0, speedup).openClass(arrivals, routing);
    Stream.of(times, arrivals, speedup).forEach(array -> Arrays.fill(array, Double.NaN));
    Arrays.fill(servers, 7);
    Network network = builder.build();
    builder.servers(servers).closedClass(3, 0);

    Result result = Solver.create().solve(network);
    Arrays.fill(result.values(Measure.UTILIZATION), 9);
    assertThat(result.values(Measure.UTILIZATION))
        .containsExactly(new double[] {0.25, 0.5}, within(1e-15));
    assertThatThrownBy(() -> network.stationNames().set(0, "x"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> result.classes().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1})
  void everyEntryPointRefusesWhatIsNoQuantity(double bad) {
    double[] one = {1};
    double[] bads = {bad};
    Routing leave = Routing.ofRows(new int[] {0, 0}, new int[0], new double[0]);
    Network open = Networks.mesh(3, 1);
    Distributions times = Distributions.of(Solver.create().solve(open));
    List<ThrowingCallable> calls =
        List.of(
            () -> station(s -> s.serviceTime(bad)),
            () -> station(s -> s.serviceTime("c", bad)),
            () -> station(s -> s.serviceRate(bad)),
            () -> station(s -> s.serviceRate("c", bad)),
            () -> station(s -> s.serviceScv(bad)),
            () -> station(s -> s.serviceScv("c", bad)),
            () -> station(s -> s.speedup(1, bad)),
            () -> station(s -> s.cost(bad)),
            () -> station(s -> s.flowMultiplier(bad)),
            () -> station(s -> s.variabilityFactor(bad)),
            () -> work(c -> c.arrivals("a", bad)),
            () -> work(c -> c.arrivals("a", 1).arrivalScv(bad)),
            () -> work(c -> c.arrivals("a", 1).arrivalScv("a", bad)),
            () -> work(c -> c.arrivals("a", 1).routing("a", "a", bad)),
            () -> work(c -> c.arrivals("a", 1).switches("a", "a", "c", bad)),
            () -> work(c -> c.arrivalRate(bad).route("a")),
            () -> work(c -> c.population(1).visits("a", bad)),
            () -> work(c -> c.population(1).route("a").thinkTime(bad)),
            () -> Network.fromArrays(bads).closedClass(1, 0).build(),
            () -> Network.fromArrays(one).closedClass(1, bad).build(),
            () -> Network.fromArrays(one).closedClass(1, 0, bads).build(),
            () -> Network.fromArrays(one).closedClass(1, 0).serviceTimes(0, bads).build(),
            () -> Network.fromArrays(one).closedClass(1, 0).serviceScvs(bads).build(),
            () -> Network.fromArrays(one).closedClass(1, 0).costs(bads).build(),
            () -> Network.fromArrays(one).openClass(bad, one).build(),
            () -> Network.fromArrays(one).openClass(bads, leave).build(),
            () -> Network.fromArrays(one).openClass(one, bads, leave).build(),
            () -> PreparedSolver.of(open).set("arrivalScale", bad),
            () -> PreparedSolver.of(open).serviceTime(0, bad),
            () -> PreparedSolver.of(open).serviceTimes(new double[] {1, bad, 1}),
            () -> PreparedSolver.of(open).arrivalRate(0, bad),
            () -> PreparedSolver.of(open).arrivalRates(0, new double[] {1, bad, 1}),
            () -> Sweep.of(open).vary("arrivalScale", 1, bad),
            () -> Sweep.of(open).varyRange("arrivalScale", 1, bad, 1),
            () -> Sizing.of(open).budget(bad),
            () -> Target.maxResponseTime(bad),
            () -> Target.maxPercentile(bad, 1),
            () -> Target.maxPercentile(95, bad),
            () -> Target.minThroughput(bad),
            () -> Target.maxUtilization(bad),
            () -> times.responseTime().percentile(bad),
            () -> times.waitingTime(0).probabilityAbove(bad),
            () -> Simulator.builder().precision(bad),
            () -> Simulator.builder().percentiles(bad));
    for (int index = 0; index < calls.size(); index++) {
      assertThatThrownBy(calls.get(index), "call %d", index)
          .isInstanceOf(InvalidModelException.class);
    }
  }

  private static void station(Consumer<StationBuilder> setting) {
    Network.builder()
        .station("a", s -> setting.accept(s.serviceTime(0.1)))
        .customerClass("c", c -> c.arrivals("a", 1))
        .build();
  }

  private static void work(Consumer<ClassBuilder> setting) {
    Network.builder().station("a", s -> s.serviceTime(0.1)).customerClass("c", setting).build();
  }
}
