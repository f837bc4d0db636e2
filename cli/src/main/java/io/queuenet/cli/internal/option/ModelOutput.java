package io.queuenet.cli.internal.option;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.io.ModelFormat;
import io.queuenet.io.ModelWriter;
import io.queuenet.model.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command that produces a model writes it. */
public final class ModelOutput {
  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "yaml, json, csv, tsv, jmva or jsim. Default: as the file's name says.")
  private @Nullable ModelFormat format;

  @Option(
      names = "--routing-output",
      paramLabel = "FILE",
      description = "Where a CSV model's routing goes. Default: beside the stations.")
  private @Nullable Path routing;

  /**
   * Writes to a file or standard output, and returns what the format could not keep.
   *
   * @param fallback the format if neither an option nor the file's name gives one
   */
  public List<String> write(
      Network network, Path file, Optional<ModelFormat> fallback, Console console) {
    ModelWriter.Builder writer = ModelWriter.builder();
    Optional.ofNullable(format)
        .or(() -> ModelFormat.ofFileName(file.toString()))
        .or(() -> fallback)
        .ifPresent(writer::format);
    if (routing != null) {
      writer.routing(routing);
    }
    return ModelOptions.isStandardStream(file)
        ? writer.build().write(network, console.bytesOut())
        : writer.build().write(network, file);
  }
}
