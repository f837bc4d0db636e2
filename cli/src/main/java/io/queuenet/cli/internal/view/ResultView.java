package io.queuenet.cli.internal.view;

import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.JsonOutput;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.Result;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A result and its annexes. */
public record ResultView(Result result, List<Annex> annexes) implements View {
  @Override
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings());
  }

  private List<Warning> codedWarnings() {
    List<Warning> warnings = new ArrayList<>(result.codedWarnings());
    annexes.forEach(annex -> warnings.addAll(annex.warnings()));
    return warnings.stream().distinct().toList();
  }

  @Override
  public void json(Writer out) {
    JsonOutput.write(fields().document(codedWarnings(), gather(Annex::fields)), out);
  }

  @Override
  public void csv(Writer out) {
    fields().writeCsv(annexes.stream().flatMap(annex -> annex.extraRows().stream()).toList(), out);
  }

  @Override
  public void text(TextOutput out) {
    ResultText.write(result, out);
    annexes.forEach(annex -> annex.text(out));
  }

  private ResultFields fields() {
    return new ResultFields(
        result,
        index -> gather(annex -> annex.station(index)),
        index -> gather(annex -> annex.customerClass(index)),
        index -> gather(annex -> annex.operation(index)),
        index -> gather(annex -> annex.resource(index)));
  }

  private Fields gather(Function<Annex, Fields> part) {
    Fields fields = new Fields();
    annexes.forEach(annex -> fields.putAll(part.apply(annex)));
    return fields;
  }
}
