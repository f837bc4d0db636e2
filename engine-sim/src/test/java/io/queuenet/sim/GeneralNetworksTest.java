package io.queuenet.sim;

import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.result.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/**
 * Networks without product form. The expected figures are computed here by {@link Lindley}'s
 * recursion, and by a closed form where a station has one.
 */
class GeneralNetworksTest {
  @Test
  void nineStationsInSeriesWithRegularArrivals() {
    double[] times = {0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.9};
    double[] scvs = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    SimulationResult run = assertAgrees(new Lindley(0, times, scvs, line(9)));
    // The first station is D/M/1.
    double root = 0;
    for (int i = 0; i < 500; i++) {
      root = Math.exp(-(1 - root) / 0.6);
    }
    Runs.assertCovers(run, Measure.CUSTOMERS, 0.6 / (1 - root));
  }

  @Test
  void aLineWithBurstyArrivals() {
    double[] times = {0.6, 0.64, 0.85, 0.46};
    assertAgrees(new Lindley(2.25, times, new double[] {0.5, 8, 1, 0}, line(4)));
  }

  @Test
  void aLineWithRework() {
    double[] times = {0.72, 0.28, 0.7, 0.56};
    double[][] routing = {{0, 1, 0, 0}, {0, 0.49, 0.51, 0}, {0, 0, 0, 1}, {0, 0.22, 0, 0}};
    SimulationResult run =
        assertAgrees(new Lindley(1, times, new double[] {0.25, 0, 0, 0}, routing));
    // The first station is M/G/1.
    Runs.assertCovers(run, Measure.CUSTOMERS, 0.72 + 0.72 * 0.72 * 1.25 / (2 * 0.28));
  }

  private static SimulationResult assertAgrees(Lindley reference) {
    SimulationResult run =
        Simulator.builder().events(5_000_000).build().simulate(network(reference));
    Lindley.Interval[] expected = reference.customers(50_000);
    double[] customers = Arrays.copyOf(run.estimate().values(Measure.CUSTOMERS), expected.length);
    double[] halfWidths = Arrays.copyOf(run.halfWidths(Measure.CUSTOMERS), expected.length);
    customers[expected.length - 1] = run.estimate().classes().get(0).customers();
    halfWidths[expected.length - 1] = run.classHalfWidths().get(0).customers();
    for (int i = 0; i < expected.length; i++) {
      Runs.assertCovers(
          customers[i], Math.hypot(halfWidths[i], expected[i].halfWidth()), expected[i].mean());
    }
    return run;
  }

  private static double[][] line(int stations) {
    double[][] routing = new double[stations][stations];
    for (int from = 0; from + 1 < stations; from++) {
      routing[from][from + 1] = 1;
    }
    return routing;
  }

  private static Network network(Lindley reference) {
    NetworkBuilder builder = Network.builder();
    int count = reference.times().length;
    for (int i = 0; i < count; i++) {
      double time = reference.times()[i];
      double scv = reference.scvs()[i];
      builder.station("s" + i, s -> s.serviceTime(time).serviceScv(scv));
    }
    return builder
        .customerClass(
            "jobs",
            c -> {
              c.arrivals("s0", 1).arrivalScv(reference.arrivalScv());
              for (int from = 0; from < count; from++) {
                for (int to = 0; to < count; to++) {
                  if (reference.routing()[from][to] > 0) {
                    c.routing("s" + from, "s" + to, reference.routing()[from][to]);
                  }
                }
              }
            })
        .build();
  }
}
