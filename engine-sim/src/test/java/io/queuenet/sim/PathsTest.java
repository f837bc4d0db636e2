package io.queuenet.sim;

import static io.queuenet.model.Network.INFINITE_SERVERS;
import static io.queuenet.sim.Runs.assertCovers;
import static io.queuenet.sim.Runs.simulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.result.Measure;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way of saying where customers go, against product-form answers worked by hand. */
class PathsTest {
  @ParameterizedTest
  @CsvSource({"2.5, 0.5", "0.3, 0.1"})
  void openVisitsGiveJacksonMeans(double first, double second) {
    Network network =
        Network.fromArrays(new double[] {0.5 / first, 0.25 / second})
            .openClass(1, new double[] {first, second})
            .build();
    SimulationResult run = simulate(network);
    assertCovers(run, Measure.CUSTOMERS, 1, 1.0 / 3);
    assertCovers(run, Measure.THROUGHPUT, first, second);
    assertCovers(run, 0, 1, 4.0 / 3);
  }

  @ParameterizedTest
  @CsvSource({"2.5, 0.5", "0.3, 0.1"})
  void closedVisitsGiveMeanValueAnalysis(double first, double second) {
    Network network =
        Network.fromArrays(new double[] {2 / first, 1 / second})
            .closedClass(2, 1, new double[] {first, second})
            .build();
    assertTwoCustomers(simulate(network));
  }

  @Test
  void aClosedRouteMayRepeatStations() {
    assertTwoCustomers(
        simulate(
            twoStations()
                .customerClass("c", c -> c.population(2).thinkTime(1).route("a", "b", "a"))
                .build()));
  }

  @Test
  void aRoutedClassThinksBeforeItsReference() {
    Consumer<ClassBuilder> routing =
        c -> c.routing("a", "a", 0.5).routing("a", "b", 0.5).routing("b", "a", 1);
    assertTwoCustomers(
        simulate(
            twoStations()
                .customerClass(
                    "c", routing.andThen(c -> c.population(2).thinkTime(1).reference("b")))
                .build()));
  }

  /** Demands 2 and 1, think time 1: residence times 3 and 1.25. */
  private static void assertTwoCustomers(SimulationResult run) {
    double throughput = 2 / 5.25;
    assertCovers(run, Measure.CUSTOMERS, 3 * throughput, 1.25 * throughput);
    assertCovers(run, 0, throughput, 4.25);
  }

  @Test
  void openLoadSlowsAClosedClass() {
    Network network =
        twoStations()
            .customerClass("closed", c -> c.population(1).route("a", "b"))
            .customerClass("open", c -> c.arrivals("a", 0.5))
            .build();
    SimulationResult run = simulate(network);
    assertCovers(run, 0, 1.0 / 3, 3);
    assertCovers(run, 1, 0.5, (1 + 2.0 / 3) / 0.5);
  }

  @Test
  void anOpenClassIsFollowedThroughItsSwitches() {
    Network network =
        delays()
            .customerClass("first", c -> c.arrivals("a", 1).switches("a", "b", "second", 0.5))
            .customerClass("second", c -> c.arrivals("b", 2).switches("b", "a", "third", 1))
            .customerClass("third", c -> c.routing("a", "b", 1))
            .build();
    SimulationResult run = simulate(network, 25, 75);
    assertCovers(run, 0, 1, 1 + 0.5 * 7);
    assertCovers(run, 1, 2, 7);
    assertCovers(run, 2, 2.5, 4);
    assertThat(run.responseTimePercentiles(0)).containsExactly(new double[] {1, 8}, within(0.13));
    assertThat(run.responseTimePercentiles(2)).containsExactly(new double[] {4, 4}, within(1e-6));
  }

  @Test
  void aClosedCycleIncludesItsStaysInOtherClassesButNotThinking() {
    Network network =
        delays()
            .customerClass("main", c -> c.population(3).thinkTime(2).switches("a", "b", "away", 1))
            .customerClass("away", c -> c.switches("b", "a", "main", 1))
            .build();
    SimulationResult run = simulate(network, 50);
    assertCovers(run, 0, 0.5, 4);
    assertCovers(run, 1, 0.5, 3);
    assertThat(run.responseTimePercentiles(0)[0]).isCloseTo(4, within(1e-6));
    assertThat(run.responseTimePercentiles(1)[0]).isCloseTo(3, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 2.5})
  void aMultiplierChangesTheFlowButNotOneCustomersTime(double multiplier) {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(0.5).flowMultiplier(multiplier))
            .station("b", s -> s.serviceTime(3).servers(INFINITE_SERVERS))
            .customerClass("c", c -> c.arrivals("a", 1).routing("a", "b", 0.5))
            .build();
    SimulationResult run = simulate(network);
    assertCovers(run, Measure.THROUGHPUT, 1, multiplier / 2);
    assertCovers(run, 0, 1, 2.5);
  }

  @Test
  void aNetworkWithoutCustomersIsEmpty() {
    SimulationResult run =
        Simulator.builder()
            .build()
            .simulate(
                twoStations()
                    .customerClass("closed", c -> c.population(0).route("a"))
                    .customerClass("open", c -> c.arrivalRate(0).route("b"))
                    .build());
    assertThat(run.events()).isZero();
    assertThat(run.precisionReached()).isTrue();
    assertThat(run.estimate().values(Measure.RESPONSE_TIME)).containsExactly(0, 0);
  }

  private static NetworkBuilder twoStations() {
    return Network.builder()
        .station("a", s -> s.serviceTime(1))
        .station("b", s -> s.serviceTime(1));
  }

  private static NetworkBuilder delays() {
    return Network.builder()
        .station("a", s -> s.serviceTime(1).serviceScv(0).servers(INFINITE_SERVERS))
        .station("b", s -> s.serviceTime(3).serviceScv(0).servers(INFINITE_SERVERS));
  }
}
