package io.queuenet.cli.internal.view;

import io.queuenet.error.QueuenetException;
import io.queuenet.internal.Text;
import io.queuenet.model.Network;
import io.queuenet.planner.Scenario;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.ScenarioFields;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.result.ClassResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A sweep as text. Each class has a line of its own, so the width does not grow with them. */
final class SweepTable {
  private static final int FIGURE_WIDTH = 9;
  private static final int INTERVAL_WIDTH = 15;

  private final Network network;
  private final List<String> paths;
  private final SweepColumns shown;
  private final TextOutput out;
  private final boolean several;
  private final int[] widths;
  private boolean anyApproximate;
  private boolean anySimulated;
  private String firstInvalid = "";

  /** Writes the headings. */
  SweepTable(Network network, List<String> paths, SweepColumns shown, TextOutput out) {
    this.network = network;
    this.paths = paths;
    this.shown = shown;
    this.out = out;
    several = network.classNames().size() > 1;
    List<String> headings = new ArrayList<>(shortPaths());
    headings.addAll(several ? List.of("Class") : List.of());
    headings.addAll(List.of("Throughput", "Response"));
    headings.addAll(shown.losses() ? List.of("Lost") : List.of());
    headings.addAll(List.of("Bottleneck", "Busy"));
    widths = headings.stream().mapToInt(h -> Math.max(FIGURE_WIDTH, h.length())).toArray();
    if (shown.intervals()) {
      int busy = widths.length - 1;
      Arrays.fill(widths, busy - (shown.losses() ? 3 : 2), busy - 1, INTERVAL_WIDTH);
    }
    widths[widths.length - 1] = "100.0%".length();
    String unit = Figures.unit(network);
    out.paragraph(
        "Varying "
            + String.join(" and ", paths)
            + (unit.isEmpty() ? "." : ". Time unit: " + unit + "."));
    out.blankLine();
    out.row(headings, widths);
  }

  void add(List<Double> values, Scenario scenario) {
    lines(values, scenario).forEach(line -> out.row(line, widths));
    if (scenario.status() == Scenario.Status.SOLVED) {
      anyApproximate |= !scenario.exact();
      anySimulated |= !ScenarioFields.halfWidths(scenario).isEmpty();
    } else if (scenario.status() == Scenario.Status.INVALID && firstInvalid.isEmpty()) {
      firstInvalid =
          "Invalid at " + scenario.label() + ": " + scenario.failure().orElseThrow().getMessage();
    }
  }

  /** Writes the notes below the table. */
  void end() {
    if (!firstInvalid.isEmpty()) {
      out.blankLine();
      out.paragraph(firstInvalid);
    }
    if (anyApproximate) {
      out.blankLine();
      out.paragraph(
          "~ An approximation."
              + (anySimulated ? " ± The half-width of a 95% confidence interval." : ""));
    }
  }

  private List<String> shortPaths() {
    List<String> keys = paths.stream().map(p -> p.substring(p.lastIndexOf('.') + 1)).toList();
    return keys.stream().distinct().count() == keys.size()
        ? keys
        : paths.stream().map(path -> path.substring(path.indexOf('.') + 1)).toList();
  }

  private List<List<String>> lines(List<Double> values, Scenario scenario) {
    List<String> leading = new ArrayList<>();
    for (Object value : ScenarioFields.shown(values, scenario)) {
      leading.add(value instanceof Double real ? Text.number(real, 10) : String.valueOf(value));
    }
    if (scenario.status() != Scenario.Status.SOLVED) {
      leading.addAll(several ? List.of("-") : List.of());
      leading.addAll(List.of("-", ScenarioFields.status(scenario)));
      leading.addAll(shown.losses() ? List.of("-") : List.of());
      leading.addAll(List.of(culprit(scenario.failure().orElseThrow()), "-"));
      return List.of(leading);
    }
    List<List<String>> lines = new ArrayList<>();
    List<ClassResult> widths = ScenarioFields.halfWidths(scenario);
    for (ClassResult means : scenario.classes()) {
      Optional<ClassResult> width =
          widths.isEmpty() ? Optional.empty() : Optional.of(widths.get(lines.size()));
      List<String> line = new ArrayList<>(leading);
      line.addAll(several ? List.of(means.name()) : List.of());
      line.add(Figures.rounded(means.throughput()));
      line.add((scenario.exact() ? "" : "~") + cell(ClassResult::responseTime, means, width));
      line.addAll(
          shown.losses() ? List.of(cell(ClassResult::lossProbability, means, width)) : List.of());
      line.add(scenario.bottleneck().orElse("-"));
      line.add(Figures.percent(scenario.bottleneckUtilization()));
      lines.add(line);
    }
    return lines;
  }

  private static String cell(
      ToDoubleFunction<ClassResult> figure, ClassResult means, Optional<ClassResult> halfWidths) {
    return Figures.rounded(figure.applyAsDouble(means))
        + halfWidths.map(own -> " ±" + Text.number(figure.applyAsDouble(own), 2)).orElse("");
  }

  /** An error lists its stations, but names its resources in the message alone. */
  private String culprit(QueuenetException failure) {
    String message = String.valueOf(failure.getMessage());
    return Stream.concat(
            failure.stations().stream(),
            network.resourceNames().stream()
                .filter(name -> message.contains("resource '" + name + "'")))
        .findFirst()
        .orElse("-");
  }
}
