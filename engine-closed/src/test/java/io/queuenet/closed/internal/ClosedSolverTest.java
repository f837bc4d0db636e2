package io.queuenet.closed.internal;

import static io.queuenet.closed.internal.Sample.Feature.OPEN_WORK;
import static io.queuenet.closed.internal.Sample.Feature.POOLS;
import static io.queuenet.closed.internal.Sample.Feature.SPEEDUPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.StationLoads;
import io.queuenet.error.InvalidModelException;
import io.queuenet.error.SolveInterruptedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClosedSolverTest {
  private static final int DELAY = Network.INFINITE_SERVERS;

  private static Result solve(Network network, ClosedMethod method) {
    return ClosedSolver.solve(FlowSolver.solve(FlatNetwork.of(network)), method, Execution.SERIAL);
  }

  private static double[] throughputs(Result result) {
    return result.classes().stream().mapToDouble(means -> means.throughput()).toArray();
  }

  private static Sample twoClasses(int first, int second, int[] servers, double[]... demand) {
    return Sample.of(new int[] {first, second}, new double[2], servers, demand);
  }

  @ParameterizedTest
  @EnumSource(ClosedMethod.class)
  void noCustomersDoNoWork(ClosedMethod method) {
    double[] demand = {1, 2};
    Sample one = Sample.of(new int[] {0}, new double[1], new int[] {1, 3}, demand);
    for (Sample sample : List.of(one, twoClasses(0, 0, new int[] {1, 3}, demand, demand))) {
      Result result = sample.solve(method);
      assertThat(throughputs(result)).containsOnly(0);
      assertThat(result.values(Measure.CUSTOMERS)).containsOnly(0);
    }
  }

  @ParameterizedTest
  @EnumSource(ClosedMethod.class)
  void anEmptyClassChangesNothing(ClosedMethod method) {
    int[] servers = {1, 3};
    double[] demand = {1, 2};
    Result alone = Sample.of(new int[] {7}, new double[1], servers, demand).solve(method);
    Result beside = twoClasses(0, 7, servers, new double[] {5, 0}, demand).solve(method);
    assertThat(throughputs(beside))
        .containsExactly(new double[] {0, throughputs(alone)[0]}, within(1e-14));
  }

  @ParameterizedTest
  @EnumSource(ClosedMethod.class)
  void onlyDelaysAreSolvedAtAnySize(ClosedMethod method) {
    Sample sample =
        twoClasses(
            900_000_000,
            600_000_000,
            new int[] {DELAY, DELAY},
            new double[] {1, 2},
            new double[] {0, 4});
    Result result = sample.solve(method);
    assertThat(throughputs(result)).containsExactly(3e8, 1.5e8);
    assertThat(result.exact()).isEqualTo(!method.isApproximate());
  }

  @ParameterizedTest
  @EnumSource(ClosedMethod.class)
  void tiedBottlenecksShareTheCustomers(ClosedMethod method) {
    Result result =
        twoClasses(40, 20, new int[] {1, 1, 1}, new double[] {1, 1, 1}, new double[] {2, 2, 2})
            .solve(method);
    assertThat(throughputs(result))
        .containsExactly(new double[] {40 / 62.0, 10 / 62.0}, within(1e-9));
    assertThat(result.values(Measure.CUSTOMERS))
        .containsExactly(new double[] {20, 20, 20}, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(ClosedMethod.class)
  void aStationWithoutDemandIsPassedThrough(ClosedMethod method) {
    Network network =
        Network.builder()
            .station("gate", s -> s.serviceTime(0).servers(2))
            .station("desk", s -> s.serviceTime(2))
            .customerClass("a", c -> c.population(3).route("gate", "desk"))
            .customerClass("b", c -> c.population(1).route("desk", "gate"))
            .customerClass("c", c -> c.population(5).thinkTime(10).route("gate"))
            .build();
    Result result = solve(network, method);
    assertThat(throughputs(result)).containsExactly(new double[] {0.375, 0.125, 0.5}, within(1e-9));
    assertThat(result.station("gate").responseTime()).isZero();
  }

  @ParameterizedTest
  @EnumSource(ClosedMethod.class)
  void aCycleThatTakesNoTimeIsRefusedByName(ClosedMethod method) {
    var builder =
        Network.builder()
            .station("gate", s -> s.serviceTime(0))
            .station("desk", s -> s.serviceTime(2))
            .customerClass("ghosts", c -> c.population(5).route("gate"));
    Network alone = builder.build();
    Network beside = builder.customerClass("a", c -> c.population(3).route("desk")).build();
    for (Network network : List.of(alone, beside)) {
      assertThatThrownBy(() -> solve(network, method))
          .isInstanceOf(InvalidModelException.class)
          .hasMessageContaining("classes.ghosts");
    }
  }

  @ParameterizedTest
  @EnumSource(ClosedMethod.class)
  void openWorkIsCheckedAndSolvedAwayFromTheChains(ClosedMethod method) {
    var builder =
        Network.builder()
            .station("pair", s -> s.serviceTime(1).servers(2))
            .station("desk", s -> s.serviceTime(2))
            .customerClass("closed", c -> c.population(3).route("desk"))
            .customerClass("open", c -> c.arrivalRate(1).route("pair"));
    assertThat(solve(builder.build(), method).customerClass("open").responseTime())
        .isCloseTo(4 / 3.0, within(1e-14));
    Network overloaded =
        builder.customerClass("more", c -> c.arrivalRate(0.5).route("desk")).build();
    assertThatThrownBy(() -> solve(overloaded, method))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("desk");
  }

  @Test
  void oneChainWithOpenWorkKeepsItsDigitsUnderAnyLoad() {
    Random random = new Random(7);
    for (int trial = 0; trial < 30; trial++) {
      Sample sample = Sample.random(random, 1 + trial % 5, 1, 12, POOLS, SPEEDUPS, OPEN_WORK);
      if (trial % 2 == 0) {
        sample.thinkTime()[0] = 1e5;
        Arrays.setAll(sample.openLoad(), station -> 1e-4 * sample.openLoad()[station]);
      }
      new DecimalOracle(sample).check(1e-11, sample.solve(ClosedMethod.AUTO));
    }
  }

  @Test
  void autoIsExactWhenThatIsAffordable() {
    Result result = solve(Networks.multiclass(5, 3, 10, 5, 1), ClosedMethod.AUTO);
    assertThat(result.method()).isEqualTo("mva");
    assertThat(result.exact()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.convergence()).isEmpty();
  }

  @Test
  void fourHundredCustomersOnFivePoolsAreAffordable() {
    double[] demand = {10, 5, 2, 1, 1};
    double[][] demands = {demand, demand, demand, demand};
    int[] servers = {32, 16, 8, 4, 2};
    Flows flows =
        Sample.of(new int[] {100, 100, 100, 100}, new double[4], servers, demands).flows();
    DemandTable table = DemandTable.of(flows, StationLoads.of(flows));
    assertThat(new ExactPlan(table, ClosedMethod.AUTO, Budget.AUTO_SECONDS).cost().seconds())
        .isLessThan(Budget.AUTO_SECONDS / 4);
  }

  @Test
  void classesThatNeverMeetAreSolvedApart() {
    int classes = 30;
    double[][] demand = new double[classes][2 * classes];
    for (int chain = 0; chain < classes; chain++) {
      demand[chain][chain] = 1;
      demand[chain][chain + classes] = 1;
    }
    int[] population = new Random(1).ints(classes, 50, 100).toArray();
    int[] servers = new Random(1).ints(2L * classes, 1, 2).toArray();
    Result result =
        Sample.of(population, new double[classes], servers, demand).solve(ClosedMethod.AUTO);
    assertThat(result.exact()).isTrue();
    for (int chain = 0; chain < classes; chain++) {
      assertThat(throughputs(result)[chain])
          .isCloseTo(population[chain] / (population[chain] + 1.0), withinPercentage(1e-10));
    }
  }

  @Test
  void aLatticeTooLargeIsApproximatedOrRefused() {
    Network network = Networks.multiclass(10, 12, 50, 10, 2);
    Result result = solve(network, ClosedMethod.AUTO);
    Flows flows = FlowSolver.solve(FlatNetwork.of(network));
    assertThat(ClosedSolver.seconds(flows, ClosedMethod.AUTO)).isBetween(1e-6, 1.0);
    assertThat(ClosedSolver.seconds(flows, ClosedMethod.MVA)).isInfinite();
    assertThat(result.method()).isEqualTo("linearizer");
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings()).singleElement().asString().contains("approximate", "12 classes");
    for (ClosedMethod method : List.of(ClosedMethod.MVA, ClosedMethod.CONVOLUTION)) {
      assertThatThrownBy(() -> solve(network, method))
          .isInstanceOf(TooLargeException.class)
          .hasMessageContaining("use linearizer");
    }
  }

  @Test
  void tooManyClassesForLinearizerFallToSchweitzer() {
    Network network = Networks.multiclass(50, 20_000, 2, 2, 3);
    Result result = solve(network, ClosedMethod.AUTO);
    assertThat(result.method()).isEqualTo("schweitzer");
    assertThat(result.warnings()).hasSize(2);
    assertThatThrownBy(() -> solve(network, ClosedMethod.LINEARIZER))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("use schweitzer");
  }

  @ParameterizedTest
  @EnumSource(ClosedMethod.class)
  void whatBreaksProductFormIsNamed(ClosedMethod method) {
    Network network =
        Network.builder()
            .station("disk", s -> s.serviceTime(1).serviceScv(4))
            .customerClass("a", c -> c.population(3).thinkTime(2).route("disk"))
            .build();
    Result result = solve(network, method);
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings()).singleElement().asString().contains("'disk'", "serviceScv 4");
  }

  @Test
  void anApproximationWarnsOfAFallingSpeedup() {
    Network network =
        Network.builder()
            .station("lock", s -> s.serviceTime(1).speedup(1, 2, 0.5))
            .customerClass("a", c -> c.population(4).thinkTime(2).route("lock"))
            .build();
    assertThat(solve(network, ClosedMethod.LINEARIZER).warnings())
        .singleElement()
        .asString()
        .contains("falls at 'lock'");
  }

  @ParameterizedTest
  @EnumSource(names = {"MVA", "LINEARIZER"})
  void progressRisesToOneAndAnInterruptStops(ClosedMethod method) {
    Flows flows = FlowSolver.solve(Networks.multiclass(5, 3, 10, 5, 1));
    List<Double> heard = new ArrayList<>();
    ClosedSolver.solve(flows, method, new Execution(1, null, heard::add));
    assertThat(heard).hasSizeGreaterThan(5).isSorted().endsWith(1.0);
    Execution interrupting = new Execution(1, null, done -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> ClosedSolver.solve(flows, method, interrupting))
          .isInstanceOf(SolveInterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
