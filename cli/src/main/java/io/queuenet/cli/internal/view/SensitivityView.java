package io.queuenet.cli.internal.view;

import static io.queuenet.report.internal.output.Figures.rounded;

import io.queuenet.internal.model.Attribute;
import io.queuenet.planner.Sensitivity;
import io.queuenet.planner.Sensitivity.Derivative;
import io.queuenet.planner.Sensitivity.ServerGain;
import io.queuenet.report.internal.output.CsvOutput;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.JsonOutput;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.TextOutput;
import java.io.Writer;
import java.util.List;

/** The ranked derivatives, and the gains from one more server. */
public record SensitivityView(Sensitivity sensitivity) implements View {
  @Override
  public List<String> warnings() {
    return sensitivity.warnings();
  }

  @Override
  public void json(Writer out) {
    JsonOutput.write(
        ResultFields.heading(sensitivity.result().network())
            .put("method", sensitivity.result().method())
            .put("gradientMethod", sensitivity.gradientMethod())
            .put("exact", sensitivity.exact())
            .putAll(ResultFields.warnings(sensitivity.codedWarnings()))
            .put("responseTime", sensitivity.responseTime())
            .put("throughput", sensitivity.throughput())
            .put("derivatives", Fields.each(sensitivity.derivatives(), SensitivityView::fields))
            .put("serverGains", Fields.each(sensitivity.serverGains(), SensitivityView::fields)),
        out);
  }

  @Override
  public void csv(Writer out) {
    CsvOutput csv =
        new CsvOutput(
            List.of(
                "path",
                "station",
                "value",
                "cost",
                "responseTime",
                "throughput",
                "elasticity",
                "estimated",
                "exact"),
            out);
    for (Derivative derivative : sensitivity.derivatives()) {
      csv.row(fields(derivative).put("exact", sensitivity.exact()));
    }
    for (ServerGain gain : sensitivity.serverGains()) {
      csv.row(fields(gain).put("exact", sensitivity.result().exact() && !gain.estimated()));
    }
    csv.flush();
  }

  @Override
  public void text(TextOutput out) {
    out.distinguishFrom(sensitivity.result().network().stationNames());
    out.paragraph(
        "Mean response time "
            + Figures.time(sensitivity.responseTime(), sensitivity.result().network())
            + ", throughput "
            + rounded(sensitivity.throughput())
            + ". Derivatives by "
            + sensitivity.gradientMethod()
            + (sensitivity.exact() ? ", exact." : ", approximate.")
            + " Elasticity is the percent more response time for one percent more.");
    out.tableOfPaths(
        List.of("Parameter", "Value", "Elasticity", "d Response", "d Throughput"),
        sensitivity.derivatives().stream()
            .limit(out.mostRows())
            .map(
                one ->
                    List.of(
                        one.path(),
                        rounded(one.value()),
                        rounded(one.elasticity()),
                        rounded(one.responseTime()),
                        rounded(one.throughput())))
            .toList());
    out.notShown("largest", sensitivity.derivatives().size(), "derivative");
    if (!sensitivity.serverGains().isEmpty()) {
      writeGains(out);
    }
  }

  private void writeGains(TextOutput out) {
    out.table(
        1,
        List.of(
            sensitivity.serverGains().stream().allMatch(SensitivityView::isServer)
                ? "One more server at"
                : "One more at",
            "Cost",
            "Response change",
            "Throughput change",
            ""),
        sensitivity.serverGains().stream()
            .limit(out.mostRows())
            .map(
                gain ->
                    List.of(
                        gain.station()
                            + (isServer(gain)
                                ? ""
                                : " ("
                                    + gain.path().substring(gain.path().lastIndexOf('.') + 1)
                                    + ")"),
                        Figures.brief(gain.cost()),
                        rounded(gain.responseTime()),
                        rounded(gain.throughput()),
                        gain.estimated() ? "estimated" : ""))
            .toList());
    out.notShown("best", sensitivity.serverGains().size(), "station");
  }

  private static Fields fields(Derivative derivative) {
    return new Fields()
        .put("path", derivative.path())
        .put("value", derivative.value())
        .put("responseTime", derivative.responseTime())
        .put("throughput", derivative.throughput())
        .put("elasticity", derivative.elasticity());
  }

  private static boolean isServer(ServerGain gain) {
    return gain.path().endsWith("." + Attribute.SERVERS);
  }

  private static Fields fields(ServerGain gain) {
    return (isServer(gain) ? new Fields() : new Fields().put("path", gain.path()))
        .put("station", gain.station())
        .put("cost", gain.cost())
        .put("responseTime", gain.responseTime())
        .put("throughput", gain.throughput())
        .put("estimated", gain.estimated());
  }
}
