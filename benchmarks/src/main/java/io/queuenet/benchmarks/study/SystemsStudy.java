package io.queuenet.benchmarks.study;

import io.queuenet.model.Network;
import io.queuenet.planner.Solver;
import io.queuenet.qna.Distributions;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures {@code decomposition}, where {@code auto} takes it, against simulation. Errors are by
 * class, in percent: the mean and the worst. A silent miss is a network with a response time or
 * throughput over 10% off and no warning of low accuracy.
 *
 * <p>Optional arguments: the networks per family, the first seed, and a folder that keeps the
 * simulated figures between runs. Networks with an error above 10% are listed on standard error.
 */
public final class SystemsStudy {
  private static final long EVENTS = 2_000_000;

  /** A large error may be the simulation's, if a queue is slow to settle, so this run decides. */
  private static final long LONG_EVENTS = 20_000_000;

  private static final double LARGE = 10;
  private static final double PERCENT = 95;
  private static final int FIGURES = 3;

  private SystemsStudy() {}

  public static void main(String[] args) throws IOException {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 30;
    int first = args.length > 1 ? Integer.parseInt(args[1]) : 200;
    Path kept = args.length > 2 ? Path.of(args[2]) : Files.createTempDirectory("systems-study");
    Files.createDirectories(kept);
    System.out.println(
        "| Family | Networks | Left to simulation | Response time | Throughput | p95 | Warned | Silent misses |");
    System.out.println("|---|" + "--:|".repeat(7));
    for (SystemCases.Family family : SystemCases.Family.values()) {
      Tally tally = new Tally();
      for (int seed = first; seed < first + count; seed++) {
        tally.add(SystemCases.of(family, seed), kept.resolve(family + "-" + seed));
      }
      tally.print(family.name().toLowerCase(Locale.ROOT), count);
    }
  }

  /** Returns the response time, throughput and percentile of each class in turn. */
  private static double[] figures(Result result, IntToDoubleFunction percentile) {
    return IntStream.range(0, result.classes().size())
        .mapToObj(
            index ->
                new double[] {
                  result.classes().get(index).responseTime(),
                  result.classes().get(index).throughput(),
                  percentile.applyAsDouble(index)
                })
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] simulated(Network network, long events, Path file) throws IOException {
    if (!Files.exists(file)) {
      SimulationResult run =
          Simulator.builder()
              .events(events)
              .threads(1)
              .percentiles(PERCENT)
              .build()
              .simulate(network);
      double[] figures = figures(run.estimate(), index -> run.responseTimePercentiles(index)[0]);
      Files.write(file, Arrays.stream(figures).mapToObj(Double::toString).toList());
    }
    return Files.readAllLines(file).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Returns the largest error of a response time or throughput, with its sign. */
  private static double worst(double[] solved, double[] truth) {
    return IntStream.range(0, solved.length)
        .filter(k -> k % FIGURES < 2)
        .mapToDouble(k -> 100 * (solved[k] / truth[k] - 1))
        .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
  }

  private static final class Tally {
    /** The least that a simulation may run: it only shows that auto would have simulated. */
    private static final Solver AUTO = Solver.builder().events(20_000).build();

    private final List<DoubleSummaryStatistics> errors =
        Stream.generate(DoubleSummaryStatistics::new).limit(FIGURES).toList();
    private int declined;
    private int warned;
    private int silent;

    void add(Network network, Path file) throws IOException {
      Result result = AUTO.solve(network);
      if (Solver.simulationOf(result).isPresent()) {
        declined++;
        System.err.println(file.getFileName() + ": " + result.warnings().get(0));
        return;
      }
      Distributions times = Distributions.of(result);
      double[] solved =
          figures(
              result,
              index -> times.responseTime(network.classNames().get(index)).percentile(PERCENT));
      double[] truth = simulated(network, EVENTS, file);
      if (Math.abs(worst(solved, truth)) > LARGE) {
        truth = simulated(network, LONG_EVENTS, Path.of(file + "-long"));
      }
      for (int k = 0; k < solved.length; k++) {
        errors.get(k % FIGURES).accept(Math.abs(100 * (solved[k] / truth[k] - 1)));
      }
      double worst = worst(solved, truth);
      boolean warns =
          result.codedWarnings().stream()
              .anyMatch(warning -> warning.code().equals("low-accuracy"));
      warned += warns ? 1 : 0;
      silent += !warns && Math.abs(worst) > LARGE ? 1 : 0;
      if (Math.abs(worst) > LARGE) {
        System.err.printf(
            Locale.ROOT, "%s: %+.0f%%%s%n", file.getFileName(), worst, warns ? ", warned" : "");
      }
    }

    void print(String family, int count) {
      StringBuilder row =
          new StringBuilder("| " + family + " | " + count + " | " + declined + " |");
      for (DoubleSummaryStatistics error : errors) {
        row.append(
            String.format(Locale.ROOT, " %.1f / %.0f |", error.getAverage(), error.getMax()));
      }
      System.out.println(row + " " + warned + " | " + silent + " |");
    }
  }
}
