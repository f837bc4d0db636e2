package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.SolverOptions;
import io.queuenet.cli.internal.view.RecordView;
import io.queuenet.closed.internal.kernel.Kernels;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.Solver;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.result.Result;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qn bench}. */
@Command(description = "Time a model's solve, from memory to the complete result.")
public final class BenchCommand implements Runnable {
  private static final int FEWEST_SAMPLES = 3;

  /** Quick solves are timed in batches about this long, which the clock resolves well. */
  private static final double BATCH_SECONDS = 1e-4;

  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final SolverOptions method = new SolverOptions();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long to measure, after a warm-up as long (1 to 5 s). Default: 2.")
  private double seconds = 2;

  @Mixin private final OutputOptions output = new OutputOptions();

  public BenchCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Range.POSITIVE.require("--seconds", seconds);
    int threads = method.threadsOr(1);
    Solver solver = method.builder(threads).build();
    FlatNetwork network = model.readForManySolves(console);
    Result result = solver.solve(network);

    double[] warmUp = sample(solver, network, Math.min(5, Math.max(1, seconds)), 0);
    int batch = (int) Math.max(1, BATCH_SECONDS / Math.max(warmUp[0], 1e-8));
    double[] times = sample(solver, network, seconds, batch);
    Fields fields =
        new Fields()
            .put("method", result.method())
            .put("exact", result.exact())
            .put("stations", result.stations().size())
            .put("threads", threads)
            .put("vectorized", network.hasClosedChain() && Kernels.isVectorized())
            .put("repeats", (long) times.length * batch)
            .put("medianSeconds", (times[(times.length - 1) / 2] + times[times.length / 2]) / 2)
            .put("minSeconds", times[0])
            .put("maxSeconds", times[times.length - 1]);
    output.show(new RecordView(fields, result.codedWarnings()), console);
  }

  /**
   * Returns the sorted seconds per solve of each batch. A batch of 0 is a warm-up of single solves.
   */
  private static double[] sample(Solver solver, Network network, double duration, int batch) {
    int solves = Math.max(1, batch);
    int fewest = batch == 0 ? 1 : FEWEST_SAMPLES;
    DoubleArrayList times = new DoubleArrayList();
    long start = System.nanoTime();
    long now = start;
    while (times.size() < fewest || (now - start) * 1e-9 < duration) {
      long before = System.nanoTime();
      for (int solve = 0; solve < solves; solve++) {
        solver.solve(network);
      }
      now = System.nanoTime();
      times.add((now - before) * 1e-9 / solves);
    }
    double[] sorted = times.toDoubleArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
