package io.queuenet.cli.internal.option;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.console.VectorModule;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.ModelReader;
import io.queuenet.io.internal.jmt.WhatIf;
import io.queuenet.io.internal.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which model to read, and what to change in it. */
public final class ModelOptions {
  private static final String STANDARD_INPUT = "standard input";

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A .yaml, .json, .csv, .tsv, .jmva or .jsimg file, or - for standard input.")
  private Path file = Path.of("-");

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Change a value, as in stations.cpu.servers=4. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--routing", paramLabel = "FILE", description = "The routing of a CSV model.")
  private @Nullable Path routing;

  @Option(names = "--population", paramLabel = "N", description = "Makes a CSV model closed.")
  private @Nullable Integer population;

  @Option(names = "--think-time", paramLabel = "T", description = "For a closed CSV model.")
  private @Nullable String thinkTime;

  /** Reads a model that will be solved many times, and readies the JVM for that. */
  public FlatNetwork readForManySolves(Console console) {
    FlatNetwork network = read(console);
    VectorModule.loadForManySolves(network);
    return network;
  }

  public FlatNetwork read(Console console) {
    ModelReader reader = reader();
    FlatNetwork network =
        FlatNetwork.of(
            isStandardStream(file) ? reader.read(console.in(), STANDARD_INPUT) : reader.read(file));
    return applySettings(network);
  }

  /** Applies the settings to a network from this file. */
  public FlatNetwork applySettings(FlatNetwork network) {
    return settings.isEmpty() ? network : Assignment.applyAll(settings, network);
  }

  /** Returns the scenarios saved in a JMVA file; none for any other. */
  public List<WhatIf.Scenario> readWhatIf(Console console) {
    return WhatIf.read(
        isStandardStream(file) ? Source.of(console.in(), STANDARD_INPUT) : Source.of(file));
  }

  public static boolean isStandardStream(Path file) {
    return file.toString().equals("-");
  }

  private ModelReader reader() {
    ModelReader.Builder reader = ModelReader.builder();
    if (routing != null) {
      reader.routing(routing);
    }
    if (population != null) {
      reader.population(population);
    }
    if (thinkTime != null) {
      reader.thinkTime(thinkTime);
    }
    return reader.build();
  }
}
