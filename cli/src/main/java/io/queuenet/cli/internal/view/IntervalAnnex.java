package io.queuenet.cli.internal.view;

import static io.queuenet.report.internal.output.Figures.rounded;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.model.Network;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.Means;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.SystemText;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The confidence intervals of a simulation. */
public final class IntervalAnnex implements Annex {
  private static final double CONFIDENCE = 0.95;

  private final SimulationResult run;
  private final List<Measure> measures;
  private final double[][] halfWidths;

  public IntervalAnnex(SimulationResult run) {
    this.run = run;
    this.measures = StationMeans.measuresOf(FlatNetwork.of(run.estimate().network()));
    this.halfWidths = Arrays.stream(Measure.values()).map(run::halfWidths).toArray(double[][]::new);
  }

  private double halfWidth(Measure measure, int station) {
    return halfWidths[measure.ordinal()][station];
  }

  @Override
  public Fields fields() {
    return new Fields()
        .put("confidence", CONFIDENCE)
        .put("events", run.events())
        .put("precisionReached", run.precisionReached());
  }

  @Override
  public Fields station(int index) {
    boolean delay = run.estimate().network().servers(index) == Network.INFINITE_SERVERS;
    Fields widths = new Fields();
    for (Measure measure : measures) {
      boolean undefined = delay && measure == Measure.UTILIZATION;
      widths.put(measure.toString(), undefined ? null : halfWidth(measure, index));
    }
    return new Fields().put("halfWidth", widths);
  }

  @Override
  public Fields customerClass(int index) {
    ClassResult widths = run.classHalfWidths().get(index);
    return new Fields().put("halfWidth", ResultFields.means(widths, run.estimate().network()));
  }

  @Override
  public Fields operation(int index) {
    return new Fields().put("halfWidth", ResultFields.means(run.operationHalfWidths().get(index)));
  }

  @Override
  public Fields resource(int index) {
    ResourceResult widths = run.resourceHalfWidths().get(index);
    return new Fields().put("halfWidth", ResultFields.means(widths, run.estimate().network()));
  }

  @Override
  public void text(TextOutput out) {
    Result result = run.estimate();
    out.blankLine();
    out.paragraph(
        "Half-widths of the 95% confidence intervals, after " + run.events() + " events:");
    List<ClassResult> classes = run.classHalfWidths();
    ResultText.writeClasses(classes, out);
    List<List<String>> rows = new ArrayList<>();
    for (int index : ResultText.shownStations(result, out)) {
      rows.add(
          List.of(
              result.network().stationNames().get(index),
              rounded(halfWidth(Measure.THROUGHPUT, index)),
              Figures.percent(halfWidth(Measure.UTILIZATION, index)),
              rounded(halfWidth(Measure.CUSTOMERS, index)),
              rounded(halfWidth(Measure.RESPONSE_TIME, index)),
              rounded(halfWidth(Measure.WAITING_TIME, index))));
    }
    out.table(
        1, List.of("Station", "Throughput", "Utilization", "Customers", "Response", "Wait"), rows);
    SystemText.writeHalfWidths(result, Means.halfWidths(run), out);
  }
}
