package io.queuenet.cli.internal.view;

import io.queuenet.error.QueuenetException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.ClassMeans;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.model.Network;
import io.queuenet.planner.Scenario;
import io.queuenet.report.internal.output.CsvOutput;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.JsonOutput;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.ScenarioFields;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.StationResult;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** A sweep, solved as it is written, a row for each scenario. */
public final class SweepView implements View {
  private static final long FLUSH_INTERVAL_NANOS = 100_000_000;
  private static final int FIGURE_WIDTH = 9;

  private final Network network;
  private final List<String> paths;
  private final Rows rows;
  private final boolean withStations;
  private final ScenarioFields.Warnings warnings = new ScenarioFields.Warnings();
  private final boolean lossy;
  private boolean anyApproximate;
  private long lastFlush = System.nanoTime();

  /** Runs the sweep, passing on each scenario with the values of its paths. */
  public interface Rows {
    void forEach(BiConsumer<List<Double>, Scenario> row);
  }

  /** Takes {@code lossy} for whether any scenario can lose customers. */
  public SweepView(
      Network network, List<String> paths, Rows rows, boolean withStations, boolean lossy) {
    this.network = network;
    this.lossy = lossy;
    this.paths = paths;
    this.rows = rows;
    this.withStations = withStations;
  }

  @Override
  public List<String> warnings() {
    return warnings.toList();
  }

  @Override
  public void json(Writer out) {
    JsonOutput json = new JsonOutput(out);
    json.fields(ResultFields.heading(network).put("paths", paths));
    json.beginList("scenarios");
    stream((values, scenario) -> json.value(object(values, scenario)), json::flush);
    json.endList();
    json.end();
  }

  private Fields object(List<Double> values, Scenario scenario) {
    Fields fields =
        new Fields().put("values", settings(values, scenario)).putAll(outcome(scenario));
    if (isSolved(scenario)) {
      fields.putAll(ResultFields.warnings(scenario.codedWarnings()));
      fields.put(
          "classes",
          Fields.each(
              scenario.classes(),
              means -> new Fields().put("name", means.name()).putAll(figures(means))));
      if (withStations) {
        fields.put("stations", new ResultFields(scenario.result()).stations());
      }
    }
    return fields;
  }

  @Override
  public void csv(Writer out) {
    List<String> columns = new ArrayList<>(paths);
    columns.addAll(List.of("status", "method", "exact", "bottleneck", "bottleneckUtilization"));
    for (String name : network.classNames()) {
      figures(new ClassMeans(name, 0, 0, 0))
          .keys()
          .forEach(key -> columns.add("classes." + name + "." + key));
    }
    for (String name : withStations ? network.stationNames() : List.<String>of()) {
      for (Measure measure : StationMeans.measuresOf(FlatNetwork.of(network))) {
        columns.add("stations." + name + "." + measure);
      }
    }
    columns.add("message");
    CsvOutput csv = new CsvOutput(columns, out);
    stream((values, scenario) -> csv.row(row(values, scenario)), csv::flush);
  }

  private Fields row(List<Double> values, Scenario scenario) {
    Fields fields = settings(values, scenario).putAll(outcome(scenario));
    if (isSolved(scenario)) {
      for (ClassResult means : scenario.classes()) {
        fields.put("classes." + means.name(), figures(means));
      }
      if (withStations) {
        for (StationResult station : scenario.result().stations()) {
          fields.put("stations." + station.name(), ResultFields.means(station));
        }
      }
    }
    return fields;
  }

