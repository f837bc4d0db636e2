package io.queuenet.benchmarks.suite;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.queuenet.benchmarks.jmh.MachineBenchmark;
import io.queuenet.benchmarks.suite.Row.Section;
import io.queuenet.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A run as Markdown tables, one for each section. */
final class Tables {
  private final List<Measurement> run;
  private final StringBuilder text = new StringBuilder();

  private record Column(String heading, Function<List<Measurement>, String> cell) {}

  Tables(List<Measurement> run) {
    this.run = run;
  }

  static String number(double value) {
    return Text.number(value, value >= 100 ? 3 : 2);
  }

  static String time(double seconds) {
    return scaled(seconds * 1e6, "µs", "ms", "s");
  }

  private static String bytes(double count) {
    return count == 0 ? "" : scaled(count / 1e3, "kB", "MB", "GB");
  }

  private static String scaled(double value, String... units) {
    int step = value >= 1e6 ? 2 : value >= 1e3 ? 1 : 0;
    return number(value / Math.pow(1e3, step)) + " " + units[step];
  }

  String toMarkdown(String hardware) {
    text.append(hardware).append(machine()).append('\n');
    for (Section section : Section.values()) {
      List<Measurement> rows = run.stream().filter(m -> m.row().section() == section).toList();
      if (!rows.isEmpty() && section != Section.MACHINE) {
        text.append("\n### ").append(section.title).append("\n\n");
        if (section == Section.GROWTH) {
          addGrowth(rows);
        } else {
          addSection(rows);
        }
      }
    }
    List<String> missed =
        run.stream()
            .filter(Measurement::missesLimit)
            .map(m -> "`" + m.row().job().name() + "` on JDK " + m.jdk())
            .toList();
    text.append("\nTargets missed in this run: ")
        .append(missed.isEmpty() ? "none" : String.join("; ", missed))
        .append(".\n");
    return text.toString();
  }

  private Optional<Double> seconds(Job job) {
    return run.stream()
        .filter(m -> m.row().job().equals(job))
        .map(m -> m.timing().seconds())
        .findFirst();
  }

  private Optional<Double> hertz() {
    double cycles =
        (double) MachineBenchmark.MULTIPLICATIONS * MachineBenchmark.CYCLES_PER_MULTIPLICATION;
    return seconds(Catalogue.CLOCK).map(seconds -> cycles / seconds);
  }

  private String machine() {
    return hertz().map(rate -> " Measured clock: " + number(rate / 1e9) + " GHz.").orElse("")
        + seconds(Catalogue.MEMORY)
            .map(seconds -> 2.0 * MachineBenchmark.COPIED_BYTES / seconds / 1e9)
            .map(rate -> " One thread reads and writes " + number(rate) + " GB/s.")
            .orElse("");
  }

  private void addSection(List<Measurement> rows) {
    String jdks =
        rows.stream().map(m -> m.jdk().replaceAll("\\..*", "")).distinct().collect(joining(" / "));
    List<Column> columns =
        List.of(
            first("Workload", m -> "`" + m.row().job().name() + "`"),
            each("Time, JDK " + jdks, m -> time(m.timing().seconds())),
            first("Baseline", Tables::baseline),
            each("Ratio", m -> m.ratio().isEmpty() ? "" : number(m.ratio().getAsDouble())),
            first(
                "Target",
                m -> m.row().limit().isEmpty() ? "" : number(m.row().limit().getAsDouble())),
            each("Cycles per step", this::cycles),
            first("Allocated", m -> bytes(m.timing().bytes())));
    addTable(columns, group(rows, m -> m.row().key()));
  }

  private static String baseline(Measurement m) {
    return m.row()
        .baseline()
        .map(job -> job.equals(Job.U) ? "U" : job.action().replaceAll(".*\\.", ""))
        .map(name -> name + ", " + m.baseline().map(t -> time(t.seconds())).orElse("not installed"))
        .orElse("");
  }

  private String cycles(Measurement m) {
    return m.row().elements().isEmpty()
        ? ""
        : hertz()
            .map(rate -> number(rate * m.timing().seconds() / m.row().elements().getAsDouble()))
            .orElse("");
  }

  private void addGrowth(List<Measurement> rows) {
    Function<Measurement, String> family = m -> m.row().job().name().replaceAll("[0-9]+", "M");
    List<Column> columns =
        new ArrayList<>(List.of(first("Workload", m -> "`" + family.apply(m) + "`")));
    for (int size : Catalogue.GROWTH_SIZES) {
      columns.add(
          new Column(
              "M = 10^" + Math.round(Math.log10(size)),
              group ->
                  group.stream()
                      .filter(m -> m.row().job().model().matches(".*[-x]" + size))
                      .map(m -> time(m.timing().seconds()) + ", " + bytes(m.timing().bytes()))
                      .collect(joining())));
    }
    addTable(columns, group(rows, family));
  }

  private static List<List<Measurement>> group(
      List<Measurement> rows, Function<Measurement, String> key) {
    return List.copyOf(
        rows.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values());
  }

  private static Column first(String heading, Function<Measurement, String> cell) {
    return new Column(heading, group -> cell.apply(group.get(0)));
  }

  private static Column each(String heading, Function<Measurement, String> cell) {
    return new Column(
        heading,
        group -> group.stream().map(cell).filter(s -> !s.isEmpty()).collect(joining(" / ")));
  }

  private void addTable(List<Column> columns, List<List<Measurement>> groups) {
    List<Column> used =
        columns.stream()
            .filter(column -> groups.stream().map(column.cell()).anyMatch(cell -> !cell.isEmpty()))
            .toList();
    addLine(used.stream().map(Column::heading).toList());
    addLine(Collections.nCopies(used.size(), "---"));
    groups.forEach(group -> addLine(used.stream().map(c -> c.cell().apply(group)).toList()));
  }

  private void addLine(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }
}
