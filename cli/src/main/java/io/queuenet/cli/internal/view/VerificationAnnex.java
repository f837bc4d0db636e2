package io.queuenet.cli.internal.view;

import static io.queuenet.report.internal.output.Figures.rounded;

import io.queuenet.model.Warning;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import io.queuenet.sim.SimulationResult;
import java.util.ArrayList;
import java.util.List;

/** A simulation set beside the analysis of the same network. */
public final class VerificationAnnex implements Annex {
  private final Result analysis;
  private final SimulationResult run;
  private final IntervalAnnex intervals;

  public VerificationAnnex(Result analysis, SimulationResult run) {
    this.analysis = analysis;
    this.run = run;
    this.intervals = new IntervalAnnex(run);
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
    return new Fields().put("simulation", means.putAll(intervals.station(index)));
  }

  @Override
  public Fields customerClass(int index) {
    Fields means = ResultFields.means(run.estimate().classes().get(index));
    return new Fields().put("simulation", means.putAll(intervals.customerClass(index)));
  }

  @Override
  public void text(TextOutput out) {
    List<List<String>> rows = new ArrayList<>();
    for (int index = 0; index < analysis.classes().size(); index++) {
      ClassResult solved = analysis.classes().get(index);
      ClassResult seen = run.estimate().classes().get(index);
      ClassResult width = run.classHalfWidths().get(index);
      String name = solved.name();
      rows.add(row(name, "throughput", solved.throughput(), seen.throughput(), width.throughput()));
      rows.add(
          row(name, "response", solved.responseTime(), seen.responseTime(), width.responseTime()));
    }
    for (int index : ResultText.shownStations(analysis, out)) {
      StationResult solved = analysis.stations().get(index);
      double seen = run.estimate().stations().get(index).customers();
      double width = intervals.halfWidth(Measure.CUSTOMERS, index);
      rows.add(row(solved.name(), "customers", solved.customers(), seen, width));
    }
    out.table(
        2, List.of("Name", "Figure", "Analysis", "Simulation", "95% +/-", "Difference"), rows);
  }

  private static List<String> row(
      String name, String figure, double solved, double seen, double halfWidth) {
    String difference = seen > 0 ? Figures.percent(solved / seen - 1) : "-";
    return List.of(name, figure, rounded(solved), rounded(seen), rounded(halfWidth), difference);
  }
}
