package io.queuenet.planner;

import static io.queuenet.model.Discipline.LCFS_PR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Valid models whose results would mislead without a word. */
class DoubtfulModelsTest {
  private static NetworkBuilder stacks() {
    return Network.builder()
        .station("a", s -> s.serviceTime(1).discipline(LCFS_PR))
        .station("b", s -> s.serviceTime(0.5).discipline(LCFS_PR))
        .station("c", s -> s.serviceTime(0.25).discipline(LCFS_PR));
  }

  private static Result solve(NetworkBuilder builder) {
    return Solver.create().solve(builder.build());
  }

  private static Result solve(Consumer<ClassBuilder> first, Consumer<ClassBuilder> second) {
    return solve(stacks().customerClass("x", first).customerClass("y", second));
  }

  private static void assertFrozen(Result result) {
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("who starts first"));
  }

  @Test
  void aCustomerWhoNeverLeavesItsStackBreaksProductForm() {
    assertFrozen(solve(x -> x.population(1).route("a"), y -> y.arrivalRate(0.5).route("a")));
    assertFrozen(solve(x -> x.population(2).route("a"), y -> y.population(1).route("a", "b")));
    assertFrozen(solve(x -> x.population(1).route("a"), y -> y.population(1).visits("a", 2)));
  }

  @Test
  void classesThatShuttleBetweenTwoStacksBreakProductForm() {
    assertFrozen(solve(x -> x.population(2).route("a", "b"), y -> y.population(1).route("b", "a")));
  }

  @Test
  void customersWhoCanPassEachOtherStayExact() {
    assertThat(
            new Result[] {
              solve(
                  x -> x.population(1).thinkTime(1).route("a"), y -> y.arrivalRate(0.5).route("a")),
              solve(x -> x.population(2).route("a", "b"), y -> y.arrivalRate(0.5).route("a")),
              solve(x -> x.population(2).route("a", "b"), y -> y.population(1).route("a", "c")),
              solve(x -> x.population(2).route("a"), y -> y.population(1).route("b")),
              solve(x -> x.population(0).route("a"), y -> y.arrivalRate(0.5).route("a"))
            })
        .allMatch(result -> result.exact() && result.warnings().isEmpty());
  }

  @Test
  void routingThatNobodyReachesIsReported() {
    Result result =
        solve(
            stacks()
                .customerClass(
                    "x", x -> x.arrivals("a", 0.5).routing("b", "a", 0.5).routing("c", "a", 0.5)));
    assertThat(result.warnings()).singleElement().asString().contains("reaches 'b', 'c'");
  }

  @Test
  void routingOfAClassThatIsSwitchedOffIsNotReported() {
    Result result =
        solve(x -> x.arrivals("a", 0).routing("a", "b", 1), y -> y.arrivalRate(1).route("c"));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aFlowThatUnderflowsIsNotReported() {
    Result result =
        solve(
            stacks()
                .customerClass(
                    "x",
                    x -> x.arrivals("a", 1e-200).routing("a", "b", 1e-200).routing("b", "c", 1)));
    assertThat(result.station("b").throughput()).isZero();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aFlowMultiplierIsNeitherAJoinNorABatch() {
    Result result =
        solve(
            Network.builder()
                .station("fork", s -> s.serviceTime(0.1).flowMultiplier(4))
                .station("join", s -> s.serviceTime(0.1).flowMultiplier(0.25))
                .customerClass("x", x -> x.arrivals("fork", 1).routing("fork", "join", 1)));
    assertThat(result.warnings())
        .anyMatch(warning -> warning.matches(".*'fork', 'join'.*batch to fill.*slowest.*"));
  }

  @Test
  void aSecondRouteReplacesTheFirstWithAWarning() {
    Result result = solve(stacks().customerClass("x", x -> x.arrivalRate(1).route("a").route("b")));
    assertThat(result.customerClass("x").responseTime()).isCloseTo(1, within(1e-12));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("'x' was given a route twice");
  }

  @Test
  void everyQuestionPassesTheDoubtOn() {
    Map.of(
            "who starts first",
                stacks()
                    .customerClass("x", x -> x.population(1).route("a"))
                    .customerClass("y", y -> y.arrivalRate(0.5).route("a")),
            "reaches 'b'",
                stacks().customerClass("x", x -> x.arrivals("a", 0.5).routing("b", "a", 0.5)),
            "only scales the flow",
                stacks()
                    .station("fork", s -> s.serviceTime(0.1).flowMultiplier(2))
                    .customerClass("x", x -> x.arrivals("fork", 0.2).routing("fork", "c", 1)),
            "a route twice",
                stacks().customerClass("x", x -> x.arrivalRate(1).route("a").route("b")))
        .forEach((doubt, builder) -> assertDoubted(builder.build(), doubt));
  }

  private static void assertDoubted(Network network, String doubt) {
    Solver simulator = Solver.builder().method(Method.SIMULATION).events(20_000).build();
    List<List<String>> answers = new ArrayList<>();
    answers.add(simulator.solve(network).warnings());
    Sweep.of(network).vary("arrivalScale", 0.5, 1).run(row -> answers.add(row.warnings()));
    answers.add(
        Sizing.of(network)
            .keep("a")
            .target(Target.maxResponseTime(50))
            .solve()
            .result()
            .warnings());
    answers.add(Headroom.of(network).solve().warnings());
    answers.add(Headroom.of(network).target(Target.maxResponseTime(50)).solve().warnings());
    answers.add(Sensitivity.of(network).solve().warnings());
    assertThat(answers)
        .allSatisfy(
            texts ->
                assertThat(texts)
                    .anyMatch(text -> text.contains(doubt))
                    .noneMatch(text -> text.contains("within 3%")));
  }

  @Test
  void aPacedStationMayBeFullButHasNoDerivativeThere() {
    Network paced =
        Network.builder()
            .station("desk", s -> s.serviceTime(1).serviceScv(0))
            .customerClass("t", c -> c.arrivals("desk", 1).arrivalScv(0))
            .build();
    assertThat(Sizing.of(paced).target(Target.maxResponseTime(1.5)).solve().cost()).isEqualTo(1);
    assertThatThrownBy(() -> Sensitivity.of(paced).solve())
        .hasMessageContaining("no derivative at full load");
  }
}
