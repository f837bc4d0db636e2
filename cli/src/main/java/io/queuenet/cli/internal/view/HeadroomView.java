package io.queuenet.cli.internal.view;

import static io.queuenet.report.internal.output.Figures.rounded;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.Headroom;
import io.queuenet.planner.Headroom.StationLimit;
import io.queuenet.planner.Target;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.report.internal.output.CsvOutput;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.JsonOutput;
import io.queuenet.report.internal.output.ResultFields;
import io.queuenet.report.internal.output.TextOutput;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
            .put("bottleneck", headroom.bottleneck().orElse(null))
            .put("stations", Fields.each(headroom.stations(), limit -> fields("name", limit)))
            .putAll(
                network.resourceNames().isEmpty()
                    ? new Fields()
                    : new Fields()
                        .put(
                            "resources",
                            Fields.each(headroom.resources(), limit -> fields("name", limit)))),
        out);
  }

  @Override
  public void csv(Writer out) {
    List<String> columns = new ArrayList<>(List.of("station", "target", "factor", "load", "exact"));
    columns.addAll(network.resourceNames().isEmpty() ? List.of() : List.of("resource"));
    CsvOutput csv = new CsvOutput(columns, out);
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
    boolean exact = Loads.tellSaturation(FlatNetwork.of(network));
    headroom.stations().forEach(limit -> csv.row(fields("station", limit).put("exact", exact)));
    headroom.resources().forEach(limit -> csv.row(fields("resource", limit).put("exact", exact)));
    csv.flush();
  }

  @Override
  public void text(TextOutput out) {
    out.distinguishFrom(network.stationNames());
    out.paragraph(verdict());
    table(out, "Station", headroom.stations());
    table(out, "Resource", headroom.resources());
  }

  private void table(TextOutput out, String kind, List<StationLimit> limits) {
    if (!limits.isEmpty()) {
      out.table(
          1,
          List.of(
              kind,
              Loads.tellSaturation(FlatNetwork.of(network))
                  ? "Saturates at factor"
                  : "Full at factor",
              headroom.growsPopulation() ? "Population" : "Arrival rate"),
          limits.stream()
              .limit(out.mostRows())
              .map(limit -> List.of(limit.name(), rounded(limit.factor()), rounded(limit.load())))
              .toList());
      out.notShown("first", limits.size(), kind.toLowerCase(Locale.ROOT));
    }
  }

  private String verdict() {
    String load = headroom.growsPopulation() ? "The population" : "The arrival rate";
    if (headroom.factor().isEmpty()
        && !headroom.growsPopulation()
        && headroom.bottleneck().isPresent()) {
      return "Load alone sets no limit, since those who cannot be served are lost. The first to fill is "
          + firstToGiveWay()
          + ". Give a target such as --max-loss.";
    }
    if (headroom.factor().isEmpty() || headroom.maxLoad().isEmpty()) {
      return load
          + " can grow without limit"
          + (headroom.exact() ? "." : " (approximate).")
          + (headroom.bottleneck().isEmpty()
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
                        : "No target breaks that far; a warning says what ends the search.");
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
    return headroom.bottleneck().orElseThrow();
  }

  private static Fields fields(String nameKey, StationLimit limit) {
    return new Fields()
        .put(nameKey, limit.name())
        .put("factor", limit.factor())
        .put("load", limit.load());
  }
}
