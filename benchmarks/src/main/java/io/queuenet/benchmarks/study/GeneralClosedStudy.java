package io.queuenet.benchmarks.study;

import io.queuenet.benchmarks.study.GeneralClosedCases.Kind;
import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.ClosedSolver;
import io.queuenet.closed.internal.general.GeneralMva;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures {@code general-mva} against simulation, beside the product-form solution that ignores
 * SCVs and the order of service. Its networks are not those on which the method was tuned.
 *
 * <p>A throughput error is that of one closed class. A queue error is the sum of the errors in the
 * stations' customers, over all the customers at stations. A network whose simulation leaves a
 * closed throughput uncertain by more than 2% is left out. The optional argument is the number of
 * networks of each kind.
 */
public final class GeneralClosedStudy {
  private static final int NETWORKS = 30;
  private static final long EVENTS = 2_000_000;
  private static final double WIDEST_INTERVAL = 0.02;

  private GeneralClosedStudy() {}

  static final class Errors {
    final List<Double> throughput = new ArrayList<>();
    final List<Double> queues = new ArrayList<>();

    void add(Result result, Result simulated) {
      closedClasses(result)
          .forEach(
              i -> throughput.add(Math.abs(throughput(result, i) / throughput(simulated, i) - 1)));
      double[] customers = result.values(Measure.CUSTOMERS);
      double[] expected = simulated.values(Measure.CUSTOMERS);
      double misplaced =
          IntStream.range(0, expected.length)
              .mapToDouble(i -> Math.abs(customers[i] - expected[i]))
              .sum();
      queues.add(misplaced / Arrays.stream(expected).sum());
    }
  }

  public static void main(String[] arguments) {
    int networks = arguments.length > 0 ? Integer.parseInt(arguments[0]) : NETWORKS;
    Simulator simulator =
        Simulator.builder()
            .events(EVENTS)
            .threads(Runtime.getRuntime().availableProcessors())
            .build();
    System.out.println(
        "| Kind | Networks | Throughput error, mean / 90th percentile / worst | Queue error | Product form: throughput | Product form: queues |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    Errors allGeneral = new Errors();
    Errors allPlain = new Errors();
    for (Kind kind : Kind.values()) {
      Errors general = new Errors();
      Errors plain = new Errors();
      for (int seed = 1; seed <= networks; seed++) {
        Network network = GeneralClosedCases.network(kind, seed);
        SimulationResult run = simulator.simulate(network);
        if (isCertain(run)) {
          Flows flows = FlowSolver.solve(FlatNetwork.of(network));
          Result corrected = GeneralMva.solve(flows, Execution.SERIAL);
          Result productForm = ClosedSolver.solve(flows, ClosedMethod.AUTO, Execution.SERIAL);
          List.of(general, allGeneral).forEach(errors -> errors.add(corrected, run.estimate()));
          List.of(plain, allPlain).forEach(errors -> errors.add(productForm, run.estimate()));
        }
      }
      print(kind.title, general, plain);
    }
    print("All", allGeneral, allPlain);
  }

  static boolean isCertain(SimulationResult run) {
    return closedClasses(run.estimate())
        .allMatch(
            i ->
                run.classHalfWidths().get(i).throughput()
                    < WIDEST_INTERVAL * throughput(run.estimate(), i));
  }

  private static IntStream closedClasses(Result result) {
    FlatNetwork network = FlatNetwork.of(result.network());
    return IntStream.range(0, network.classes().size()).filter(i -> network.chainOf(i).closed());
  }

  private static double throughput(Result result, int classIndex) {
    return result.classes().get(classIndex).throughput();
  }

  private static void print(String title, Errors general, Errors plain) {
    System.out.println(
        "| "
            + String.join(
                " | ",
                title,
                Integer.toString(general.queues.size()),
                summary(general.throughput),
                summary(general.queues),
                summary(plain.throughput),
                summary(plain.queues))
            + " |");
  }

  private static String summary(List<Double> errors) {
    double[] sorted = errors.stream().mapToDouble(error -> 100 * error).sorted().toArray();
    return sorted.length == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "%.1f%% / %.1f%% / %.0f%%",
            Arrays.stream(sorted).average().orElseThrow(),
            sorted[9 * sorted.length / 10],
            sorted[sorted.length - 1]);
  }
}
