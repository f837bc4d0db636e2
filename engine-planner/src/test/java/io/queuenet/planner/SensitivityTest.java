package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.close;
import static io.queuenet.planner.PlanningModels.solver;
import static io.queuenet.planner.PlanningModels.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.planner.Sensitivity.Derivative;
import io.queuenet.planner.Sensitivity.ServerGain;
import java.util.List;
import org.junit.jupiter.api.Test;

class SensitivityTest {
  private static final String EVERYONE = "";

  private static Sensitivity.Builder question(Network network, Solver solver, String className) {
    Sensitivity.Builder builder = Sensitivity.of(network).solver(solver);
    return className.isEmpty() ? builder : builder.forClass(className);
  }

  /** Returns the response time and the throughput. */
  private static double[] figures(Network network, Solver solver, String className) {
    double customers = 0;
    double throughput = 0;
    for (var means : solver.solve(network).classes()) {
      if (className.isEmpty() ? !means.name().equals("buy") : means.name().equals(className)) {
        customers += means.throughput() * means.responseTime();
        throughput += means.throughput();
      }
    }
    return new double[] {customers / throughput, throughput};
  }

  private static void assertMatchesDifferences(
      Network network,
      Solver solver,
      String className,
      List<Derivative> derivatives,
      double share) {
    double[] now = figures(network, solver, className);
    assertThat(derivatives).isNotEmpty();
    for (Derivative by : derivatives) {
      double step = 1e-5 * by.value();
      double[] above = figures(with(network, by.path(), by.value() + step), solver, className);
      double[] below = figures(with(network, by.path(), by.value() - step), solver, className);
      double[] actual = {by.responseTime(), by.throughput()};
      for (int k = 0; k < 2; k++) {
        double expected = (above[k] - below[k]) / (2 * step);
        double tolerance = share * Math.abs(expected) + 1e-8 * now[k] / by.value();
        assertThat(actual[k]).as(by.path()).isCloseTo(expected, within(tolerance));
      }
    }
  }

  private static void assertSound(Network network, Solver solver, String className, String method) {
    Sensitivity found = question(network, solver, className).solve();
    assertThat(found.gradientMethod()).isEqualTo(method);
    assertMatchesDifferences(network, solver, className, found.derivatives(), 1e-5);
    assertThat(found.derivatives().stream().map(by -> -Math.abs(by.elasticity())).toList())
        .isSorted();
    assertThat(found.serverGains()).extracting(ServerGain::responseTime).isSorted();
    for (ServerGain gain : found.serverGains()) {
      int servers = network.servers(network.stationIndex(gain.station()));
      double[] more =
          figures(
              with(network, "stations." + gain.station() + ".servers", servers + 1),
              solver,
              className);
      assertThat(gain.estimated()).isFalse();
      assertThat(gain.responseTime())
          .isCloseTo(more[0] - found.responseTime(), within(1e-11 * more[0]));
      assertThat(gain.throughput())
          .isCloseTo(more[1] - found.throughput(), within(1e-11 * more[1]));
    }
  }

  @Test
  void followsTheClosedFormOfOneQueue() {
    Network queue = Network.fromArrays(new double[] {2}).openClass(0.25, new double[] {1}).build();
    Sensitivity found = Sensitivity.of(queue).solve();
    assertThat(found.exact()).isTrue();
    assertThat(found.derivatives())
        .extracting(Derivative::path)
        .containsExactly("stations.s0.serviceTime", "classes.c0.arrivalRate");
    close(found.derivatives().get(0).responseTime(), 4, 1e-12);
    close(found.derivatives().get(0).elasticity(), 2, 1e-12);
    close(found.derivatives().get(1).responseTime(), 16, 1e-12);
    assertThat(found.derivatives().get(1).throughput()).isEqualTo(1);
  }

  @Test
  void openProductFormMatchesFiniteDifferences() {
    for (String className : List.of(EVERYONE, "browse", "api")) {
      assertSound(PlanningModels.shop(), Solver.create(), className, "adjoint");
    }
    assertSound(Networks.mesh(30, 1), Solver.create(), EVERYONE, "adjoint");
  }

