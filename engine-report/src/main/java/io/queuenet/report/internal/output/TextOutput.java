package io.queuenet.report.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sentences and aligned tables for a terminal. All text passes through {@link Terminal#safe}. */
public final class TextOutput {
  public static final int DEFAULT_WIDTH = 80;

  /** Follows a name that has a footnote. It is no part of the name, and tells none apart. */
  static final String MARK = " *";

  private static final int GAP = 2;
  private static final int SHORTEST_NAME = 12;

  private final Writer out;
  private final int width;
  private final int mostRows;
  private List<String> otherNames = List.of();
  private boolean started;

  /**
   * Starts a page.
   *
   * @param mostRows how many rows a ranked table shows
   */
  public TextOutput(Writer out, int width, int mostRows) {
    this.out = out;
    this.width = width;
    this.mostRows = mostRows;
  }

  public int width() {
    return width;
  }

  public int mostRows() {
    return mostRows;
  }

  /** Keeps shortened names distinct from these too, since a ranked table shows only some. */
  public void distinguishFrom(List<String> names) {
    otherNames = names;
  }

  /** Leaves a line empty, except at the top of the page. */
  public void blankLine() {
    if (started) {
      print("");
    }
  }

  /** Writes a paragraph, wrapped at spaces. */
  public void paragraph(String text) {
    StringBuilder line = new StringBuilder();
    for (String word : Terminal.safe(text).split(" ", -1)) {
      if (!line.isEmpty() && Terminal.width(line + " " + word) > width) {
        print(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    print(line.toString());
  }

  /** Says how to see the rest of a table that shows only its first rows. */
  public void notShown(String ranking, int total, String noun) {
    if (total > mostRows) {
      paragraph(
          "The "
              + mostRows
              + " "
              + ranking
              + " of "
              + Figures.count(total, noun)
              + ". See the rest with --top N or --all.");
    }
  }

  /**
   * Writes a table whose leading columns are names, set left and shortened to fit if they stay
   * distinct, and whose others are figures, set right. Columns that still do not fit continue in a
   * table below.
   */
  public void table(int nameColumns, List<String> headings, List<List<String>> rows) {
    int[] whole = widths(headings, rows);
    int[] widths = whole.clone();
    narrowNames(widths, nameColumns);
    List<List<String>> shown = rows.stream().<List<String>>map(ArrayList::new).toList();
    for (int column = 0; column < nameColumns; column++) {
      widths[column] = Math.max(widths[column], Terminal.width(headings.get(column)));
      if (widths[column] < whole[column] && !shorten(shown, column, widths[column])) {
        widths[column] = whole[column];
      }
    }
    table(nameColumns, headings, shown, widths);
  }

  /** Writes a table of some of these names, whose short forms must pass for none of the others. */
  void tableAmong(List<String> names, List<String> headings, List<List<String>> rows) {
    List<String> before = otherNames;
    otherNames = names;
    table(1, headings, rows);
    otherNames = before;
  }

  /** Shortens a column's names, unless that would make two alike. */
  private boolean shorten(List<List<String>> rows, int column, int columns) {
    List<String> names = rows.stream().map(row -> unmarked(row.get(column))).toList();
    Set<String> cells = rows.stream().map(row -> row.get(column)).collect(Collectors.toSet());
    Optional<Map<String, String>> forms =
        ShortNames.of(
            names, otherNames, columns, name -> cells.contains(name + MARK) ? MARK.length() : 0);
    if (forms.isPresent()) {
      for (List<String> row : rows) {
        String cell = row.get(column);
        row.set(column, forms.get().get(unmarked(cell)) + (cell.endsWith(MARK) ? MARK : ""));
      }
    }
    return forms.isPresent();
  }

  private static String unmarked(String cell) {
    return cell.endsWith(MARK) ? cell.substring(0, cell.length() - MARK.length()) : cell;
  }

  /** Writes a table whose first column is never shortened, because readers copy from it. */
  public void tableOfPaths(List<String> headings, List<List<String>> rows) {
    table(1, headings, rows, widths(headings, rows));
  }

  private void table(
      int nameColumns, List<String> headings, List<List<String>> rows, int[] widths) {
    int first = nameColumns;
    do {
      int end = Math.min(first + 1, widths.length);
      while (end < widths.length && span(widths, columns(nameColumns, first, end + 1)) <= width) {
        end++;
      }
      int[] columns = columns(nameColumns, first, end);
      blankLine();
      row(headings, widths, columns, nameColumns);
      rows.forEach(row -> row(row, widths, columns, nameColumns));
      first = end;
    } while (first < widths.length);
  }

  /** Writes one row of a table that is streamed, so that its widths are fixed beforehand. */
  public void row(List<String> cells, int[] widths) {
    row(cells, widths, columns(0, 0, cells.size()), 0);
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static int[] widths(List<String> headings, List<List<String>> rows) {
    int[] widths = new int[headings.size()];
    widen(widths, headings);
    rows.forEach(row -> widen(widths, row));
    return widths;
  }

  private static void widen(int[] widths, List<String> row) {
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.max(widths[column], Terminal.width(Terminal.safe(row.get(column))));
    }
  }

  private void narrowNames(int[] widths, int nameColumns) {
    int excess = span(widths, columns(0, 0, widths.length)) - width;
    int spare = 0;
    for (int column = 0; column < nameColumns; column++) {
      spare += Math.max(0, widths[column] - SHORTEST_NAME);
    }
    for (int column = 0; column < nameColumns; column++) {
      if (excess > spare) {
        widths[column] = Math.min(widths[column], Math.max(SHORTEST_NAME, width / 2 / nameColumns));
      } else if (excess > 0) {
        int cut = Math.min(excess, Math.max(0, widths[column] - SHORTEST_NAME));
        widths[column] -= cut;
        excess -= cut;
      }
    }
  }

  private static int[] columns(int nameColumns, int first, int end) {
    return IntStream.concat(IntStream.range(0, nameColumns), IntStream.range(first, end)).toArray();
  }

  private static int span(int[] widths, int[] columns) {
    int span = -GAP;
    for (int column : columns) {
      span += widths[column] + GAP;
    }
    return span;
  }

  private void row(List<String> cells, int[] widths, int[] columns, int nameColumns) {
    StringBuilder line = new StringBuilder();
    for (int column : columns) {
      String cell = Terminal.safe(cells.get(column));
      String padding = " ".repeat(Math.max(0, widths[column] - Terminal.width(cell)));
      line.append(column < nameColumns ? cell + padding : padding + cell).append(" ".repeat(GAP));
    }
    print(line.toString().stripTrailing());
  }

  private void print(String line) {
    started = true;
    try {
      out.write(line + "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
