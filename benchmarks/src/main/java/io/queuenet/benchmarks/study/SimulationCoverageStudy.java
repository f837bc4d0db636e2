package io.queuenet.benchmarks.study;

import io.queuenet.model.ArrayBuilder;
import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.Simulator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Counts how often the simulator's 95% intervals cover exact answers, when it stops at a precision.
 * The optional argument is the number of seeds.
 */
public final class SimulationCoverageStudy {
  private static final int SEEDS = 100;
  private static final double PRECISION = 0.05;

  private SimulationCoverageStudy() {}

  /** A network and the exact customers at its first stations. */
  private record Case(String title, Network network, double... customers) {}

  public static void main(String[] arguments) {
    int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : SEEDS;
    System.out.println("| Network | Intervals | Covering | Mean error | Events per run |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (Case next : cases()) {
      measure(next, seeds);
    }
  }

  private static List<Case> cases() {
    return List.of(
        new Case("M/M/1 at 50%", open(new double[] {0.5}, new double[] {1}).build(), 1),
        new Case("M/M/1 at 90%", open(new double[] {0.9}, new double[] {1}).build(), 9),
        new Case(
            "M/G/1 at 60%, SCV 8",
            open(new double[] {0.6}, new double[] {1}).serviceScvs(new double[] {8}).build(),
            0.6 + 0.36 * 4.5 / 0.4),
        new Case(
            "A station with 0.1% of the visits",
            open(new double[] {500, 0.3}, new double[] {0.001, 1}).build(), 1),
        new Case(
            "20 customers, three equal stations",
            Network.fromArrays(new double[] {1, 1, 1}).closedClass(20, 0).build(),
            20.0 / 3,
            20.0 / 3,
            20.0 / 3),
        new Case(
            "2,000 users, saturated",
            Network.fromArrays(new double[] {1, 0.5}).closedClass(2000, 1000).build(),
            999,
            1),
        thrashing("A slowdown that passes", 4, 3),
        thrashing("Rare spells of congestion", 6, 8));
  }

  /** Arrivals at rate 1 meet rate 3, but only 0.7 over a range of queue lengths. */
  private static Case thrashing(String title, int fast, int slow) {
    double[] speedup = new double[fast + slow + 1];
    Arrays.setAll(speedup, n -> n >= fast && n < fast + slow ? 0.7 : 3);
    double weight = 1;
    double total = 1;
    double moment = 0;
    for (int present = 1; weight > 1e-20; present++) {
      weight /= speedup[Math.min(present, speedup.length) - 1];
      total += weight;
      moment += present * weight;
    }
    Network network =
        Network.builder()
            .station("q", s -> s.serviceTime(1).speedup(speedup))
            .customerClass("c", c -> c.arrivals("q", 1))
            .build();
    return new Case(title, network, moment / total);
  }

  private static ArrayBuilder open(double[] times, double[] visits) {
    return Network.fromArrays(times).openClass(1, visits);
  }

  private static void measure(Case study, int seeds) {
    int intervals = seeds * study.customers().length;
    double covering = 0;
    double error = 0;
    double events = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      SimulationResult run =
          Simulator.builder()
              .seed(seed)
              .precision(PRECISION)
              .events(Long.MAX_VALUE)
              .build()
              .simulate(study.network());
      events += (double) run.events();
      for (int station = 0; station < study.customers().length; station++) {
        double exact = study.customers()[station];
        double miss = run.estimate().values(Measure.CUSTOMERS)[station] - exact;
        covering += Math.abs(miss) <= run.halfWidths(Measure.CUSTOMERS)[station] ? 1 : 0;
        error += miss / exact;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.1f%% | %+.2f%% | %,.0f |%n",
        study.title(),
        intervals,
        100 * covering / intervals,
        100 * error / intervals,
        events / seeds);
  }
}
