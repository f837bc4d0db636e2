package io.queuenet.cli.internal.view;

import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.TimeDistribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The time along one route. */
public final class RouteAnnex implements Annex {
  private final List<String> stations;
  private final TimeDistribution time;
  private final Percents percents;
  private final double[] percentiles;

  public RouteAnnex(List<String> stations, TimeDistribution time, double[] asked) {
    this.stations = stations;
    this.time = time;
    this.percents = new Percents(asked);
    this.percentiles = percents.of(time);
  }

  @Override
  public Fields fields() {
    return new Fields().put("route", new Fields().put("stations", stations).putAll(figures()));
  }

  @Override
  public List<Fields> extraRows() {
    return List.of(new Fields().put("route", String.join(",", stations)).putAll(figures()));
  }

  private Fields figures() {
    Fields spread = new Fields().put("exact", time.exact()).put("variance", time.variance());
    return new Fields()
        .put("responseTime", time.mean())
        .put("responseTimeDistribution", spread.putAll(percents.fields(percentiles)));
  }

  @Override
  public void text(TextOutput out) {
    List<String> headings = new ArrayList<>(List.of("Route", "Mean", "Deviation"));
    headings.addAll(percents.names());
    headings.add("Accuracy");
    List<String> row = new ArrayList<>();
    row.add(String.join(",", stations));
    row.add(Figures.rounded(time.mean()));
    row.add(Figures.rounded(Math.sqrt(time.variance())));
    Arrays.stream(percentiles).forEach(value -> row.add(Figures.rounded(value)));
    row.add(time.exact() ? "exact" : "approximate");
    out.table(1, headings, List.of(row));
  }
}
