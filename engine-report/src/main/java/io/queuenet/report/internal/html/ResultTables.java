package io.queuenet.report.internal.html;

import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.planner.Solver;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.Means;
import io.queuenet.report.internal.output.Table;
import io.queuenet.report.internal.output.Table.Column;
import io.queuenet.report.internal.output.Table.Kind;
import io.queuenet.report.internal.output.Tables;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The tables of a result's page. A simulated figure has its half-width. */
final class ResultTables {
  private final Page page;
  private final Means means;
  private final @Nullable Means halfWidths;

  /** A column that repeats a setting of the model. */
  private record Given(String heading, IntFunction<Object> value) {}

  private ResultTables(Page page, Result result) {
    this.page = page;
    this.means = Means.of(result);
    this.halfWidths = Solver.simulationOf(result).map(Means::halfWidths).orElse(null);
  }

  static void addAll(Page page, Result result, int[] busiestFirst) {
    FlatNetwork network = FlatNetwork.of(result.network());
    List<Given> sizes = new ArrayList<>();
    sizes.add(new Given("Servers", index -> Figures.servers(network.servers(index))));
    if (network.uses(Feature.REPLICAS)) {
      sizes.add(new Given("Replicas", network.stations()::replicas));
    }
    ResultTables tables = new ResultTables(page, result);
    tables.add("Classes", "", Tables.classes(result), List.of());
    tables.add(
        "Stations",
        "Times are per visit. Choose a heading to sort by it.",
        Tables.stations(result, busiestFirst),
        sizes);
    Table hindrances = Tables.hindrances(result);
    tables.add("Losses and stoppages", Tables.note(hindrances), hindrances, List.of());
    tables.add(
        "Operations",
        "An operation's time includes the wait for its resource.",
        Tables.operations(result),
        List.of());
    tables.add(
        "Resources",
        "",
        Tables.resources(result),
        List.of(new Given("Units", network.resources()::units)));
  }

  private void add(String title, String note, Table table, List<Given> given) {
    if (table.ranked().length == 0) {
      return;
    }
    List<String> headings = new ArrayList<>(List.of(table.noun()));
    given.forEach(column -> headings.add(column.heading()));
    for (Column column : table.columns()) {
      String unit =
          switch (column.kind()) {
            case NUMBER -> "";
            case SHARE -> " %";
            case CHANCE -> " (%)";
          };
      headings.add(column.heading() + unit);
    }
    DataTable.add(
        page.section(title, note),
        title.toLowerCase(Locale.ROOT).replace(' ', '-'),
        headings,
        () ->
            Arrays.stream(table.ranked())
                .<List<?>>mapToObj(at -> row(table, given, at))
                .iterator());
  }

  private List<?> row(Table table, List<Given> given, int index) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(table.names().get(index));
    given.forEach(column -> cells.add(column.value().apply(index)));
    Fields figures = table.figures(means, index);
    Fields widths = halfWidths == null ? null : table.figures(halfWidths, index);
    for (Column column : table.columns()) {
      Double width = widths == null ? null : value(column, widths, index);
      cells.add(DataTable.cell(value(column, figures, index), width));
    }
    return cells;
  }

  /** The page's script rounds a share to a tenth of a percent, which would hide a rare loss. */
  private static @Nullable Double value(Column column, Fields figures, int index) {
    Double value = column.value(figures, index);
    return value != null && column.kind() == Kind.CHANCE ? Double.valueOf(100 * value) : value;
  }
}
