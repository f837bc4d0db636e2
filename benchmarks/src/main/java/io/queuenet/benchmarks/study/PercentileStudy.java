package io.queuenet.benchmarks.study;

import io.queuenet.model.Network;
import io.queuenet.planner.Method;
import io.queuenet.planner.Solver;
import io.queuenet.qna.Distributions;
import io.queuenet.result.Result;
import io.queuenet.result.TimeDistribution;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.Simulator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Measures {@link Distributions} against simulation, around the means of {@code qna}. Each cell is
 * the mean and the worst absolute error over the networks of one kind, in percent; for the chance
 * of waiting, in percentage points. Waits are those of the bottleneck. The last column divides each
 * percentile by its own mean first, which leaves the error that no better mean would remove.
 *
 * <p>An optional argument gives the events to simulate per network, in millions.
 */
public final class PercentileStudy {
  private static final double[] PERCENTS = {50, 95, 99};
  private static final long DEFAULT_MILLIONS = 3;
  private static final int COLUMNS = 7;
  private static final Solver SOLVER = Solver.builder().method(Method.QNA).build();

  private PercentileStudy() {}

  public static void main(String[] args) {
    long events = 1_000_000 * (args.length > 0 ? Long.parseLong(args[0]) : DEFAULT_MILLIONS);
    Simulator simulator = Simulator.builder().events(events).percentiles(PERCENTS).build();
    System.out.println(
        "| Kind | Networks | P(wait) | Wait p99 | Total mean | Total p50 | Total p95 | Total p99"
            + " | Total p99 / mean |");
    System.out.println("|---|" + "--:|".repeat(COLUMNS + 1));
    PercentileCases.byKind().forEach((kind, networks) -> printRow(kind, networks, simulator));
  }

  private static void printRow(String kind, List<Network> networks, Simulator simulator) {
    List<DoubleSummaryStatistics> columns =
        Stream.generate(DoubleSummaryStatistics::new).limit(COLUMNS).toList();
    for (Network network : networks) {
      double[] errors = errors(SOLVER.solve(network), simulator.simulate(network));
      for (int column = 0; column < COLUMNS; column++) {
        // A wait that the simulation puts at 0 has no relative error.
        if (Double.isFinite(errors[column])) {
          columns.get(column).accept(100 * Math.abs(errors[column]));
        }
      }
    }
    StringBuilder row = new StringBuilder("| " + kind + " | " + networks.size() + " |");
    for (DoubleSummaryStatistics column : columns) {
      row.append(
          String.format(Locale.ROOT, " %.1f / %.0f |", column.getAverage(), column.getMax()));
    }
    System.out.println(row);
  }

  private static double[] errors(Result result, SimulationResult run) {
    Distributions times = Distributions.of(result);
    int bottleneck = result.network().stationIndex(result.bottleneck().orElseThrow());
    TimeDistribution wait = times.waitingTime(bottleneck);
    TimeDistribution total = times.responseTime();
    double[] measured = run.responseTimePercentiles(0);
    double meanRatio = total.mean() / run.estimate().classes().get(0).responseTime();
    return new double[] {
      wait.probabilityAbove(0) - run.waitProbabilities()[bottleneck],
      wait.percentile(PERCENTS[2]) / run.waitPercentiles(bottleneck)[2] - 1,
      meanRatio - 1,
      total.percentile(PERCENTS[0]) / measured[0] - 1,
      total.percentile(PERCENTS[1]) / measured[1] - 1,
      total.percentile(PERCENTS[2]) / measured[2] - 1,
      total.percentile(PERCENTS[2]) / measured[2] / meanRatio - 1
    };
  }
}
