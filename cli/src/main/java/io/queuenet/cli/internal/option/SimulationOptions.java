package io.queuenet.cli.internal.option;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.internal.Range;
import io.queuenet.io.internal.text.Units;
import io.queuenet.sim.Simulator;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a simulation is seeded, and when it stops. */
public final class SimulationOptions {
  @Option(names = "--seed", paramLabel = "S", description = "The simulation's seed. Default: 1.")
  private @Nullable Long seed;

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

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "Stop after this many events, which unlike a time limit is repeatable.")
  private @Nullable Long events;

  public boolean anyGiven() {
    return seed != null || precision != null || timeLimit != null || events != null;
  }

  public Simulator simulator(int threads, double[] percentiles, Console console) {
    Simulator.Builder simulator =
        Simulator.builder().threads(threads).percentiles(percentiles).progress(console::progress);
    if (seed != null) {
      simulator.seed(seed);
    }
    if (precision != null) {
      simulator.precision(precision);
    }
    if (timeLimit != null) {
      simulator.timeLimit(duration("--time-limit", timeLimit));
    }
    if (events != null) {
      simulator.events(events);
    }
    return simulator.build();
  }

  /** Reads a span of real time, in seconds unless it has a unit. */
  public static Duration duration(String option, String text) {
    double seconds = Units.time(option, text, Optional.of(TimeUnit.SECONDS));
    return Duration.ofNanos((long) (Range.POSITIVE.require(option, seconds) * 1e9));
  }
}
