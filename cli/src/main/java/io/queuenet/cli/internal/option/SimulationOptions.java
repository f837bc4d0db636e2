package io.queuenet.cli.internal.option;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.internal.Range;
import io.queuenet.io.internal.text.Units;
import io.queuenet.sim.Simulator;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a simulation is seeded, and when it stops. */
public final class SimulationOptions {
  @Mixin private final RunOptions run = new RunOptions();

  @Option(
      names = "--precision",
      paramLabel = "P",
      description = "Stop when the 95%% half-widths are this share of the means. Default: 0.01.")
  private @Nullable Double precision;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "Stop simulating after this long, as in 90 or '5 min'. Default: 20 s.")
  private @Nullable String timeLimit;

  public RunOptions run() {
    return run;
  }

  /** Tells whether a stop was given that only a simulation on its own can have. */
  public boolean hasOwnStop() {
    return precision != null || timeLimit != null;
  }

  public Simulator simulator(int threads, double[] percentiles, Console console) {
    Simulator.Builder simulator =
        Simulator.builder().threads(threads).percentiles(percentiles).progress(console::progress);
    if (run.seed != null) {
      simulator.seed(run.seed);
    }
    if (precision != null) {
      simulator.precision(precision);
    }
    if (timeLimit != null) {
      simulator.timeLimit(duration("--time-limit", timeLimit));
    }
    if (run.events != null) {
      simulator.events(run.events);
    }
    return simulator.build();
  }

  /** Reads a span of real time, in seconds unless it has a unit. */
  public static Duration duration(String option, String text) {
    double seconds = Units.time(option, text, Optional.of(TimeUnit.SECONDS));
    return Duration.ofNanos((long) (Range.POSITIVE.require(option, seconds) * 1e9));
  }
}
