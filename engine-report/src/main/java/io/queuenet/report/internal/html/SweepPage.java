package io.queuenet.report.internal.html;

import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.planner.Scenario;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.ScenarioFields;
import io.queuenet.report.internal.output.SweepWarnings;
import io.queuenet.result.ClassResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The report of a sweep, gathered as its scenarios stream past. */
public final class SweepPage {
  private static final int MOST_ROWS = 10_000;

  private final List<String> paths;
  private final long size;
  private final long stride;
  private final List<Row> rows = new ArrayList<>();
  private final SweepWarnings warnings = new SweepWarnings();
  private final Set<String> methods = new TreeSet<>();
  private Optional<String> title = Optional.empty();
  private List<String> classNames = List.of();
  private String unit = "";
  private long solved;
  private boolean exact = true;
  private boolean losses;
  private double quickest = Double.POSITIVE_INFINITY;
  private double slowest;
  private String firstFailure = "";

  private record Row(
      long index,
      String label,
      List<Object> values,
      String status,
      List<ClassResult> classes,
      List<ClassResult> halfWidths,
      String bottleneck,
      double utilization) {}

  private record Figure(String heading, ToDoubleFunction<ClassResult> value) {
    @Nullable Double of(List<ClassResult> classes, int index) {
      return index < classes.size() ? value.applyAsDouble(classes.get(index)) : null;
    }
  }

  /** Starts a page for so many scenarios. Without paths, they are told apart by their labels. */
  public SweepPage(List<String> paths, long size) {
    this.paths = paths;
    this.size = size;
    this.stride = Math.max(1, (size - 1) / MOST_ROWS + 1);
  }

  public void add(List<Double> values, Scenario scenario) {
    boolean hasFigures = scenario.status() == Scenario.Status.SOLVED;
    String status = ScenarioFields.status(scenario);
    if (hasFigures) {
      tally(scenario);
    } else if (firstFailure.isEmpty()) {
      firstFailure = " The first without an answer is " + scenario.label() + " (" + status + ").";
    }
    if (scenario.index() % stride == 0) {
      rows.add(
          new Row(
              scenario.index(),
              scenario.label(),
              ScenarioFields.shown(values, scenario),
              status,
              hasFigures ? charted(scenario.classes()) : List.of(),
              hasFigures ? charted(ScenarioFields.halfWidths(scenario)) : List.of(),
              hasFigures ? scenario.bottleneck().orElse("") : "",
              hasFigures ? scenario.bottleneckUtilization() : Double.NaN));
    }
  }

  private static List<ClassResult> charted(List<ClassResult> classes) {
    return classes.stream().limit(Chart.MOST_CURVES).toList();
  }

  private boolean hasIntervals() {
    return rows.stream().anyMatch(row -> !row.halfWidths().isEmpty());
  }

  private void tally(Scenario scenario) {
    if (solved++ == 0) {
      title = scenario.network().name();
      unit = Figures.unit(scenario.network());
      losses = Losses.arePossible(FlatNetwork.of(scenario.network()));
      classNames = scenario.network().classNames().stream().limit(Chart.MOST_CURVES).toList();
    }
    methods.add(scenario.method());
    exact &= scenario.exact();
    warnings.add(scenario);
    for (ClassResult means : scenario.classes()) {
      losses |= means.lossProbability() > 0;
      if (means.throughput() > 0) {
        quickest = Math.min(quickest, means.responseTime());
        slowest = Math.max(slowest, means.responseTime());
      }
    }
  }

  public String toHtml() {
    String range =
        quickest > slowest
            ? ""
            : " Mean response times run from "
                + Figures.rounded(quickest)
                + " to "
                + (Figures.rounded(slowest) + " " + unit).strip()
                + ".";
    String basis =
        (solved == 0 ? "" : (exact ? "Exact, by " : "Approximations, by "))
            + String.join(" and ", methods)
            + (solved == 0 ? "" : ".")
            + (hasIntervals() ? " ± is the half-width of a 95% confidence interval." : "")
            + firstFailure
            + (stride > 1 ? " One scenario in " + stride + " is shown." : "");
    Page page =
        new Page(
            title,
            solved + " of " + Figures.count(size, "scenario") + " solved." + range,
            basis.strip(),
            warnings.toList());
    addCharts(page);
    addTable(page);
    return page.finish();
  }

