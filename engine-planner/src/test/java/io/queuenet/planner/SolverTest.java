package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.QueuenetException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Result;
import java.util.function.Consumer;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
  private static final Percentage EXACTLY = withinPercentage(1e-10);

  private static Result open(Consumer<StationBuilder> second) {
    return Solver.create()
        .solve(
            Network.builder()
                .station("a", s -> s.serviceTime(1).serviceScv(3).discipline(Discipline.PS))
                .station("b", second)
                .customerClass("x", c -> c.arrivalRate(0.2).route("a", "b"))
                .customerClass("y", c -> c.arrivalRate(0.3).route("b", "a"))
                .build());
  }

  @Test
  void autoIsExactWhereProductFormHolds() {
    Result result = open(s -> s.serviceTime(1));
    assertThat(result.method()).isEqualTo("jackson");
    assertThat(result.exact()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.customerClass("x").responseTime()).isCloseTo(4, EXACTLY);
    assertThat(open(s -> s.serviceTime(1).serviceScv(0).discipline(Discipline.LCFS_PR)).exact())
        .isTrue();
    assertThat(open(s -> s.serviceTime(1).serviceScv(5).servers(Network.INFINITE_SERVERS)).exact())
        .isTrue();
  }

  @Test
  void autoIsApproximateWhereItDoesNot() {
    assertThat(open(s -> s.serviceTime(1).serviceScv(2)).exact()).isFalse();
    assertThat(open(s -> s.serviceTime("x", 1).serviceTime("y", 2)).exact()).isFalse();
    assertThat(
            open(s -> s.serviceTime(1).serviceScv(0).servers(2).discipline(Discipline.LCFS_PR))
                .exact())
        .isFalse();
  }

  @Test
  void aPoolWithAServerForEveryoneIsADelay() {
    Result result =
        Solver.create()
            .solve(
                Network.builder()
                    .station("pool", s -> s.serviceTime(2).serviceScv(4).servers(3))
                    .customerClass("jobs", c -> c.population(3).thinkTime(1).route("pool"))
                    .build());
    assertThat(result.exact()).isTrue();
    assertThat(result.customerClass("jobs").throughput()).isCloseTo(1, EXACTLY);
  }

  @Test
  void classFiguresFollowCustomersThroughSwitches() {
    Result result =
        Solver.create()
            .solve(
                Network.builder()
                    .station("a", s -> s.serviceTime(1).servers(Network.INFINITE_SERVERS))
                    .station("b", s -> s.serviceTime(10).servers(Network.INFINITE_SERVERS))
                    .customerClass("new", c -> c.arrivals("a", 2).switches("a", "b", "late", 0.25))
                    .customerClass("old", c -> c.arrivals("a", 1).switches("a", "b", "late", 1))
                    .customerClass("late", c -> {})
                    .build());
    assertMeans(result.customerClass("new"), 2, 3.5, 2);
    assertMeans(result.customerClass("old"), 1, 11, 1);
    assertMeans(result.customerClass("late"), 1.5, 10, 15);
    assertThat(result.bottleneck()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"AUTO", "SIMULATION"})
  void everyMethodSolvesOneKindOfNetworkUnderItsOwnNameAndRefusesTheOther(Method method) {
    Solver solver = Solver.builder().method(Method.named(method.toString())).build();
    boolean closed = method.toString().matches(".*mva|convolution|schweitzer|linearizer");
    Network withPopulation = Networks.pools(6, 9, 1);
    Network withArrivals = Networks.mesh(6, 1);
    assertThat(solver.solve(closed ? withPopulation : withArrivals).method())
        .isEqualTo(method.toString());
    assertThatThrownBy(() -> solver.solve(closed ? withArrivals : withPopulation))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("auto");
  }

  @Test
  void aLongLineNeedsNoRecursion() {
    Network line = Networks.open(Shape.LINE, 200_000, 0, false, 1);
    Result result = Solver.create().solve(line);
    assertThat(result.station("s199999").throughput())
        .isCloseTo(result.classes().get(0).throughput(), EXACTLY);
  }

  @Test
  void figuresBeyondADoubleAreRefused() {
    Network huge =
        Network.builder()
            .station("a", s -> s.serviceTime(1e200).servers(Network.INFINITE_SERVERS))
            .customerClass("jobs", c -> c.arrivals("a", 1e200))
            .build();
    assertThatThrownBy(() -> Solver.create().solve(huge)).isInstanceOf(QueuenetException.class);
  }

  private static void assertMeans(
      ClassResult means, double throughput, double time, double customers) {
    assertThat(means.throughput()).isCloseTo(throughput, EXACTLY);
    assertThat(means.responseTime()).isCloseTo(time, EXACTLY);
    assertThat(means.customers()).isCloseTo(customers, EXACTLY);
  }

  @Test
  void aStationWithAServerForEachVisitorKeepsProductForm() {
    Network network =
        Network.builder()
            .station("own", s -> s.serviceTime(1).serviceScv(4))
            .station("shared", s -> s.serviceTime(2))
            .customerClass("one", c -> c.population(1).route("own", "shared"))
            .customerClass("stream", c -> c.arrivalRate(0.25).route("shared"))
            .build();
    Result result = Solver.create().solve(network);
    assertThat(result.exact()).isTrue();
    // The open work takes half of the shared station, so a cycle takes 1 + 2 / 0.5.
    PlanningModels.close(result.classes().get(0).responseTime(), 5, 1e-12);
    assertThat(
            Solver.create()
                .solve(PlanningModels.with(network, "classes.one.population", 2))
                .exact())
        .isFalse();
  }

  @Test
  void approximateMvaIsRightForOneCustomerAmongOpenWork() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .station("b", s -> s.serviceTime(2))
            .customerClass("one", c -> c.population(1).route("a", "b"))
            .customerClass("stream", c -> c.arrivalRate(0.4).route("a", "b"))
            .build();
    // Alone, the customer takes D / (1 - open load); open arrivals also find it there.
    double atA = 1 / 0.6;
    double atB = 2 / 0.2;
    double cycle = atA + atB;
    for (Method method : new Method[] {Method.SCHWEITZER, Method.LINEARIZER}) {
      Result result = Solver.builder().method(method).build().solve(network);
      PlanningModels.close(result.classes().get(0).responseTime(), cycle, 1e-9);
      PlanningModels.close(
          result.classes().get(1).responseTime(), cycle + (atA * atA + atB * atB) / cycle, 1e-9);
      double busy = 0.8 + 2 / cycle;
      PlanningModels.close(result.stations().get(1).utilization(), busy, 1e-9);
      PlanningModels.close(result.stations().get(1).waiting(), 4 + 5 * atB / cycle - busy, 1e-9);
    }
  }
}
