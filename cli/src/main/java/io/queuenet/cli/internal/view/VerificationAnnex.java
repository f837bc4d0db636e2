package io.queuenet.cli.internal.view;

import static io.queuenet.report.internal.output.Figures.rounded;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.model.Warning;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.Means;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.Table;
import io.queuenet.report.internal.output.Table.Column;
import io.queuenet.report.internal.output.Tables;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A simulation set beside the analysis of the same network. */
public final class VerificationAnnex implements Annex {
  private final Result analysis;
  private final SimulationResult run;
  private final IntervalAnnex intervals;
  private final Means solved;
  private final Means seen;
  private final Means widths;

  /** The keys of the losses and stoppages that the network can have at a station. */
  private final List<String> hindrances;

  public VerificationAnnex(Result analysis, SimulationResult run) {
    this.analysis = analysis;
    this.run = run;
    this.intervals = new IntervalAnnex(run);
    this.solved = Means.of(analysis);
    this.seen = Means.of(run.estimate());
    this.widths = Means.halfWidths(run);
    this.hindrances =
        StationMeans.measuresOf(FlatNetwork.of(analysis.network())).stream()
            .filter(measure -> measure.compareTo(Measure.WAITING_TIME) > 0)
            .map(Measure::toString)
            .toList();
  }

  @Override
  public List<Warning> warnings() {
    return run.estimate().codedWarnings();
  }

  @Override
  public Fields fields() {
    return new Fields().put("simulation", intervals.fields());
  }

  @Override
  public Fields station(int index) {
    Fields means = ResultFields.means(run.estimate().stations().get(index));
    Fields all = seen.stations().apply(index);
    hindrances.forEach(key -> means.put(key, all.get(key)));
    return beside(means, intervals.station(index));
  }

  @Override
  public Fields customerClass(int index) {
    return beside(seen.classes().apply(index), intervals.customerClass(index));
  }

  @Override
  public Fields operation(int index) {
    return beside(seen.operations().apply(index), intervals.operation(index));
  }

  @Override
  public Fields resource(int index) {
    return beside(seen.resources().apply(index), intervals.resource(index));
  }

  private static Fields beside(Fields means, Fields halfWidths) {
    return new Fields().put("simulation", means.putAll(halfWidths));
  }

  @Override
  public void text(TextOutput out) {
    Table classes = Tables.classes(analysis);
    Table stations = Tables.stations(analysis, ResultText.busiestFirst(analysis));
    Table operations = Tables.operations(analysis);
    Table resources = Tables.resources(analysis);
    int most = out.mostRows();
    List<List<String>> rows = new ArrayList<>();
    compare(classes, classes.ranked(), rows, "throughput", "responseTime", "lossProbability");
    compare(stations, stations.shown(most), rows, "customers");
    compare(operations, operations.shown(most), rows, "responseTime");
    compare(resources, resources.shown(most), rows, "busyUnits", "waitingTime");
    out.table(
        2, List.of("Name", "Figure", "Analysis", "Simulation", "95% +/-", "Difference"), rows);
  }

  /** Adds a row for each of these figures that a table has. */
  private void compare(Table table, int[] shown, List<List<String>> rows, String... keys) {
    List<Column> columns =
        table.columns().stream().filter(column -> List.of(keys).contains(column.key())).toList();
    for (int index : shown) {
      for (Column column : columns) {
        double[] values =
            Stream.of(solved, seen, widths)
                .map(means -> column.value(table.figures(means, index), index))
                .mapToDouble(Objects::requireNonNull)
                .toArray();
        rows.add(
            List.of(
                table.names().get(index),
                column.heading().toLowerCase(Locale.ROOT).replace(" time", ""),
                rounded(values[0]),
                rounded(values[1]),
                rounded(values[2]),
                values[1] > 0 ? Figures.percent(values[0] / values[1] - 1) : "-"));
      }
    }
  }
}
