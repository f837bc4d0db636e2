package io.queuenet.cli.internal.option;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.view.View;
import io.queuenet.internal.Range;
import io.queuenet.io.ModelFormat;
import io.queuenet.io.internal.text.AtomicFile;
import io.queuenet.report.internal.output.TextOutput;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** In which format the answer is written, and where. */
public final class OutputOptions {
  private static final int DEFAULT_ROWS = 25;

  enum Format {
    TABLE,
    JSON,
    CSV;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "table, json or csv. Default: as the output file's name says, or table.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file, whole or not at all.")
  private Path file = Path.of("-");

  @Option(names = "--top", paramLabel = "N", description = "Rows in a ranked table. Default: 25.")
  private int top = DEFAULT_ROWS;

  @Option(names = "--all", description = "Show every row of a table.")
  private boolean all;

  public void show(View view, Console console) {
    Range.POSITIVE_COUNT.require("--top", top);
    if (isStandardOutput()) {
      write(view, console.out(), console.width());
    } else {
      AtomicFile.write(file, out -> write(view, out, TextOutput.DEFAULT_WIDTH));
    }
    console.clearProgress();
    console.warn(view.warnings());
  }

  public Path file() {
    return file;
  }

  public boolean isStandardOutput() {
    return ModelOptions.isStandardStream(file);
  }

  /** Returns the format asked for, where what is written is a model. Its table is YAML. */
  public Optional<ModelFormat> modelFormat() {
    return Optional.ofNullable(format)
        .map(
            given ->
                switch (given) {
                  case TABLE -> ModelFormat.YAML;
                  case JSON -> ModelFormat.JSON;
                  case CSV -> ModelFormat.CSV;
                });
  }

  private void write(View view, Writer out, int width) {
    switch (format == null ? formatOfFile() : format) {
      case JSON -> view.json(out);
      case CSV -> view.csv(out);
      case TABLE -> {
        TextOutput text = new TextOutput(out, width, all ? Integer.MAX_VALUE : top);
        view.text(text);
        text.flush();
      }
    }
  }

  private Format formatOfFile() {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".json") ? Format.JSON : name.endsWith(".csv") ? Format.CSV : Format.TABLE;
  }
}
