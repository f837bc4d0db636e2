package io.queuenet.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Transitions;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlowSolverTest {
  private static NetworkBuilder stations(String... names) {
    NetworkBuilder builder = Network.builder();
    for (String name : names) {
      builder.station(name, s -> s.serviceTime(1));
    }
    return builder;
  }

  private static Flows solve(NetworkBuilder builder) {
    return FlowSolver.solve(FlatNetwork.of(builder.build()));
  }

  private static NetworkBuilder splitter(double multiplier, double back) {
    return stations("a")
        .station("b", s -> s.serviceTime(1).flowMultiplier(multiplier))
        .customerClass("x", c -> c.arrivals("a", 1).routing("a", "b", 1).routing("b", "a", back));
  }

  @Test
  void openAndClosedClassesOfEveryKindShareANetwork() {
    Flows flows =
        solve(
            stations("a", "b")
                .customerClass("routed", c -> c.arrivals("a", 3).routing("a", "a", 0.25))
                .customerClass("visiting", c -> c.arrivalRate(2).visits("b", 1.5))
                .customerClass("touring", c -> c.population(2).route("a", "b", "a"))
                .customerClass(
                    "cycling",
                    c ->
                        c.population(1)
                            .reference("b")
                            .routing("b", "a", 1)
                            .routing("a", "a", 0.875)
                            .routing("a", "b", 0.125)));
    assertThat(flows.rate()).containsExactly(4, 3, 2, 1, 8, 1);
    assertThat(flows.journeys()).isEmpty();
  }

  @Test
  void classesThatSwitchIntoEachOtherGetJourneys() {
    Flows flows =
        solve(
            stations("a", "b")
                .customerClass("x", c -> c.arrivals("a", 4).switches("a", "b", "y", 0.5))
                .customerClass("y", c -> c.arrivals("b", 1).routing("b", "b", 0.5)));
    assertThat(flows.rate()).containsExactly(4, 6);
    assertThat(flows.journeys().get(0)).containsExactly(1, 1);
    assertThat(flows.journeys().get(1)).containsExactly(0, 2);
  }

  @Test
  void aMultiplierScalesFlowButNotAJourney() {
    Flows flows = solve(splitter(3, 0.25));
    assertThat(flows.rate()).containsExactly(new double[] {4, 4}, within(1e-14));
    assertThat(flows.journeys().get(0))
        .containsExactly(new double[] {4 / 3.0, 4 / 3.0}, within(1e-14));
  }

  @Test
  void aPreparedSolverTakesNewArrivalsAndPrices() {
    FlatNetwork network = FlatNetwork.of(splitter(3, 0.25).build());
    FlatNetwork busier = FlatNetwork.of(splitter(3, 0.25).build());
    busier.stops().arrivalRate()[0] = 5;
    FlowSolver solver = FlowSolver.prepare(network, Execution.SERIAL);
    assertThat(solver.flows(network).rate()).containsExactly(4, 4);
    assertThat(solver.flows(busier).rate()).containsExactly(20, 20);
    assertThat(solver.adjoint(new double[] {1, 0})).containsExactly(4, 3);
  }

  @Test
  void flowThatMultipliersKeepUpIsUnbounded() {
    for (double[] loop : new double[][] {{2, 0.5}, {10 / 3.0, 0.3}, {5, 0.5}}) {
      assertThatThrownBy(() -> solve(splitter(loop[0], loop[1])))
          .isInstanceOfSatisfying(
              UnstableException.class, e -> assertThat(e.stations()).containsExactly("a", "b"))
          .hasMessageContaining("multipliers");
    }
  }

  @Test
  void namesTheTrapAndNotTheWayIn() {
    NetworkBuilder builder =
        stations("a", "b", "c")
            .customerClass(
                "x",
                c ->
                    c.arrivals("a", 1)
                        .routing("a", "b", 1e-9)
                        .routing("b", "c", 1)
                        .routing("c", "b", 1));
    assertThatThrownBy(() -> solve(builder))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("no way out of 'b', 'c'");
  }

  @Test
  void refusesClosedRoutingThatDoesNotReturnToItsReference() {
    for (String afterA : new String[] {"a", "b"}) {
      NetworkBuilder builder =
          stations("a", "b")
              .customerClass(
                  "x", c -> c.population(2).routing("a", afterA, 1).routing("b", "b", 1));
      assertThatThrownBy(() -> solve(builder))
          .isInstanceOf(InvalidModelException.class)
          .hasMessageContainingAll("classes.x.routing", "through 'b'", "reference station 'a'");
    }
  }

  @Test
  void refusesAPopulationThatDrainsIntoAnotherClass() {
    NetworkBuilder builder =
        stations("a", "b")
            .customerClass("x", c -> c.population(2).routing("a", "a", 1))
            .customerClass("y", c -> c.population(3).switches("b", "a", "x", 1));
    assertThatThrownBy(() -> solve(builder))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContainingAll("classes.y.reference", "'b'");
  }

  @Test
  void allowsALoopThatNobodyIsSwitchedInto() {
    Flows flows =
        solve(
            stations("a", "b")
                .customerClass(
                    "x", c -> c.population(2).routing("a", "a", 1).switches("a", "b", "y", 0))
                .customerClass("y", c -> c.routing("b", "b", 1)));
    assertThat(flows.rate()).containsExactly(1, 0);
  }

  @Test
  void refusesFlowBeyondTheRangeOfADouble() {
    NetworkBuilder builder =
        stations("a").customerClass("x", c -> c.arrivals("a", 1e308).routing("a", "a", 0.9));
    assertThatThrownBy(() -> solve(builder)).isInstanceOf(TooLargeException.class);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void closedVisitsBalanceAtEveryStation(Shape shape) {
    FlatNetwork network = Networks.closed(shape, 2500, 5, 1);
    double[] visits = FlowSolver.solve(network).rate();
    Transitions routing = network.routing();
    double[] inflow = new double[visits.length];
    for (int stop = 0; stop < visits.length; stop++) {
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        inflow[routing.target()[move]] += visits[stop] * routing.probability()[move];
      }
    }
    assertThat(visits[0]).isEqualTo(1);
    assertThat(Exact.error(inflow, visits)).isLessThan(1e-11);
  }
}
