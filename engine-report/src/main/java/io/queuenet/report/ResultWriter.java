package io.queuenet.report;

import io.queuenet.report.internal.output.JsonOutput;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.Result;
import java.io.Writer;
import java.util.List;

/**
 * Writes a result as {@code qn solve} does, the same in every locale. The writer is flushed and
 * left open; a failure to write is an {@link java.io.UncheckedIOException}.
 */
public final class ResultWriter {
  private ResultWriter() {}

  /** Writes one JSON object, with numbers in full. */
  public static void writeJson(Result result, Writer out) {
    JsonOutput.write(new ResultFields(result).document(), out);
  }

  /** Writes a CSV row for each station, class at a station, class, operation and resource. */
  public static void writeCsv(Result result, Writer out) {
    new ResultFields(result).writeCsv(List.of(), out);
  }

  /** Writes tables of all classes, stations, operations and resources, 80 columns wide. */
  public static void writeTable(Result result, Writer out) {
    TextOutput text = new TextOutput(out, TextOutput.DEFAULT_WIDTH, Integer.MAX_VALUE);
    ResultText.write(result, text);
    text.flush();
  }
}
