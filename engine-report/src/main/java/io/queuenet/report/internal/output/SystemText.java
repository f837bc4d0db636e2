package io.queuenet.report.internal.output;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.report.internal.output.Table.Column;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** The text tables that only real systems have: hindrances at stations, operations, resources. */
public final class SystemText {
  private SystemText() {}

  static void write(Result result, TextOutput out) {
    Table hindrances = Tables.hindrances(result);
    Table operations = Tables.operations(result);
    Table resources = Tables.resources(result);
    if (hindrances.ranked().length + operations.ranked().length + resources.ranked().length == 0) {
      return;
    }
    Means means = Means.of(result);
    if (write(hindrances, means, out)) {
      out.blankLine();
      out.paragraph(Tables.note(hindrances));
      notShown(hindrances, "most hindered", out);
    }
    write(operations, means, out);
    notShown(operations, "busiest", out);
    int bottleneck = FlatResult.of(result).system().bottleneckResource();
    write(
        resources,
        means,
        List.of("Resource", "Units"),
        index ->
            List.of(
                resources.names().get(index) + (index == bottleneck ? TextOutput.MARK : ""),
                Integer.toString(result.resources().get(index).units())),
        out);
    if (bottleneck >= 0) {
      out.blankLine();
      out.paragraph(ResultText.footnote("the resource " + resources.names().get(bottleneck)));
    }
    notShown(resources, "busiest", out);
  }

  /** Writes the same tables, filled with the half-widths of a result's figures. */
  public static void writeHalfWidths(Result result, Means halfWidths, TextOutput out) {
    write(Tables.hindrances(result), halfWidths, out);
    write(Tables.operations(result), halfWidths, out);
    write(Tables.resources(result), halfWidths, out);
  }

  private static void notShown(Table table, String ranking, TextOutput out) {
    out.notShown(ranking, table.ranked().length, table.noun().toLowerCase(Locale.ROOT));
  }

  private static boolean write(Table table, Means means, TextOutput out) {
    return write(
        table, means, List.of(table.noun()), index -> List.of(table.names().get(index)), out);
  }

  /** Writes a table unless it is empty, and tells whether it did. */
  private static boolean write(
      Table table,
      Means means,
      List<String> leadingHeadings,
      IntFunction<List<String>> leadingCells,
      TextOutput out) {
    List<List<String>> rows = new ArrayList<>();
    for (int index : table.shown(out.mostRows())) {
      List<String> row = new ArrayList<>(leadingCells.apply(index));
      Fields figures = table.figures(means, index);
      table.columns().forEach(column -> row.add(column.text(figures, index)));
      rows.add(row);
    }
    if (rows.isEmpty()) {
      return false;
    }
    List<String> headings = new ArrayList<>(leadingHeadings);
    table.columns().stream().map(Column::heading).forEach(headings::add);
    out.tableAmong(table.names(), headings, rows);
    return true;
  }
}
