package io.queuenet.cli.internal.view;

import io.queuenet.internal.result.ClassMeans;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Network;
import io.queuenet.planner.Scenario;
import io.queuenet.planner.Solver;
import io.queuenet.report.internal.output.CsvOutput;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.JsonOutput;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.ScenarioFields;
import io.queuenet.report.internal.output.SweepWarnings;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** A sweep, solved as it is written, a row for each scenario. */
public final class SweepView implements View {
  private static final long FLUSH_INTERVAL_NANOS = 100_000_000;
  private static final String HALF_WIDTH = "halfWidth";

  private final Network network;
  private final List<String> paths;
  private final Rows rows;
  private final SweepColumns shown;
  private final SweepWarnings warnings = new SweepWarnings();
  private long lastFlush = System.nanoTime();

  /** Runs the sweep, passing on each scenario with the values of its paths. */
  public interface Rows {
    void forEach(BiConsumer<List<Double>, Scenario> row);
  }

  public SweepView(Network network, List<String> paths, Rows rows, SweepColumns shown) {
    this.network = network;
    this.paths = paths;
    this.rows = rows;
    this.shown = shown;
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
      List<ClassResult> widths = ScenarioFields.halfWidths(scenario);
      List<Fields> classes = new ArrayList<>();
      for (ClassResult means : scenario.classes()) {
        Fields own = new Fields().put("name", means.name()).putAll(figures(means));
        classes.add(
            widths.isEmpty() ? own : own.put(HALF_WIDTH, figures(widths.get(classes.size()))));
      }
      fields.put("classes", classes);
      if (shown.withStations()) {
        fields.put("stations", stations(scenario.result()));
      }
    }
    return fields;
  }

  private static Iterable<Fields> stations(Result result) {
    return Solver.simulationOf(result)
        .map(IntervalAnnex::new)
        .map(
            annex ->
                new ResultFields(
                    result,
                    annex::station,
                    annex::customerClass,
                    annex::operation,
                    annex::resource))
        .orElseGet(() -> new ResultFields(result))
        .stations();
  }

  @Override
  public void csv(Writer out) {
    List<String> columns = new ArrayList<>(paths);
    columns.addAll(List.of("status", "method", "exact", "bottleneck", "bottleneckUtilization"));
    for (String name : network.classNames()) {
      List<String> keys = figures(new ClassMeans(name, 0, 0, 0)).keys();
      keys.forEach(key -> columns.add("classes." + name + "." + key));
      if (shown.intervals()) {
        keys.forEach(key -> columns.add("classes." + name + "." + HALF_WIDTH + "." + key));
      }
    }
    for (String name : network.stationNames()) {
      shown.measures().forEach(measure -> columns.add("stations." + name + "." + measure));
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
      if (shown.intervals()) {
        for (ClassResult widths : ScenarioFields.halfWidths(scenario)) {
          fields.put("classes." + widths.name() + "." + HALF_WIDTH, figures(widths));
        }
      }
      if (shown.withStations()) {
        putStations(FlatResult.of(scenario.result()), fields);
      }
    }
    return fields;
  }

  private void putStations(FlatResult result, Fields fields) {
    for (Measure measure : shown.measures()) {
      double[] values = result.means().of(measure);
      for (int station = 0; station < values.length; station++) {
        if (measure != Measure.UTILIZATION || !result.network().stations().isDelay(station)) {
          fields.put(
              "stations." + network.stationNames().get(station) + "." + measure, values[station]);
        }
      }
    }
  }

  @Override
  public void text(TextOutput out) {
    SweepTable table = new SweepTable(network, paths, shown, out);
    stream(table::add, out::flush);
    table.end();
  }

  private void stream(BiConsumer<List<Double>, Scenario> write, Runnable flush) {
    rows.forEach(
        (values, scenario) -> {
          write.accept(values, scenario);
          if (isSolved(scenario)) {
            warnings.add(scenario);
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
    return shown.losses() ? fields.put("lossProbability", means.lossProbability()) : fields;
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
