package io.queuenet.qna.internal.dispersion;

import static io.queuenet.qna.internal.dispersion.Method.line;
import static io.queuenet.qna.internal.dispersion.Method.list;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.generate.Shape;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.model.Routing;
import io.queuenet.model.StationBuilder;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class WeaknessesTest {
  private static void assertWarns(Network network, String station, String cause) {
    assertThat(Method.DISPERSION.solve(network).warnings())
        .anyMatch(warning -> warning.contains(station) && warning.contains(cause));
  }

  private static Network pair(Consumer<StationBuilder> first, Consumer<StationBuilder> second) {
    return Network.builder()
        .station("a", first.andThen(s -> s.serviceTime(0.3)))
        .station("b", second.andThen(s -> s.serviceTime(0.4)))
        .customerClass("jobs", c -> c.arrivals("a", 1).arrivalScv(2).routing("a", "b", 1))
        .build();
  }

  private static Network gridWithABottleneck() {
    Routing routing = Shape.GRID.routing(400, 0.05, false, new Random(1));
    double[] ones = new double[400];
    Arrays.fill(ones, 1);
    Network unit = Network.fromArrays(ones).openClass(ones, routing).build();
    double[] rate = FlowSolver.solve(FlatNetwork.of(unit)).rate();
    double[] times = new double[400];
    Arrays.setAll(times, i -> (i == 210 ? 0.94 : 0.3) / rate[i]);
    return Network.fromArrays(times).serviceScvs(new double[400]).openClass(ones, routing).build();
  }

  @Test
  void ordinaryNetworksGetNoWarning() {
    Network network = line(2, 0.2, 2, list(0.7, 0.9, 0.5), list(0.25, 4, 1));
    assertThat(Method.DISPERSION.solve(network).warnings()).isEmpty();
  }

  @Test
  void namesTheStationAndTheCause() {
    assertWarns(line(2, 0, 1, list(0.5, 0.8), list(1, 50)), "'s1'", "SCV above 20");
    assertWarns(line(8, 0, 1, list(0.85, 0.7), list(0, 0)), "'s1'", "long bursts");
    assertWarns(line(4, 0, 1, list(0.97, 0.96), list(0, 0)), "'s1'", "above 0.95");
    assertWarns(pair(s -> s.flowMultiplier(2), s -> {}), "'b'", "flowMultiplier");
    assertWarns(pair(s -> {}, s -> s.speedup(0.5, 0.6)), "'b'", "speedup");
    assertWarns(gridWithABottleneck(), "'s210'", "more paths");
    assertWarns(
        Network.builder()
            .station("a", s -> s.serviceTime(0.4))
            .station("b", s -> s.serviceTime(0.5))
            .customerClass("jobs", c -> c.arrivalRate(1).arrivalScv(4).route("a", "b", "a"))
            .build(),
        "'a'",
        "routes or classes");
  }
}
