package io.queuenet.cli.internal.option;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.console.VectorModule;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.ModelReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which model to read, and what to change in it. */
public final class ModelOptions {
  public static final String STANDARD_STREAM = "-";

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A .yaml, .json, .csv, .tsv, .jmva or .jsimg file, or - for standard input.")
  private Path file = Path.of(STANDARD_STREAM);

  @Option(names = "--routing", paramLabel = "FILE", description = "The routing of a CSV model.")
  private @Nullable Path routing;

  @Option(names = "--population", paramLabel = "N", description = "Makes a CSV model closed.")
  private @Nullable Integer population;

  @Option(names = "--think-time", paramLabel = "T", description = "For a closed CSV model.")
  private @Nullable String thinkTime;

  public FlatNetwork read(Console console) {
    ModelReader reader = reader();
    FlatNetwork network =
        FlatNetwork.of(
            isStandardInput() ? reader.read(console.in(), "standard input") : reader.read(file));
    return prepare(network);
  }

  /** Applies the settings to a network from this file, and readies the JVM to solve it. */
  public FlatNetwork prepare(FlatNetwork network) {
    if (network.hasClosedChain()) {
      VectorModule.load();
    }
    return network;
  }

  public Path file() {
    return file;
  }

  public boolean isStandardInput() {
    return file.toString().equals(STANDARD_STREAM);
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
