package io.queuenet.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FeatureUse;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.internal.traffic.OfferedWork;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Buffers, priorities, replicas, operations and resources in the model. */
class SystemModelTest {
  private static final Network SHOP =
      Network.builder()
          .customerClass("browse", c -> c.arrivalRate(10).route("page").priority(-1))
          .customerClass(
              "admin",
              c ->
                  c.population(2)
                      .thinkTime(5)
                      .routing("cache", "query", 0.5)
                      .routing("cache", "search", 0.5)
                      .balancing("cache", Balancing.ROUND_ROBIN)
                      .routing("query", "cache", 1)
                      .routing("search", "cache", 1))
          .operation("page", o -> o.hold("threads").route("app", "fetch", "render"))
          .operation(
              "fetch", o -> o.parallel("search", "lookup", "lookup", "extra").choose(2).waitFor(1))
          .operation(
              "lookup",
              o -> o.entry("cache").routing("cache", "query", 0.1).routing("query", "cache", 0.5))
          .operation("query", o -> o.hold("connections").visits("database", 3))
          .operation("extra", o -> o.route())
          .operation("render", o -> o.station("printer").serviceTime(3).serviceScv(0.5))
          .station(
              "app", s -> s.serviceTime(8).servers(4).replicas(3).balancing(Balancing.TWO_CHOICES))
          .station("printer", s -> s.breakdowns(100, 10, 0.5).setup(4, 0, 8))
          .station("search", s -> s.serviceTime(40).capacity(9).whenFull("admin", WhenFull.BLOCK))
          .station("cache", s -> s.serviceTime(0.5).patience("browse", 7))
          .station("database", s -> s.serviceTime(9).serviceBatch(2).fullBatches(true))
          .resource("threads", r -> r.units(50).cost(0.1).capacity(60))
          .resource("connections", r -> r.units(10))
          .resource("floor", r -> r.units(4).stations("search", "cache").classes("admin"))
          .build();

  @Test
  void everythingReadsBack() {
    assertThat(SHOP.operation("page").route()).containsExactly("app", "fetch", "render");
    assertThat(SHOP.operation("page").hold()).hasValue("threads");
    assertThat(SHOP.operation("fetch").parallel())
        .containsExactly("search", "lookup", "lookup", "extra");
    assertThat(SHOP.operation("fetch").waitFor()).isEqualTo(1);
    assertThat(SHOP.operation("lookup").entry()).hasValue("cache");
    assertThat(SHOP.operation("lookup").routing("cache")).containsExactly(entry("query", 0.1));
    assertThat(SHOP.operation("query").visits()).containsExactly(entry("database", 3.0));
    assertThat(SHOP.operation("render").serviceTime()).hasValue(3);
    assertThat(SHOP.resource("threads").capacity()).isEqualTo(60);
    assertThat(SHOP.resource("connections").capacity()).isEqualTo(Network.UNLIMITED);
    assertThat(SHOP.resource("floor").stations()).containsExactly("search", "cache");
    assertThat(SHOP.station("search").whenFull("admin")).isEqualTo(WhenFull.BLOCK);
    assertThat(SHOP.station("search").whenFull("browse")).isEqualTo(WhenFull.DROP);
    assertThat(SHOP.station("cache").patience("admin")).isInfinite();
    assertThat(SHOP.station("printer").serviceTime("browse")).isEmpty();
    assertThat(SHOP.customerClass("admin").reference()).hasValue("search");
    assertThat(SHOP.customerClass("admin").balancing("cache")).isEqualTo(Balancing.ROUND_ROBIN);
    assertThat(SHOP.customerClass("browse").priority()).isEqualTo(-1);
  }

  @Test
  void aCopyKeepsAllThatIsNotEdited() {
    assertThat(SHOP.toBuilder().build())
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .ignoringFieldsMatchingRegexes(".*indices")
        .isEqualTo(SHOP);
    Network copy =
        SHOP.toBuilder()
            .operation("lookup", o -> o.routing("cache", "query", 0.2))
            .operation("query", o -> o.route("search"))
            .resource("threads", r -> r.units(20))
            .station("new", s -> s.serviceTime(1))
            .build();
    assertThat(copy.operation("lookup").routing("query")).containsExactly(entry("cache", 0.5));
    assertThat(copy.operation("lookup").routing("cache")).containsExactly(entry("query", 0.2));
    assertThat(copy.operation("query").visits()).isEmpty();
    assertThat(copy.operation("query").hold()).hasValue("connections");
    assertThat(copy.operation("page").route()).containsExactly("app", "fetch", "render");
    assertThat(copy.resource("threads").capacity()).isEqualTo(60);
  }