  /** Puts each class on a line of its own, so that the table's width does not grow with them. */
  @Override
  public void text(TextOutput out) {
    boolean several = network.classNames().size() > 1;
    List<String> headings = new ArrayList<>(shortPaths());
    headings.addAll(several ? List.of("Class") : List.of());
    headings.addAll(List.of("Throughput", "Response"));
    headings.addAll(lossy ? List.of("Lost") : List.of());
    headings.addAll(List.of("Bottleneck", "Busy"));
    int[] widths = headings.stream().mapToInt(h -> Math.max(FIGURE_WIDTH, h.length())).toArray();
    widths[widths.length - 1] = "100.0%".length();
    String unit = Figures.unit(network);
    out.paragraph(
        "Varying "
            + String.join(" and ", paths)
            + (unit.isEmpty() ? "." : ". Time unit: " + unit + "."));
    out.blankLine();
    out.row(headings, widths);
    stream(
        (values, scenario) ->
            lines(values, scenario, several).forEach(line -> out.row(line, widths)),
        out::flush);
    if (anyApproximate) {
      out.blankLine();
      out.paragraph("~ An approximation.");
    }
  }

  private List<String> shortPaths() {
    List<String> keys = paths.stream().map(p -> p.substring(p.lastIndexOf('.') + 1)).toList();
    return keys.stream().distinct().count() == keys.size()
        ? keys
        : paths.stream().map(path -> path.substring(path.indexOf('.') + 1)).toList();
  }

  private List<List<String>> lines(List<Double> values, Scenario scenario, boolean several) {
    List<String> leading = new ArrayList<>();
    settings(values, scenario)
        .forEach(
            (path, value) ->
                leading.add(
                    value instanceof Double real ? Text.number(real, 10) : String.valueOf(value)));
    if (!isSolved(scenario)) {
      leading.addAll(several ? List.of("-") : List.of());
      List<String> stations = scenario.failure().map(QueuenetException::stations).orElse(List.of());
      leading.addAll(List.of("-", ScenarioFields.status(scenario)));
      leading.addAll(lossy ? List.of("-") : List.of());
      leading.addAll(List.of(stations.isEmpty() ? "-" : stations.get(0), "-"));
      return List.of(leading);
    }
    List<List<String>> lines = new ArrayList<>();
    for (ClassResult means : scenario.classes()) {
      List<String> line = new ArrayList<>(leading);
      line.addAll(several ? List.of(means.name()) : List.of());
      line.add(Figures.rounded(means.throughput()));
      line.add((scenario.exact() ? "" : "~") + Figures.rounded(means.responseTime()));
      line.addAll(lossy ? List.of(Figures.rounded(means.lossProbability())) : List.of());
      line.add(scenario.bottleneck().orElse("-"));
      line.add(Figures.percent(scenario.bottleneckUtilization()));
      lines.add(line);
    }
    return lines;
  }

  private void stream(BiConsumer<List<Double>, Scenario> write, Runnable flush) {
    rows.forEach(
        (values, scenario) -> {
          write.accept(values, scenario);
          if (isSolved(scenario)) {
            warnings.add(scenario);
            anyApproximate |= !scenario.exact();
          }
          if (System.nanoTime() - lastFlush > FLUSH_INTERVAL_NANOS) {
            flush.run();
            lastFlush = System.nanoTime();
          }
        });
    flush.run();
  }

  private Fields figures(ClassResult means) {
    Fields fields = ResultFields.means(means);
    return lossy ? fields.put("lossProbability", means.lossProbability()) : fields;
  }

  private Fields settings(List<Double> values, Scenario scenario) {
    List<Object> shown = ScenarioFields.shown(values, scenario);
    Fields fields = new Fields();
    for (int axis = 0; axis < paths.size(); axis++) {
      fields.put(paths.get(axis), shown.get(axis));
    }
    return fields;
  }

  private static Fields outcome(Scenario scenario) {
    Fields fields = new Fields().put("status", ScenarioFields.status(scenario));
    return isSolved(scenario)
        ? fields
            .put("method", scenario.method())
            .put("exact", scenario.exact())
            .put("bottleneck", scenario.bottleneck().orElse(null))
            .put("bottleneckUtilization", scenario.bottleneckUtilization())
        : fields.put("message", scenario.failure().map(Throwable::getMessage).orElse(null));
  }

  private static boolean isSolved(Scenario scenario) {
    return scenario.status() == Scenario.Status.SOLVED;
  }
}
