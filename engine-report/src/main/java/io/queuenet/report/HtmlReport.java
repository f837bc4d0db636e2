package io.queuenet.report;

import io.queuenet.io.internal.text.AtomicFile;
import io.queuenet.planner.Sizing;
import io.queuenet.planner.Sweep;
import io.queuenet.report.internal.html.ResultPage;
import io.queuenet.report.internal.html.SweepPage;
import io.queuenet.result.Result;
import java.nio.file.Path;

/**
 * Writes one self-contained HTML page, which works offline. The file is written whole or not at
 * all; a failure is an {@link java.io.UncheckedIOException}.
 */
public final class HtmlReport {
  private HtmlReport() {}

  /**
   * Reports the bottleneck, the utilizations, where the time goes, the flows, and all stations,
   * operations and resources; with intervals if a {@code Solver} simulated them.
   */
  public static void write(Result result, Path file) {
    AtomicFile.write(file, out -> out.write(ResultPage.of(result)));
  }

  /** Reports the cost and the targets, and then the sized network's result. */
  public static void write(Sizing sizing, Path file) {
    AtomicFile.write(file, out -> out.write(ResultPage.of(sizing)));
  }

  /** Runs a sweep and reports its curves, from at most 10,000 evenly spaced scenarios. */
  public static void write(Sweep sweep, Path file) {
    SweepPage page = new SweepPage(sweep.paths(), sweep.size());
    sweep.run(scenario -> page.add(scenario.values(), scenario));
    AtomicFile.write(file, out -> out.write(page.toHtml()));
  }
}
