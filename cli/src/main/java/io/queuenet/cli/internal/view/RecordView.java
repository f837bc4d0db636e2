package io.queuenet.cli.internal.view;

import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import io.queuenet.report.internal.output.CsvOutput;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.JsonOutput;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.TextOutput;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** An answer that is one set of named values: a JSON object, a CSV row, or a line for each. */
public record RecordView(Fields fields, List<Warning> codedWarnings) implements View {
  @Override
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings);
  }

  @Override
  public void json(Writer out) {
    JsonOutput.write(
        new Fields()
            .put("format", ResultFields.FORMAT)
            .putAll(fields)
            .putAll(ResultFields.warnings(codedWarnings)),
        out);
  }

  @Override
  public void csv(Writer out) {
    CsvOutput.write(fields.flattened().keys(), List.of(fields), out);
  }

  @Override
  public void text(TextOutput out) {
    List<List<String>> rows = new ArrayList<>();
    fields
        .flattened()
        .forEach(
            (key, value) ->
                rows.add(
                    List.of(
                        key,
                        value instanceof Double real
                            ? Figures.rounded(real)
                            : value == null ? "-" : value.toString())));
    out.table(1, List.of("Figure", "Value"), rows);
  }
}
