package io.queuenet.sim;

import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.Routing;
import io.queuenet.result.Measure;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Networks without product form, against other people's simulations. */
class GeneralNetworksTest {
  /**
   * Lindley's recursion over 48 million customers gives 10.31 +- 0.02. The published 10.05 is
   * itself a simulation; one of 300,000 customers is uncertain by 0.26.
   */
  @Test
  void nineStationsInSeriesWaitAsPublished() {
    double[] times = {0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.9};
    double[] scvs = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    SimulationResult run = simulate(line(times, scvs, 0), 10_000_000);
    double wait = run.estimate().classes().get(0).responseTime() - 5.7;
    double halfWidth = run.classHalfWidths().get(0).responseTime();
    Runs.assertCovers(wait, Math.hypot(halfWidth, 0.02), 10.31);
    Runs.assertCovers(wait, Math.hypot(halfWidth, 0.26), 10.05);
  }

  @Test
  void aLineWithBurstyArrivals() {
    Network network =
        line(new double[] {0.59971, 0.6406, 0.9, 0.45917}, new double[] {0.5, 8, 1, 0}, 2.25);
    assertAgrees(
        network,
        new double[] {1.7421418, 6.4121716, 19.909623, 0.67926005},
        new double[] {0.00279, 0.0455, 0.174, 0.000438});
  }

  @Test
  void aLineWithRework() {
    Network network =
        Network.fromArrays(new double[] {0.72185, 0.28012, 0.702, 0.5584})
            .serviceScvs(new double[] {0.25, 0, 0, 0})
            .openClass(
                new double[] {1, 0, 0, 0},
                Routing.ofRows(
                    new int[] {0, 1, 3, 4, 5},
                    new int[] {1, 1, 2, 3, 1},
                    new double[] {1, 0.49, 0.51, 1, 0.22}))
            .build();
    assertAgrees(
        network,
        new double[] {1.891502, 1.6113656, 4.9096066, 0.71579558},
        new double[] {0.00318, 0.00355, 0.0375, 0.000296});
  }

  private static void assertAgrees(Network network, double[] customers, double[] halfWidths) {
    SimulationResult run = simulate(network, 5_000_000);
    for (int station = 0; station < customers.length; station++) {
      Runs.assertCovers(
          run.estimate().values(Measure.CUSTOMERS)[station],
          Math.hypot(run.halfWidths(Measure.CUSTOMERS)[station], halfWidths[station]),
          customers[station]);
    }
  }

  private static SimulationResult simulate(Network network, long events) {
    return Simulator.builder().events(events).build().simulate(network);
  }

  private static Network line(double[] times, double[] scvs, double arrivalScv) {
    NetworkBuilder builder = Network.builder();
    String[] names = IntStream.range(0, times.length).mapToObj(i -> "s" + i).toArray(String[]::new);
    IntStream.range(0, times.length)
        .forEach(i -> builder.station(names[i], s -> s.serviceTime(times[i]).serviceScv(scvs[i])));
    return builder
        .customerClass("jobs", c -> c.arrivalRate(1).arrivalScv(arrivalScv).route(names))
        .build();
  }
}
