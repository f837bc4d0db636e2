package io.queuenet.benchmarks.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.queuenet.benchmarks.baseline.Demands;
import io.queuenet.benchmarks.workload.Answers;
import io.queuenet.benchmarks.workload.Models;
import io.queuenet.benchmarks.workload.ScratchFolder;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Transitions;
import io.queuenet.io.ModelWriter;
import io.queuenet.planner.Method;
import io.queuenet.planner.Solver;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Times other processes on the generated models: SciPy, Octave queueing, and qn from a cold start.
 * A peer's script reads big-endian doubles, and prints its median seconds and the sum of its
 * throughputs, which must agree with ours.
 */
final class Peers {
  private static final int COMMAND_RUNS = 7;

  private final Path checkout;
  private final Map<Job, Optional<Timing>> timings = new HashMap<>();

  Peers(Path checkout) {
    this.checkout = checkout;
  }

  static boolean runs(Job job) {
    return job.action().matches("scipy-.*|octave-.*|command");
  }

  Optional<Timing> time(Job job) {
    return timings.computeIfAbsent(job, this::measure);
  }

  private Optional<Timing> measure(Job job) {
    FlatNetwork network = Models.named(job.model());
    try (ScratchFolder folder = ScratchFolder.create()) {
      return job.action().equals("command")
          ? Optional.of(timeCommand(network, folder.path().resolve("model.json")))
          : timeScript(job, network, folder.path().resolve("model.bin"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private Timing timeCommand(FlatNetwork network, Path file) throws IOException {
    ModelWriter.create().write(network, file);
    String bottleneck = Solver.create().solve(network).bottleneck().orElseThrow();
    double[] seconds = new double[COMMAND_RUNS];
    for (int run = 0; run < seconds.length; run++) {
      long start = System.nanoTime();
      String table =
          execute(List.of(checkout.resolve("bin/qn").toString(), "solve", file.toString()));
      seconds[run] = (System.nanoTime() - start) * 1e-9;
      if (!table.contains("Bottleneck: " + bottleneck + ".")) {
        throw new IllegalStateException("qn printed:\n" + table);
      }
    }
    Arrays.sort(seconds);
    return new Timing(seconds[seconds.length / 2], 0);
  }

  private Optional<Timing> timeScript(Job job, FlatNetwork network, Path file) throws IOException {
    boolean octave = job.action().startsWith("octave-");
    String python = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
    try {
      execute(
          octave
              ? List.of("octave-cli", "--eval", "pkg load queueing")
              : List.of(python, "-c", "import scipy"));
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
    export(network, file);
    String script =
        checkout.resolve("benchmarks/peers/" + (octave ? "solve.m" : "traffic.py")).toString();
    String variant = job.action().substring(job.action().indexOf('-') + 1);
    String[] printed =
        execute(List.of(octave ? "octave-cli" : python, script, variant, file.toString()))
            .strip()
            .split(" ", -1);
    Method method =
        variant.equals("schweitzer")
            ? Method.SCHWEITZER
            : network.hasOpenChain() ? Method.JACKSON : Method.MVA;
    Result ours = Solver.builder().method(method).build().solve(network);
    Answers.agree(
        Answers.total(
            network.hasOpenChain() ? ours.values(Measure.THROUGHPUT) : Answers.throughputs(ours)),
        new double[] {Double.parseDouble(printed[1])},
        method == Method.SCHWEITZER ? 1e-3 : 1e-7);
    return Optional.of(new Timing(Double.parseDouble(printed[0]), 0));
  }

  /**
   * Open: stations, moves, arrivals, times, then from, to, probability. Closed: M, R, N, demands.
   */
  private static void export(FlatNetwork network, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      if (network.hasClosedChain()) {
        Demands model = Demands.of(network);
        write(out, model.servers().length, model.population().length);
        write(out, Arrays.stream(model.population()).asDoubleStream().toArray());
        for (double[] demand : model.demand()) {
          write(out, demand);
        }
        return;
      }
      Transitions rows = network.routing();
      write(out, rows.size(), rows.target().length);
      write(out, network.stops().arrivalRate());
      write(out, network.stops().serviceTime());
      for (int from = 0; from < rows.size(); from++) {
        for (int move = rows.start()[from]; move < rows.start()[from + 1]; move++) {
          write(out, from, rows.target()[move], rows.probability()[move]);
        }
      }
    }
  }

  private static void write(DataOutputStream out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static String execute(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return printed;
  }
}