  @Test
  void followsTwoSourcesThroughASharedChain() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(0.2))
            .station("b", s -> s.serviceTime(0.3).servers(2))
            .customerClass(
                "x", c -> c.arrivals("a", 1).arrivals("b", 0.4).switches("a", "b", "y", 0.5))
            .customerClass("y", c -> c.arrivals("b", 0.7).routing("b", "a", 0.4))
            .build();
    for (String className : List.of(EVERYONE, "x", "y")) {
      assertSound(network, Solver.create(), className, "adjoint");
    }
  }

  @Test
  void qnaMatchesFiniteDifferences() {
    assertSound(Networks.generalMesh(20, 1), solver(Method.QNA), EVERYONE, "qna adjoint");
    Network shop = with(PlanningModels.shop(), "stations.web.serviceScv", 3);
    for (String className : List.of(EVERYONE, "browse", "api")) {
      assertSound(shop, solver(Method.QNA), className, "qna adjoint");
    }
  }

  @Test
  void oneClosedClassMatchesFiniteDifferences() {
    for (int population : new int[] {1, 12, 200}) {
      assertSound(PlanningModels.terminals(population), Solver.create(), EVERYONE, "covariance");
    }
    assertSound(Networks.pools(12, 150, 1), Solver.create(), EVERYONE, "covariance");
  }

  @Test
  void otherModelsTakeFiniteDifferences() {
    assertSound(PlanningModels.mixed(), Solver.create(), EVERYONE, "finite differences");
    assertSound(PlanningModels.mixed(), Solver.create(), "web", "finite differences");
    assertThat(Sensitivity.of(PlanningModels.mixed()).solve().exact()).isFalse();
  }

  @Test
  void aZeroServiceTimeStillHasADerivative() {
    Network open = with(PlanningModels.tandem(), "stations.a.serviceTime", 0);
    Network mixed = with(PlanningModels.mixed(), "stations.disk.serviceTime", 0);
    Network closed = with(PlanningModels.terminals(9), "stations.net.serviceTime", 0);
    for (Network network : List.of(open, mixed, closed)) {
      Sensitivity found = Sensitivity.of(network).solve();
      Derivative by =
          found.derivatives().stream().filter(d -> d.value() == 0).findAny().orElseThrow();
      double longer = figures(with(network, by.path(), 1e-7), Solver.create(), EVERYONE)[0];
      close(by.responseTime(), (longer - found.responseTime()) / 1e-7, 1e-5);
    }
  }

  @Test
  void aLargeMulticlassNetworkGetsALabelledApproximation() {
    Network network = Networks.multiclass(1500, 4, 1000, 1000, 1);
    Solver solver = solver(Method.SCHWEITZER);
    Sensitivity found = question(network, solver, "c0").serverGains(false).solve();
    assertThat(found.gradientMethod()).isEqualTo("linearised");
    assertThat(found.warnings()).anyMatch(warning -> warning.contains("approximated"));
    assertMatchesDifferences(network, solver, "c0", found.derivatives().subList(0, 3), 0.05);
  }

  @Test
  void needsCustomers() {
    assertThatThrownBy(() -> Sensitivity.of(PlanningModels.shop()).forClass("buy").solve())
        .hasMessageContaining("of its own");
    assertThatThrownBy(() -> Sensitivity.of(PlanningModels.terminals(0)).solve())
        .isInstanceOf(InvalidModelException.class);
  }

  private static double slopeByIdleClass(Network network, Method method) {
    Solver solver = Solver.builder().method(method).build();
    return Sensitivity.of(network).solver(solver).solve().derivatives().stream()
        .filter(derivative -> derivative.path().equals("classes.idle.arrivalRate"))
        .findAny()
        .orElseThrow()
        .responseTime();
  }

  @Test
  void qnaCountsAClassThatHasNoArrivalsYet() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(1).serviceScv(3))
            .customerClass("jobs", c -> c.arrivalRate(0.5).route("a"))
            .customerClass("idle", c -> c.arrivalRate(0).route("a"))
            .build();
    // Pollaczek-Khinchine: R = 1 + 2 r / (1 - r), whose slope is 2 / (1 - r)^2.
    PlanningModels.close(slopeByIdleClass(network, Method.QNA), 8, 1e-4);
  }

  @Test
  void aChangeOfMethodIsNotTakenForASlope() {
    Network exponential =
        Network.builder()
            .station("a", s -> s.serviceTime(3).servers(4))
            .station("b", s -> s.serviceTime(1).serviceScv(3).discipline(Discipline.PS))
            .customerClass("jobs", c -> c.population(3).route("a", "b"))
            .customerClass("idle", c -> c.arrivalRate(0).route("a", "b"))
            .build();
    // One open customer cannot fill the pool, so its SCV has no effect to first order.
    Network variable = PlanningModels.with(exponential, "stations.a.serviceScv", 4);
    PlanningModels.close(
        slopeByIdleClass(variable, Method.AUTO), slopeByIdleClass(exponential, Method.AUTO), 0.1);
  }
}