  private void addCharts(Page page) {
    int axis = widestAxis();
    String label = axis < 0 ? "scenario" : paths.get(axis);
    Chart response = new Chart("Response time" + (unit.isEmpty() ? "" : ", " + unit), label);
    Chart throughput = new Chart("Throughput" + (unit.isEmpty() ? "" : ", per " + unit), label);
    Chart utilization = new Chart("Utilization of the bottleneck, %", label);
    Chart lost = new Chart("Lost, %", label);
    List<Row> sorted = new ArrayList<>(rows);
    sorted.sort(Comparator.comparingDouble(row -> position(row, axis)));
    for (Row row : sorted) {
      double x = position(row, axis);
      List<String> others = otherSettings(row, axis);
      utilization.add(String.join(", ", others), x, 100 * row.utilization());
      for (int index = 0; index < classNames.size(); index++) {
        List<String> name = new ArrayList<>(others);
        if (classNames.size() > 1) {
          name.add(classNames.get(index));
        }
        boolean known = index < row.classes().size();
        String curve = String.join(", ", name);
        response.add(curve, x, known ? row.classes().get(index).responseTime() : Double.NaN);
        throughput.add(curve, x, known ? row.classes().get(index).throughput() : Double.NaN);
        lost.add(curve, x, known ? 100 * row.classes().get(index).lossProbability() : Double.NaN);
      }
    }
    Markup markup =
        page.section(
            "Curves",
            "A chart shows up to "
                + Chart.MOST_CURVES
                + " curves. Red marks on an axis are scenarios without an answer.");
    List.of(response, throughput, utilization).forEach(chart -> chart.addTo(markup));
    if (losses) {
      lost.addTo(markup);
    }
  }

  private static double position(Row row, int axis) {
    return axis < 0 ? row.index() + 1.0 : (Double) row.values().get(axis);
  }

  /** Returns -1 if no axis has numbers alone: a word such as inf has no place on a scale. */
  private int widestAxis() {
    return IntStream.range(0, paths.size())
        .filter(axis -> rows.stream().allMatch(row -> row.values().get(axis) instanceof Double))
        .boxed()
        .max(
            Comparator.comparingLong(
                axis -> rows.stream().map(row -> row.values().get(axis)).distinct().count()))
        .orElse(-1);
  }

  private List<String> otherSettings(Row row, int axis) {
    return IntStream.range(0, paths.size())
        .filter(other -> axis >= 0 && other != axis)
        .mapToObj(
            other ->
                paths.get(other)
                    + "="
                    + (row.values().get(other) instanceof Double number
                        ? Text.number(number)
                        : row.values().get(other)))
        .toList();
  }

  private void addTable(Page page) {
    List<String> headings = new ArrayList<>(paths.isEmpty() ? List.of("Scenario") : paths);
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("throughput", ClassResult::throughput));
    figures.add(new Figure("response time", ClassResult::responseTime));
    if (losses) {
      figures.add(new Figure("lost (%)", means -> 100 * means.lossProbability()));
    }

    for (String name : classNames) {
      for (Figure figure : figures) {
        headings.add(name + " " + figure.heading());
      }
    }
    headings.addAll(List.of("Bottleneck", "Utilization %", "Status"));
    DataTable.add(
        page.section("Scenarios", "Choose a heading to sort by it."),
        "scenarios",
        headings,
        rows.stream().<List<?>>map(row -> cells(row, figures)).toList());
  }

  private List<@Nullable Object> cells(Row row, List<Figure> figures) {
    List<@Nullable Object> cells = new ArrayList<>();
    if (paths.isEmpty()) {
      cells.add(row.label());
    } else {
      cells.addAll(row.values());
    }
    for (int index = 0; index < classNames.size(); index++) {
      for (Figure figure : figures) {
        cells.add(
            DataTable.cell(figure.of(row.classes(), index), figure.of(row.halfWidths(), index)));
      }
    }
    cells.add(row.bottleneck());
    cells.add(Double.isNaN(row.utilization()) ? null : row.utilization());
    cells.add(row.status());
    return cells;
  }
}
