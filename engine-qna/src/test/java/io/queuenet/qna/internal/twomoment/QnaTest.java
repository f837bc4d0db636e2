package io.queuenet.qna.internal.twomoment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.open.Jackson;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.Routing;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QnaTest {
  private static final Percentage TIGHT = withinPercentage(1e-8);

  private static Result solve(Network network, Variant variant) {
    return Qna.solve(FlowSolver.solve(FlatNetwork.of(network)), variant, Execution.SERIAL);
  }

  private static Result solve(NetworkBuilder builder) {
    return solve(builder.build(), Variant.QNA);
  }

  private static NetworkBuilder lone(double rate, double scv, Consumer<StationBuilder> station) {
    return Network.builder()
        .station("a", station)
        .customerClass("jobs", c -> c.arrivals("a", rate).arrivalScv(scv));
  }

  /** Whitt's floor of 0.2 under the service SCV gives 0.2 times the squared load. */
  @Test
  void theFormulasHoldAtAPacedStationThatIsNotFull() {
    Result result = solve(lone(0.5, 0, s -> s.serviceTime(1).serviceScv(0)));
    assertThat(result.station("a").departureScv().orElseThrow()).isCloseTo(0.05, TIGHT);
  }

  @Test
  void matchesAnIndependentImplementation() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("known-networks.txt")) {
      String[] networks = new String(in.readAllBytes(), UTF_8).split("\n\n", -1);
      assertThat(networks).hasSize(6);
      for (String text : networks) {
        List<String> lines = text.lines().filter(line -> !line.startsWith("#")).toList();
        double[][] rows = lines.stream().skip(1).map(QnaTest::numbers).toArray(double[][]::new);
        Result result = solve(fromRows(rows), Variant.valueOf(lines.get(0)));
        assertThat(result.exact()).isFalse();
        assertThat(result.convergence().orElseThrow().residual()).isLessThan(1e-11);
        for (int i = 0; i < rows.length; i++) {
          assertThat(result.stations().get(i).customers()).isCloseTo(rows[i][5], TIGHT);
        }
      }
    }
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static Network fromRows(double[][] rows) {
    NetworkBuilder builder = Network.builder();
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      builder.station("s" + i, s -> s.servers((int) row[0]).serviceTime(row[1]).serviceScv(row[2]));
    }
    builder.customerClass(
        "jobs",
        c -> {
          for (int i = 0; i < rows.length; i++) {
            c.arrivals("s" + i, rows[i][3]).arrivalScv("s" + i, rows[i][4]);
            for (int k = 6; k < rows[i].length; k += 2) {
              c.routing("s" + i, "s" + (int) rows[i][k], rows[i][k + 1]);
            }
          }
        });
    return builder.build();
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void reducesToProductForm(Variant variant) {
    Network network =
        Network.builder()
            .station("pool", s -> s.serviceTime(0.7).servers(3))
            .station(
                "shared",
                s ->
                    s.serviceTime(0.1)
                        .serviceTime("b", 0.3)
                        .serviceScv(4)
                        .discipline(Discipline.PS))
            .station("stack", s -> s.serviceTime(0.2).serviceScv(0).discipline(Discipline.LCFS_PR))
            .station("away", s -> s.serviceTime(5).serviceScv(0).servers(Network.INFINITE_SERVERS))
            .station("scaling", s -> s.serviceTime(0.9).speedup(1, 1.8, 2.2))
            .station("instant", s -> s.serviceTime(0).serviceScv(7))
            .station("unused", s -> s.serviceTime(1).serviceScv(3))
            .customerClass(
                "a",
                c ->
                    c.arrivals("pool", 0.6)
                        .routing("pool", "shared", 0.9)
                        .routing("shared", "shared", 0.2)
                        .switches("shared", "stack", "b", 0.5))
            .customerClass(
                "b", c -> c.routing("stack", "shared", 0.5).switches("shared", "pool", "a", 0.4))
            .customerClass(
                "c", c -> c.arrivalRate(0.4).route("away", "instant", "scaling", "scaling", "pool"))
            .customerClass("d", c -> c.arrivalRate(0.2).visits("pool", 2.5).visits("stack", 0.5))
            .build();
    Result result = solve(network, variant);
    Result jackson = Jackson.solve(FlowSolver.solve(FlatNetwork.of(network)));
    assertThat(result.exact()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.method()).isEqualTo(variant.key());
    for (Measure measure : Measure.values()) {
      assertThat(result.values(measure)).containsExactly(jackson.values(measure), within(1e-12));
    }
    for (int index = 0; index < 4; index++) {
      assertThat(result.classCustomers(index))
          .containsExactly(jackson.classCustomers(index), within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void givesPollaczekKhinchineForSeveralClassesBehindAPoissonOutput(Variant variant) {
    Network network =
        Network.builder()
            .station("first", s -> s.serviceTime(1).servers(2))
            .station(
                "a", s -> s.serviceTime(2).serviceScv(0).serviceTime("y", 0.5).serviceScv("y", 4))
            .station("after", s -> s.serviceTime(3).servers(Network.INFINITE_SERVERS))
            .customerClass("x", c -> c.arrivalRate(0.2).route("first", "a", "after"))
            .customerClass("y", c -> c.arrivals("a", 0.6))
            .build();
    Result result = solve(network, variant);
    double wait = (0.2 * 4 + 0.6 * 0.25 * 5) / (2 * (1 - 0.7));
    assertThat(result.exact()).isTrue();
    assertThat(result.station("a").waitingTime()).isCloseTo(wait, TIGHT);
    assertThat(result.customerClass("y").responseTime()).isCloseTo(wait + 0.5, TIGHT);
  }

  @Test
  void givesTakacsMeanWithImmediateFeedback() {
    Result result =
        solve(
            Network.builder()
                .station("a", s -> s.serviceTime(0.5).serviceScv(3))
                .customerClass("jobs", c -> c.arrivals("a", 0.6).routing("a", "a", 0.6)));
    double secondMoment = 0.25 * 4;
    double takacs = (0.6 * secondMoment + 2 * 0.5 * (1 - 0.6 * 0.5)) / (2 * (0.4 - 0.6 * 0.5));
    assertThat(result.exact()).isTrue();
    assertThat(result.customerClass("jobs").responseTime()).isCloseTo(takacs, TIGHT);
  }

  @Test
  void isNotExactWhereTheoryIsSilent() {
    assertThat(solve(lone(1, 2, s -> s.serviceTime(0.5))).exact()).isFalse();
    assertThat(solve(lone(1, 1, s -> s.serviceTime(1).servers(2).serviceScv(2))).exact()).isFalse();
    assertThat(solve(lone(1, 1, s -> s.serviceTime(0.5).variabilityFactor(1))).exact()).isFalse();
    for (String[] route : new String[][] {{"a", "a"}, {"a", "b"}, {"b", "a", "b"}}) {
      NetworkBuilder builder =
          Network.builder()
              .station("a", s -> s.serviceTime(0.2).serviceScv(0))
              .station("b", s -> s.serviceTime(0.2))
              .customerClass("jobs", c -> c.arrivalRate(1).route(route));
      assertThat(solve(builder).exact()).isFalse();
    }
  }

  @Test
  void followsTheNineStationsInSeries() {
    NetworkBuilder builder = Network.builder();
    String[] names = new String[9];
    for (int i = 0; i < 9; i++) {
      double time = i < 8 ? 0.6 : 0.9;
      names[i] = "s" + i;
      builder.station(names[i], s -> s.serviceTime(time));
    }
    Result result =
        solve(builder.customerClass("jobs", c -> c.arrivalRate(1).arrivalScv(0).route(names)));
    assertThat(result.customerClass("jobs").responseTime() - 5.7).isCloseTo(13.68, within(0.005));
    assertThat(result.station("s0").departureScv().orElseThrow()).isCloseTo(0.36, TIGHT);
    assertThat(result.station("s8").arrivalScv().orElseThrow())
        .isCloseTo(1 - Math.pow(0.64, 8), TIGHT);
  }

  @Test
  void mergesOutsideStreamsWithTheHybridWeight() {
    Network network =
        lone(0.3, 4, s -> s.serviceTime(1))
            .customerClass("more", c -> c.arrivalRate(0.3).arrivalScv(2).route("a"))
            .build();
    assertThat(solve(network, Variant.QNA).station("a").arrivalScv().orElseThrow())
        .isCloseTo(1 + 2 / (1 + 4 * 0.16), TIGHT);
    assertThat(solve(network, Variant.BASIC).station("a").arrivalScv().orElseThrow())
        .isCloseTo(3, TIGHT);
  }

  @Test
  void createsAndCombinesCustomers() {
    // Every fourth Poisson arrival makes an Erlang stream; batches of three have SCV 3 in the long
    // run.
    for (double multiplier : new double[] {0.25, 3}) {
      Result result =
          solve(
              Network.builder()
                  .station("a", s -> s.serviceTime(0).flowMultiplier(multiplier))
                  .station("b", s -> s.serviceTime(0.3))
                  .customerClass("jobs", c -> c.arrivals("a", 1).routing("a", "b", 1)));
      assertThat(result.exact()).isFalse();
      assertThat(result.station("b").throughput()).isCloseTo(multiplier, TIGHT);
      assertThat(result.station("b").arrivalScv().orElseThrow()).isCloseTo(multiplier, TIGHT);
    }
  }

  @Test
  void usesAMeasuredFactor() {
    Result result = solve(lone(1, 9, s -> s.serviceTime(1).servers(2).variabilityFactor(0.6)));
    assertThat(result.station("a").waitingTime()).isCloseTo(0.6 / 3, TIGHT);
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void treatsALinearSpeedupAsServers(Variant variant) {
    Network pool = lone(2, 3, s -> s.serviceTime(1).serviceScv(0.5).servers(3)).build();
    Network speedup = lone(2, 3, s -> s.serviceTime(1).serviceScv(0.5).speedup(1, 2, 3)).build();
    assertThat(solve(speedup, variant).station("a").customers())
        .isCloseTo(solve(pool, variant).station("a").customers(), TIGHT);
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void hasNoWaitWithoutVariability(Variant variant) {
    for (int servers : new int[] {1, 4}) {
      Network network = lone(1, 0, s -> s.serviceTime(0.9).serviceScv(0).servers(servers)).build();
      assertThat(solve(network, variant).station("a").waiting()).isZero();
    }
  }

  @Test
  void whitt1993IsNearerTheExactWaitOfSeveralServersWithConstantService() {
    // Crommelin's series for M/D/c.
    int servers = 4;
    double work = 2.8;
    double exact = 0;
    for (int n = 1; n < 400; n++) {
      double mass = Math.exp(-n * work);
      for (int k = 1; k < n * servers + 400 && n * work < 700; k++) {
        mass *= n * work / k;
        exact += Math.max(0, k - n * servers) * mass / (n * work);
      }
    }
    Network network = lone(work, 1, s -> s.serviceTime(1).serviceScv(0).servers(servers)).build();
    assertThat(solve(network, Variant.QNA_1993).station("a").waitingTime())
        .isCloseTo(exact, withinPercentage(0.5));
    assertThat(solve(network, Variant.QNA).station("a").waitingTime()).isLessThan(0.96 * exact);
  }

  @Test
  void warnsWhereTheOrderOfVisitsMatters() {
    Result result =
        solve(
            Network.builder()
                .station("a", s -> s.serviceTime(0.2).serviceScv(4))
                .station("b", s -> s.serviceTime(0.2))
                .customerClass("jobs", c -> c.arrivalRate(1).visits("a", 3).visits("b", 1)));
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings()).singleElement().asString().contains("'jobs'", "random order");
    double returning = 0.75 * 0.75;
    double scv = returning + (1 - returning) * 4;
    assertThat(result.station("a").waiting()).isCloseTo((1 + scv) / 2 * 0.36 / 0.4, TIGHT);
  }

  @Test
  void warnsOfPreemptionAmongSeveralServers() {
    Result result =
        solve(
            lone(
                1,
                1,
                s -> s.serviceTime(1).serviceScv(4).servers(2).discipline(Discipline.LCFS_PR)));
    assertThat(result.exact()).isFalse();
    assertThat(result.warnings()).singleElement().asString().contains("'a'", "lcfs-pr");
  }

  @Test
  void solvesALongIdleRingNumberedBackwards() {
    int count = 20_000;
    double back = 0.999;
    double[] times = new double[count];
    Arrays.fill(times, 1e-6);
    int[] start = new int[count + 1];
    int[] target = new int[count];
    double[] probability = new double[count];
    Arrays.setAll(start, i -> i);
    Arrays.setAll(target, i -> (i + count - 1) % count);
    Arrays.setAll(probability, i -> i == 0 ? back : 1);
    double[] rates = new double[count];
    double[] scvs = new double[count];
    rates[count - 1] = 1;
    scvs[count - 1] = 5;
    Routing routing = Routing.ofRows(start, target, probability);
    Result result =
        solve(Network.fromArrays(times).openClass(rates, scvs, routing).build(), Variant.BASIC);
    double passed = 1 - 1e-6;
    double entry = 4 * (1 - back) / (1 - back * back * Math.pow(passed, count));
    assertThat(result.stations().get(0).arrivalScv().orElseThrow())
        .isCloseTo(1 + entry * Math.pow(passed, count - 1), TIGHT);
  }

  @Test
  void refusesClosedAndOverloadedNetworks() {
    NetworkBuilder mixed =
        lone(1, 2, s -> s.serviceTime(0.1)).customerClass("users", c -> c.population(2).route("a"));
    assertThatThrownBy(() -> solve(mixed))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("'users' is closed");
    assertThatThrownBy(() -> solve(lone(1, 2, s -> s.serviceTime(1))))
        .isInstanceOf(UnstableException.class);
  }
}