  @Test
  void everyFeatureInUseHasAPlace() {
    FlatNetwork network = FlatNetwork.of(SHOP);
    assertThat(network.features()).contains(Feature.BLOCKING, Feature.PATIENCE, Feature.REGIONS);
    assertThat(network.features())
        .allSatisfy(feature -> assertThat(FeatureUse.of(network, feature).place()).contains("."));
  }

  @Test
  void workIsFollowedIntoOperations() {
    FlatNetwork network = FlatNetwork.of(SHOP);
    OfferedWork offered = OfferedWork.of(FlowSolver.solve(network));
    // Half the entries start, so one lookup a page, with 0.1 / (1 - 0.05) queries of 3 visits.
    assertThat(offered.visits()[network.stop(0, 4)]).isCloseTo(10 * 3 * 0.1 / 0.95, within(1e-12));
    assertThat(offered.work()[network.stop(0, 1)]).isCloseTo(10 * (3 * 1.1 + 0.5), within(1e-12));
    // One cycle visits search once, and so query once.
    assertThat(offered.visits()[network.stop(1, 4)]).isCloseTo(3, within(1e-12));
  }

  @Test
  void anOperationThatNeverEndsIsNamed() {
    Network endless =
        SHOP.toBuilder()
            .operation("lookup", o -> o.routing("cache", "query", 1).routing("query", "cache", 1))
            .build();
    assertThatThrownBy(() -> OfferedWork.of(FlowSolver.solve(FlatNetwork.of(endless))))
        .isInstanceOf(UnstableException.class)
        .hasMessageContainingAll("operation 'lookup' never ends", "cache");
  }

