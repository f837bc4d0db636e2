package io.queuenet.report.internal.output;

import io.queuenet.io.internal.table.Cells;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Streams rows under one header. A field that a row lacks is an empty cell. */
public final class CsvOutput {
  private final Writer out;
  private final Map<String, Integer> columnIndex = new HashMap<>();
  private final String[] cells;

  public CsvOutput(List<String> columns, Writer out) {
    cells = new String[columns.size()];
    for (int column = 0; column < cells.length; column++) {
      columnIndex.put(columns.get(column), column);
      cells[column] = cell(columns.get(column));
    }
    this.out = out;
    printCells();
  }

  public static void write(List<String> columns, Iterable<Fields> rows, Writer out) {
    CsvOutput output = new CsvOutput(columns, out);
    rows.forEach(output::row);
    output.flush();
  }

  public void row(Fields row) {
    Arrays.fill(cells, "");
    row.flattened()
        .forEach((key, value) -> cells[Objects.requireNonNull(columnIndex.get(key))] = cell(value));
    printCells();
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void printCells() {
    try {
      out.write(String.join(",", cells) + "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return Figures.full(number);
    }
    return value == null ? "" : Cells.escape(value.toString());
  }
}
