package io.queuenet.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.result.Measure;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A network that takes long to fill is told from one that never stops filling. */
class LargeNetworksTest {
  @Test
  void aLargeMeshStartsInItsSteadyState() {
    FlatNetwork mesh = Networks.mesh(5000, 1);
    double[] loads = Stability.offeredLoads(FlowSolver.solve(mesh));
    SimulationResult run = simulate(mesh, 1, 200_000);
    double exact = Arrays.stream(loads).map(load -> load / (1 - load)).sum();
    assertThat(run.estimate().classes().get(0).customers())
        .isCloseTo(exact, withinPercentage(2))
        .isCloseTo(exact, within(run.classHalfWidths().get(0).customers()));
    assertThat(run.precisionReached()).isFalse();
  }

  @Test
  void poolsDelaysAndSpeedupsStartInTheirSteadyStates() {
    NetworkBuilder builder = Network.builder();
    for (int i = 0; i < 400; i++) {
      builder
          .station("pool" + i, s -> s.serviceTime(2).servers(3))
          .station("delay" + i, s -> s.serviceTime(4).servers(Network.INFINITE_SERVERS))
          .station("speedup" + i, s -> s.serviceTime(1).speedup(0.5, 2));
      String[] route = {"pool" + i, "delay" + i, "speedup" + i};
      builder.customerClass("c" + i, c -> c.arrivalRate(1).route(route));
    }
    // This ends before most of the first customers have moved.
    double[] customers = simulate(builder.build(), 1, 10_000).estimate().values(Measure.CUSTOMERS);
    double[] expected = {26.0 / 9, 4, 8.0 / 5};
    for (int kind = 0; kind < 3; kind++) {
      int first = kind;
      double mean = IntStream.range(0, 400).mapToDouble(i -> customers[3 * i + first]).sum() / 400;
      assertThat(mean).isCloseTo(expected[kind], withinPercentage(4));
    }
  }

  @Test
  void noStableProductFormNetworkIsRefused() {
    Random random = new Random(12);
    for (Shape shape : Shape.values()) {
      int most = shape == Shape.MESH ? 3000 : random.nextInt(100, 400);
      for (int stations : new int[] {random.nextInt(2, 100), most}) {
        long seed = random.nextLong();
        Network open = Networks.open(shape, stations, shape.usualExit(), false, seed);
        SimulationResult run = simulate(open, seed, 100_000);
        assertThat(run.events()).isEqualTo(100_000);
        assertThat(run.estimate().warnings().isEmpty()).isEqualTo(run.precisionReached());
      }
      Network closed = Networks.closed(shape, random.nextInt(5, 100), random.nextInt(1, 2000), 1);
      assertThat(simulate(closed, 1, 100_000).events()).isEqualTo(100_000);
    }
  }

  @Test
  void stableNetworksThatStartEmptyAndFillSteadilyGetAWarning() {
    double[] times = new double[2000];
    double[] shares = new double[2000];
    Arrays.fill(times, 0.9999);
    Arrays.fill(shares, 1.0 / 2000);
    for (Network network :
        new Network[] {
          Networks.generalMesh(2000, 1), Network.fromArrays(times).openClass(2000, shares).build()
        }) {
      assertThat(simulate(network, 1, 200_000).estimate().warnings())
          .anyMatch(w -> w.contains("has not settled"));
    }
  }

  @Test
  void anUnstableLineIsFoundAmongManyStableStations() {
    NetworkBuilder builder = Runs.bramsonLine();
    for (int i = 0; i < 60; i++) {
      String name = "s" + i;
      builder
          .station(name, s -> s.serviceTime(900))
          .customerClass("of-" + name, c -> c.arrivals(name, 0.001));
    }
    assertThatThrownBy(() -> simulate(builder.build(), 1, 20_000_000))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("keep growing")
        .hasMessageNotContaining("'s");
  }

  private static SimulationResult simulate(Network network, long seed, long events) {
    return Simulator.builder().seed(seed).events(events).build().simulate(network);
  }
}