  @Test
  void anEndlessLoopIsBlamedOnItsOwnOperationAmongOthersWithItsStations() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .operation("before", o -> o.entry("a").routing("a", "a", 0.5))
            .operation("empty", o -> o.route())
            .operation("retry", o -> o.entry("a").routing("a", "a", 1))
            .operation("after", o -> o.entry("a").routing("a", "a", 0.5))
            .customerClass("c", c -> c.arrivalRate(0.1).route("before", "empty", "retry", "after"))
            .build();
    assertThatThrownBy(() -> OfferedWork.of(FlowSolver.solve(FlatNetwork.of(network))))
        .hasMessageStartingWith("operation 'retry' never ends");
  }

  @Test
  void aSecondHoldOrRegionIsNotDroppedInSilence() {
    NetworkBuilder builder =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .station("b", s -> s.serviceTime(1))
            .resource("threads", r -> r.units(1))
            .resource("locks", r -> r.units(1))
            .resource("room", r -> r.units(1).stations("a").stations("b").classes("d").classes("c"))
            .operation("call", o -> o.station("a").hold("threads").hold("locks"))
            .customerClass("c", c -> c.arrivalRate(0.1).route("call", "b"));
    Network network = builder.build();
    assertThat(String.join("\n", network.warnings()))
        .contains("resource 'room' was given stations twice")
        .contains("resource 'room' was given classes twice")
        .contains("operation 'call' was given a hold twice");
    Network edited = SHOP.toBuilder().customerClass("browse", c -> c.route("page")).build();
    assertThat(edited.warnings()).isEqualTo(SHOP.warnings());
  }

  @Test
  void sharedCalleesAreHeldOnce() {
    int layers = 500;
    int width = 20;
    NetworkBuilder builder = Network.builder().station("cpu", s -> s.serviceTime(1));
    for (int index = 0; index < layers * width; index++) {
      int below = (index / width + 1) * width;
      String left = below < layers * width ? "o" + (below + index % width) : "cpu";
      String right = below < layers * width ? "o" + (below + (index + 1) % width) : "cpu";
      builder.operation("o" + index, o -> o.route(left, right));
    }
    FlatNetwork network =
        FlatNetwork.of(builder.customerClass("x", c -> c.arrivalRate(1).route("o0")).build());
    assertThat(network.operations().callee().length).isLessThanOrEqualTo(2 * layers * width);
    assertThat(OfferedWork.of(FlowSolver.solve(network)).visits()[0])
        .isCloseTo(Math.pow(2, layers), within(Math.pow(2, layers - 40)));
  }

  @Test
  void nestingHasALimit() {
    NetworkBuilder builder = SHOP.toBuilder();
    for (int depth = 0; depth < 1000; depth++) {
      String inner = depth == 0 ? "app" : "o" + (depth - 1);
      builder.operation("o" + depth, o -> o.route(inner));
    }
    assertThat(builder.build().operationNames()).hasSize(1006);
    assertThatThrownBy(builder.operation("top", o -> o.route("o999"))::build)
        .hasMessageContainingAll("operations.o0", "1000");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            "operations.query: calls itself by way of 'lookup'",
            b -> b.operation("query", o -> o.route("lookup"))),
        fault("operations.query: calls itself;", b -> b.operation("query", o -> o.route("query"))),
        fault(
            "operations.page.hold: there is no resource 'thread'; did you mean",
            b -> b.operation("page", o -> o.hold("thread"))),
        fault(
            "operations.page.route: there is no station or operation 'fetc'",
            b -> b.operation("page", o -> o.route("fetc"))),
        fault(
            "operations.app: a station has this name",
            b -> b.operation("app", o -> o.route("cache"))),
        fault("operations.x: needs one of", b -> b.operation("x", o -> o.hold("threads"))),
        fault(
            "operations.x: can have only one",
            b -> b.operation("x", o -> o.route("app").visits("app", 1))),
        fault(
            "operations.x.entry: is missing",
            b -> b.operation("x", o -> o.routing("app", "cache", 1))),
        fault(
            "operations.x.station: must be a station",
            b -> b.operation("x", o -> o.station("page"))),
        fault("operations.page.waitFor: applies only", b -> b.operation("page", o -> o.waitFor(1))),
        fault("operations.fetch.waitFor: is 3", b -> b.operation("fetch", o -> o.waitFor(3))),
        fault(
            "operations.lookup.routing.cache: the probabilities sum",
            b -> b.operation("lookup", o -> o.routing("cache", "app", 1))),
        fault(
            "operations.lookup.balancing.app",
            b -> b.operation("lookup", o -> o.balancing("app", Balancing.ROUND_ROBIN))),
        fault("resources.x.units: is missing", b -> b.resource("x", r -> r.cost(1))),
        fault("resources.threads.capacity", b -> b.resource("threads", r -> r.units(61))),
        fault(
            "resources.floor.stations: 'page' is an operation",
            b -> b.resource("floor", r -> r.stations("page"))),
        fault("stations.app.capacity: is 3", b -> b.station("app", s -> s.capacity(3))),
        fault(
            "stations.database.capacity: is below", b -> b.station("database", s -> s.capacity(1))),
        fault(
            "stations.cache.patience: has no clear",
            b -> b.station("cache", s -> s.discipline(Discipline.PS))),
        fault(
            "stations.printer.setup.time: has no clear",
            b -> b.station("printer", s -> s.discipline(Discipline.PRIORITY_PR))),
        fault(
            "stations.database.serviceBatch: has no clear",
            b -> b.station("database", s -> s.serviceTime("admin", 1))),
        fault(
            "stations.printer.serviceTime: has no time for class 'browse'",
            b -> b.operation("extra", o -> o.route("printer"))),
        fault(
            "classes.admin.thinkTime: is needed, because customers can be lost at station 'search'",
            b ->
                b.customerClass("admin", c -> c.thinkTime(0))
                    .station("search", s -> s.whenFull(WhenFull.DROP))),
        fault(
            "classes.admin.thinkTime: is needed, because customers can be lost at resource 'connections'",
            b ->
                b.customerClass("admin", c -> c.thinkTime(0))
                    .resource("connections", r -> r.capacity(10))));
  }

  private static Arguments fault(String message, Consumer<NetworkBuilder> edit) {
    return arguments(message, edit);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultIsNamedWithItsPlace(String message, Consumer<NetworkBuilder> edit) {
    NetworkBuilder builder = SHOP.toBuilder();
    edit.accept(builder);
    assertThatThrownBy(builder::build)
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void nobodyIsLostWhereThereAreNoVisits() {
    Network network =
        Network.builder()
            .station("cpu", s -> s.serviceTime(1))
            .station("disk", s -> s.serviceTime(1).capacity(1))
            .resource("pool", r -> r.units(1).capacity(1))
            .operation("locked", o -> o.hold("pool").route("cpu"))
            .operation("work", o -> o.visits("cpu", 1).visits("disk", 0).visits("locked", 0))
            .customerClass("jobs", c -> c.population(3).visits("work", 1).visits("disk", 0))
            .build();
    assertThatThrownBy(network.toBuilder().operation("work", o -> o.visits("disk", 1))::build)
        .hasMessageContaining("can be lost at station 'disk'");
    assertThatThrownBy(network.toBuilder().operation("work", o -> o.visits("locked", 1))::build)
        .hasMessageContaining("can be lost at resource 'pool'");
  }

  @Test
  void theStepsOfABatchHaveOneScvEvenIfOnlyOneGivesIt() {
    Network network =
        Network.builder()
            .station("oven", s -> s.serviceBatch(2))
            .operation("bake", o -> o.station("oven").serviceTime(1).serviceScv(0))
            .customerClass("jobs", c -> c.arrivalRate(0.1).route("bake"))
            .build();
    assertThatThrownBy(
            network.toBuilder().operation("dry", o -> o.station("oven").serviceTime(1))::build)
        .hasMessageContainingAll("operations.dry.serviceScv", "other visits have 0");
  }
}
