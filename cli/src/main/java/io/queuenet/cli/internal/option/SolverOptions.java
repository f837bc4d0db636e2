package io.queuenet.cli.internal.option;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.planner.Method;
import io.queuenet.planner.Solver;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which method solves, on how many threads. */
public final class SolverOptions {
  @Option(
      names = "--method",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
  private String method = "auto";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; results are the same. Default: all cores, but 1 for bench.")
  private @Nullable Integer threads;

  public Solver solver(RunOptions run, Console console, double... percentiles) {
    Solver.Builder solver = builder(threads()).percentiles(percentiles).progress(console::progress);
    if (run.seed != null) {
      solver.seed(run.seed);
    }
    if (run.events != null) {
      solver.events(run.events);
    }
    return solver.build();
  }

  public Solver.Builder builder(int threadCount) {
    return Solver.builder().method(method()).threads(threadCount);
  }

  public Method method() {
    return Method.named(method);
  }

  public int threads() {
    return threadsOr(Runtime.getRuntime().availableProcessors());
  }

  public int threadsOr(int fallback) {
    return threads == null ? fallback : threads;
  }

  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Method.values()).map(Method::toString).iterator();
    }
  }
}
