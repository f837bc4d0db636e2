package io.queuenet.cli.internal.view;

import io.queuenet.report.internal.output.CsvOutput;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.TextOutput;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A single queue at several times: what they share, and a row of numbers for each. */
record QueueTimesView(RecordView shared, List<Fields> moments) implements View {
  @Override
  public List<String> warnings() {
    return shared.warnings();
  }

  @Override
  public void json(Writer out) {
    new RecordView(withShared(new Fields().put("times", moments)), shared.codedWarnings())
        .json(out);
  }

  @Override
  public void csv(Writer out) {
    List<Fields> rows = moments.stream().map(this::withShared).toList();
    CsvOutput.write(rows.get(0).keys(), rows, out);
  }

  @Override
  public void text(TextOutput out) {
    shared.text(out);
    List<List<String>> rows = new ArrayList<>();
    for (Fields moment : moments) {
      List<String> row = new ArrayList<>();
      moment.forEach(
          (key, value) -> row.add(Figures.rounded((Double) Objects.requireNonNull(value))));
      rows.add(row);
    }
    out.table(0, moments.get(0).keys(), rows);
  }

  private Fields withShared(Fields more) {
    return new Fields().putAll(shared.fields()).putAll(more);
  }
}
