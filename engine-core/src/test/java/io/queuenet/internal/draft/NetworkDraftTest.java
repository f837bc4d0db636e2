package io.queuenet.internal.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.Problem;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkDraftTest {
  private static NetworkBuilder stations() {
    return Network.builder()
        .station("cpu", s -> s.serviceTime(1))
        .station("disk", s -> s.serviceTime(2).serviceTime("x", 5))
        .station("net", s -> s.serviceRate(4));
  }

  private static FlatNetwork withClass(Consumer<ClassBuilder> settings) {
    return FlatNetwork.of(stations().customerClass("x", settings).build());
  }

  private static List<Problem> problems(NetworkBuilder builder) {
    return catchThrowableOfType(InvalidModelException.class, builder::build).problems();
  }

  @Test
  void laysOutStopsByClassThenStation() {
    FlatNetwork network =
        FlatNetwork.of(
            stations()
                .customerClass("x", c -> c.population(2).route("net", "disk", "net"))
                .customerClass("y", c -> c.arrivals("disk", 3).routing("disk", "cpu", 0.25))
                .build());
    assertThat(network.stops().station()).containsExactly(1, 2, 0, 1);
    assertThat(network.stops().serviceTime()).containsExactly(5, 0.25, 1, 2);
    assertThat(network.stops().visits()).containsExactly(1, 2, 0, 0);
    assertThat(network.stops().arrivalRate()).containsExactly(0, 0, 0, 3);
    assertThat(network.stops().byStation()).containsExactly(2, 0, 3, 1);
    assertThat(network.classes().get(0).route()).containsExactly(1, 0, 1);
    assertThat(network.routing().target()).containsExactly(2);
    assertThat(network.routing().exit()).endsWith(1, 0.75);
  }

  @Test
  void switchesJoinClassesIntoOneChainLedByTheFirstWithCustomers() {
    FlatNetwork network =
        FlatNetwork.of(
            stations()
                .customerClass("x", c -> c.switches("disk", "cpu", "y", 1))
                .customerClass("y", c -> c.population(4).switches("cpu", "disk", "x", 1))
                .customerClass("z", c -> c.arrivals("net", 1))
                .build());
    assertThat(network.chains()).hasSize(2);
    assertThat(network.chainOf(0).classes()).containsExactly(0, 1);
    assertThat(network.chainOf(0).leadClass()).isEqualTo(1);
    assertThat(network.chainOf(0).closed()).isTrue();
  }

  @Test
  void rescalesThirdsTypedToThreeDecimalsWithAWarning() {
    FlatNetwork network =
        withClass(
            c -> {
              c.population(1).routing("disk", "cpu", 1).routing("net", "cpu", 1);
              Stream.of("cpu", "disk", "net").forEach(to -> c.routing("cpu", to, 0.333));
            });
    assertThat(network.routing().probability()[0]).isCloseTo(1.0 / 3, within(1e-16));
    assertThat(network.warnings()).singleElement().asString().contains("'cpu'", "rescaled");
  }

  @Test
  void keepsATinyExitButNotOneThatIsOnlyRounding() {
    assertThat(
            withClass(c -> c.arrivals("cpu", 1).routing("cpu", "cpu", 1 - 0x1p-40))
                .routing()
                .exit())
        .containsExactly(0x1p-40);
    FlatNetwork full =
        withClass(
            c ->
                c.arrivals("cpu", 1)
                    .routing("cpu", "cpu", 0.7)
                    .routing("cpu", "disk", 0.2)
                    .routing("cpu", "net", 0.1));
    assertThat(full.routing().exit()[0]).isZero();
  }

  private static Arguments badClass(Consumer<ClassBuilder> settings, String expected) {
    return arguments(expected, settings);
  }

  static Stream<Arguments> badClasses() {
    return Stream.of(
        badClass(c -> {}, "classes.x: has no customers"),
        badClass(c -> c.population(1), "classes.x: a closed class needs"),
        badClass(c -> c.population(-1).route("cpu"), "classes.x.population: must be"),
        badClass(c -> c.population(1).arrivalRate(1).route("cpu"), "classes.x.population: a class"),
        badClass(c -> c.arrivalRate(1), "classes.x.arrivalRate: needs visits"),
        badClass(c -> c.arrivals("cpu", 1).thinkTime(1), "classes.x.thinkTime: needs"),
        badClass(c -> c.arrivals("cpu", Double.NaN), "classes.x.arrivals.cpu: must be"),
        badClass(c -> c.arrivals("cpu", 1).arrivals("cpu", 1), "arrivals.cpu: is given twice"),
        badClass(c -> c.arrivals("dsk", 1), "no station 'dsk'; did you mean 'disk'?"),
        badClass(c -> c.arrivals("cpu", 1).arrivalScv("net", 2), "has no arrivals there"),
        badClass(c -> c.population(1).route("cpu").visits("net", 1), "give only one of"),
        badClass(c -> c.population(1).routing("cpu", "cpu", 0.999), "cannot leave"),
        badClass(c -> c.population(1).routing("cpu", "cpu", 1).reference("net"), "never visits"),
        badClass(c -> c.arrivals("cpu", 1).routing("cpu", "net", -0.1), "routing.cpu.net: must be"),
        badClass(
            c -> c.arrivals("cpu", 1).routing("cpu", "net", 0.2).routing("cpu", "net", 0.2),
            "the move to 'net' is given twice"),
        badClass(c -> c.arrivals("cpu", 1).switches("cpu", "net", "q", 1), "no class 'q'"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("badClasses")
  void refusesABadClass(String expected, Consumer<ClassBuilder> settings) {
    assertThat(problems(stations().customerClass("x", settings)).get(0).toString())
        .contains(expected);
  }

  private static Arguments badStation(Consumer<StationBuilder> settings, String key) {
    return arguments(key, settings);
  }

  static Stream<Arguments> badStations() {
    return Stream.of(
        badStation(s -> {}, "serviceTime"),
        badStation(s -> s.serviceTime(Double.POSITIVE_INFINITY), "serviceTime"),
        badStation(s -> s.serviceTime("nobody", 1), "serviceTime.nobody"),
        badStation(s -> s.serviceRate(0), "serviceRate"),
        badStation(s -> s.serviceTime(1).servers(0), "servers"),
        badStation(s -> s.serviceTime(1).servers(2).speedup(1, 2), "speedup"),
        badStation(s -> s.serviceTime(1).speedup(1, 0), "speedup"),
        badStation(s -> s.serviceTime(1).variabilityFactor(Double.NaN), "variabilityFactor"),
        badStation(s -> s.serviceTime(1).flowMultiplier(2), "flowMultiplier"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("badStations")
  void refusesABadStation(String key, Consumer<StationBuilder> settings) {
    NetworkBuilder builder =
        Network.builder()
            .station("a", settings)
            .customerClass("x", c -> c.population(1).route("a"));
    assertThat(problems(builder)).extracting(Problem::place).containsExactly("stations.a." + key);
  }

  @Test
  void refusesSwitchesBetweenOpenAndClosedClasses() {
    NetworkBuilder builder =
        stations()
            .customerClass("x", c -> c.arrivals("cpu", 1).switches("cpu", "cpu", "y", 0.5))
            .customerClass("y", c -> c.population(1).routing("cpu", "cpu", 1));
    assertThat(problems(builder).get(0).cause()).contains("an open and a closed class");
  }

  @Test
  void reportsRowSumsTogetherWithOtherProblems() {
    NetworkBuilder builder =
        stations()
            .station("cpu", s -> s.serviceTime(1))
            .customerClass(
                "x",
                c -> c.arrivals("gpu", 1).routing("net", "net", 0.6).routing("net", "disk", 0.6));
    assertThat(problems(builder))
        .extracting(Problem::place)
        .containsExactly("stations.cpu", "classes.x.arrivals.gpu", "classes.x.routing.net");
  }

  @Test
  void stopsAtTwentyProblems() {
    NetworkBuilder builder = stations().customerClass("x", c -> c.arrivals("cpu", 1));
    for (int i = 0; i < 100; i++) {
      builder.station("bad" + i, s -> s.serviceTime(-1));
    }
    assertThat(problems(builder)).hasSize(21).last().asString().contains("more problems");
  }
}
