package io.queuenet.cli.internal.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed and the events of a simulation, which together make it repeatable. */
public final class RunOptions {
  @Option(names = "--seed", paramLabel = "S", description = "The simulation's seed. Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--events",
      paramLabel = "N",
      description =
          "Stop a simulation after this many events, which unlike a time limit is repeatable."
              + " Default under --method: 4000000.")
  @Nullable Long events;

  public boolean anyGiven() {
    return seed != null || events != null;
  }
}
