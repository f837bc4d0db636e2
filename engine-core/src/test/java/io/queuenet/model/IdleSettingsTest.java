package io.queuenet.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.traffic.FlowSolver;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A setting that does nothing alone gets a warning, until what it needs is there. */
class IdleSettingsTest {
  static Stream<Arguments> settings() {
    return Stream.of(
        idle(
            "whenFull at 'b' has no effect without capacity",
            b -> b.station("b", s -> s.whenFull("x", WhenFull.BLOCK)),
            b -> b.station("b", s -> s.capacity(2))),
        idle(
            "balancing at 'a' has no effect without replicas",
            b -> b.station("a", s -> s.servers(3).balancing(Balancing.ROUND_ROBIN)),
            b -> b.station("a", s -> s.replicas(3))),
        idle(
            "fullBatches at 'a' has no effect without serviceBatch",
            b -> b.station("a", s -> s.fullBatches(true)),
            b -> b.station("a", s -> s.serviceBatch(2))),
        idle(
            "priorities have no effect",
            b -> b.customerClass("y", c -> c.arrivalRate(0.1).route("a").priority(1)),
            b -> b.station("a", s -> s.discipline(Discipline.PRIORITY))),
        idle(
            "the unequal probabilities from 'a' are not weights",
            b -> b.customerClass("x", c -> c.balancing("a", Balancing.ROUND_ROBIN)),
            b -> b.customerClass("x", c -> c.routing("a", "b", 0.49).routing("a", "c", 0.51))),
        idle(
            "no class comes to the operation 'work'",
            b -> b.operation("work", o -> o.route("a")),
            b -> b.customerClass("x", c -> c.routing("b", "work", 1))),
        idle(
            "nobody takes the resource 'pool'",
            b -> b.resource("pool", r -> r.units(2)),
            b ->
                b.operation("work", o -> o.hold("pool").route("a"))
                    .customerClass("x", c -> c.routing("b", "work", 1))));
  }

  private static Arguments idle(
      String warning, Consumer<NetworkBuilder> setting, Consumer<NetworkBuilder> remedy) {
    return arguments(warning, setting, remedy);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("settings")
  void warnsUntilItCounts(
      String warning, Consumer<NetworkBuilder> setting, Consumer<NetworkBuilder> remedy) {
    NetworkBuilder builder =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .station("b", s -> s.serviceTime(1))
            .station("c", s -> s.serviceTime(1))
            .customerClass(
                "x", c -> c.arrivals("a", 0.1).routing("a", "b", 0.2).routing("a", "c", 0.8))
            .build()
            .toBuilder();
    setting.accept(builder);
    assertThat(warnings(builder)).singleElement().asString().contains(warning);
    remedy.accept(builder);
    assertThat(warnings(builder)).isEmpty();
  }

  private static List<String> warnings(NetworkBuilder builder) {
    return FlowSolver.solve(FlatNetwork.of(builder.build())).warnings().stream()
        .map(Warning::text)
        .toList();
  }
}
