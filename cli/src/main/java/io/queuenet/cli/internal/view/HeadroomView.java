package io.queuenet.cli.internal.view;

import static io.queuenet.report.internal.output.Figures.rounded;

import io.queuenet.model.Network;
import io.queuenet.planner.Headroom;
import io.queuenet.planner.Headroom.StationLimit;
import io.queuenet.planner.Target;
import io.queuenet.report.internal.output.CsvOutput;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.JsonOutput;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.TextOutput;
import java.io.Writer;
import java.util.List;

/** How far the load can grow, and the stations in the order they give way. */
public record HeadroomView(Headroom headroom, Network network) implements View {
  @Override
  public List<String> warnings() {
    return headroom.warnings();
  }

  @Override
  public void json(Writer out) {
    JsonOutput.write(
        ResultFields.heading(network)
            .put("exact", headroom.exact())
            .putAll(ResultFields.warnings(headroom.codedWarnings()))
            .put("grows", headroom.growsPopulation() ? "population" : "arrivalRate")
            .put("currentLoad", headroom.currentLoad())
            .put("maxLoad", headroom.maxLoad())
            .put("factor", headroom.factor())
            .put("saturationFactor", headroom.saturationFactor())
            .put("limitingTarget", headroom.limitingTarget().map(Target::toString).orElse(null))
            .put("bottleneck", headroom.stations().isEmpty() ? null : firstToGiveWay())
            .put("stations", Fields.each(headroom.stations(), limit -> fields("name", limit))),
        out);
  }

  @Override
  public void csv(Writer out) {
    CsvOutput csv = new CsvOutput(List.of("station", "target", "factor", "load", "exact"), out);
    headroom
        .limitingTarget()
        .ifPresent(
            target ->
                csv.row(
                    new Fields()
                        .put("target", target.toString())
                        .put("factor", headroom.factor())
                        .put("load", headroom.maxLoad())
                        .put("exact", headroom.exact())));
    headroom.stations().forEach(limit -> csv.row(fields("station", limit).put("exact", true)));
    csv.flush();
  }

  @Override
  public void text(TextOutput out) {
    out.distinguishFrom(network.stationNames());
    out.paragraph(verdict());
    if (!headroom.stations().isEmpty()) {
      out.table(
          1,
          List.of(
              "Station",
              "Saturates at factor",
              headroom.growsPopulation() ? "Population" : "Arrival rate"),
          headroom.stations().stream()
              .limit(out.mostRows())
              .map(limit -> List.of(limit.name(), rounded(limit.factor()), rounded(limit.load())))
              .toList());
      out.notShown("first", headroom.stations().size(), "station");
    }
  }

  private String verdict() {
    String load = headroom.growsPopulation() ? "The population" : "The arrival rate";
    if (headroom.factor().isEmpty() || headroom.maxLoad().isEmpty()) {
      return load
          + " can grow without limit"
          + (headroom.exact() ? "." : " (approximate).")
          + (headroom.stations().isEmpty()
              ? ""
              : " No target breaks, though past the saturation of "
                  + firstToGiveWay()
                  + " more customers mostly add waiting.");
    }
    double factor = headroom.factor().getAsDouble();
    String unit = headroom.growsPopulation() ? "" : Figures.unit(network);
    String limit =
        headroom
            .limitingTarget()
            .map(target -> "The limit is the target: " + target + ".")
            .orElseGet(
                () ->
                    headroom.factor().equals(headroom.saturationFactor())
                        ? "The limit is the saturation of " + firstToGiveWay() + "."
                        : "No target breaks that far, and no larger population is tried.");
    return load
        + (factor < 1 ? " is past its limit: it must fall from " : " can grow from ")
        + Figures.brief(headroom.currentLoad())
        + " to "
        + Figures.brief(headroom.maxLoad().getAsDouble())
        + (unit.isEmpty() ? "" : " per " + unit)
        + ", a factor of "
        + rounded(factor)
        + (headroom.exact() ? ". " : " (approximate). ")
        + limit;
  }

  private String firstToGiveWay() {
    return headroom.stations().get(0).name();
  }

  private static Fields fields(String nameKey, StationLimit limit) {
    return new Fields()
        .put(nameKey, limit.name())
        .put("factor", limit.factor())
        .put("load", limit.load());
  }
}
