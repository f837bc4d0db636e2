package io.queuenet.closed.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.Result;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares the exact methods with a Markov chain that knows nothing of product form. */
class BalanceEquationsTest {
  private final Random random = new Random(11);

  @Test
  void chainsThatSwitchClassMatch() {
    for (int trial = 0; trial < 25; trial++) {
      NetworkBuilder builder = Network.builder();
      for (String name : List.of("x", "y", "z")) {
        builder.station(name, station -> drawStation(station, List.of("a", "b", "c"), true));
      }
      double change = random.nextDouble(0.1, 0.9);
      builder.customerClass(
          "a",
          c ->
              c.population(1 + random.nextInt(2))
                  .routing("x", "y", 1 - change)
                  .switches("x", "z", "b", change)
                  .routing("y", "x", 1));
      builder.customerClass(
          "b", c -> c.routing("z", "y", 0.7).routing("z", "z", 0.3).switches("y", "x", "a", 1));
      builder.customerClass("c", c -> drawLoop(c.population(1 + random.nextInt(3)), "z"));
      check(builder.build(), 0);
    }
  }

  @Test
  void mixedNetworksMatch() {
    for (int trial = 0; trial < 8; trial++) {
      boolean twoChains = trial % 2 == 0;
      List<String> classes = twoChains ? List.of("a", "b", "open") : List.of("a", "open");
      NetworkBuilder builder = Network.builder();
      for (String name : List.of("x", "y")) {
        builder.station(name, station -> drawStation(station, classes, false));
      }
      builder.customerClass("a", c -> drawLoop(c.population(2), "y"));
      if (twoChains) {
        builder.customerClass("b", c -> drawLoop(c.population(1), "y"));
      }
      builder.customerClass("open", c -> c.arrivals("x", 0.15).routing("x", "y", 0.6));
      check(builder.build(), 22);
    }
  }

  private void drawStation(StationBuilder station, List<String> classes, boolean allowFcfs) {
    station.serviceTime(random.nextDouble(0.3, 1.5));
    switch (random.nextInt(4)) {
      case 0 -> station.servers(2 + random.nextInt(2));
      case 1 -> station.speedup(random.doubles(3, 0.8, 2).toArray());
      case 2 -> station.servers(random.nextBoolean() ? 1 : Network.INFINITE_SERVERS);
      default -> station.servers(1);
    }
    if (!allowFcfs || random.nextBoolean()) {
      station.discipline(Discipline.PS);
      classes.forEach(name -> station.serviceTime(name, random.nextDouble(0.3, 1.5)));
    }
  }

  private void drawLoop(ClassBuilder owner, String other) {
    double stay = random.nextDouble(0.5);
    owner.routing("x", "x", stay).routing("x", other, 1 - stay).routing(other, "x", 1);
  }

  private static void check(Network network, int mostOpen) {
    FlatNetwork flat = FlatNetwork.of(network);
    double[][] expected = new BalanceEquations(flat, mostOpen).customers();
    for (ClosedMethod method : List.of(ClosedMethod.MVA, ClosedMethod.CONVOLUTION)) {
      Result result = ClosedSolver.solve(FlowSolver.solve(flat), method, Execution.SERIAL);
      assertThat(result.exact()).isTrue();
      for (int index = 0; index < expected.length; index++) {
        assertThat(result.classCustomers(index)).containsExactly(expected[index], within(1e-8));
      }
    }
  }
}
