package io.queuenet.io.internal.table;

import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Limits;
import io.queuenet.io.internal.text.RationedReader;
import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.text.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a table from its header on, trimmed, without empty rows and comments. */
final class Sheet implements Closeable {
  private static final String SEPARATORS = ",;\t|";
  private static final int MOST_TITLE_LINES = 100;

  /** Where a table's header is, and what separates its cells. */
  record Layout(char separator, int offset, int linesAbove) {
    /**
     * Finds the first line and separator that give a convincing header, or else the likeliest.
     *
     * @param score from 0 for no header at all to {@link #CONVINCING}
     */
    static Layout find(Source source, ToIntFunction<List<String>> score) throws IOException {
      source.requireAtMost(Limits.FILE_BYTES, "");
      String head = source.head();
      Layout best = new Layout(',', 0, 0);
      int bestScore = 0;
      int offset = 0;
      for (int line = 0; line < MOST_TITLE_LINES && offset < head.length(); line++) {
        for (int i = 0; i < SEPARATORS.length() && bestScore < CONVINCING; i++) {
          int found = score.applyAsInt(firstRow(head.substring(offset), SEPARATORS.charAt(i)));
          if (found > bestScore) {
            bestScore = found;
            best = new Layout(SEPARATORS.charAt(i), offset, line);
          }
        }
        offset = nextLine(head, offset);
      }
      return best;
    }

    static final int CONVINCING = 3;

    private static List<String> firstRow(String text, char separator) throws IOException {
      CSVFormat format = format(separator).setLenientEof(true).get();
      try (CSVParser parser = CSVParser.parse(new StringReader(text), format)) {
        Iterator<CSVRecord> records = parser.iterator();
        return records.hasNext() ? cells(records.next()) : List.of();
      }
    }

    private static int nextLine(String text, int from) {
      int at = from;
      while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
        at++;
      }
      return at + (text.startsWith("\r\n", at) ? 2 : 1);
    }
  }

  private final Layout layout;
  private final Faults faults;
  private final RationedReader in;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private List<String> row = List.of();
  private int line;

  Sheet(Source source, Layout layout, Faults faults) throws IOException {
    this.layout = layout;
    this.faults = faults;
    in = new RationedReader(source, "row", Limits.ROW_CHARACTERS);
    in.skip(layout.offset());
    parser = CSVParser.parse(in, format(layout.separator()).get());
    records = parser.iterator();
  }

  private static CSVFormat.Builder format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true);
  }

  /** Returns the cells up to the last that is not empty. */
  private static List<String> cells(CSVRecord record) {
    String[] cells = record.values();
    int length = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Words.trim(cells[i]);
      length = cells[i].isEmpty() ? length : i + 1;
    }
    return Arrays.asList(cells).subList(0, length);
  }

  /** Returns the next row, which is the header at first; or an empty list at the end. */
  List<String> next() throws IOException {
    try {
      boolean header = line == 0;
      do {
        line = layout.linesAbove() + (int) parser.getCurrentLineNumber() + 1;
        in.renew(line);
        if (!records.hasNext()) {
          return List.of();
        }
        row = cells(records.next());
      } while (row.isEmpty() || (!header && row.size() == 1 && isComment(row.get(0))));
      return row;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw faults.fatal(line, "a quote is opened here and never closed");
      }
      throw e;
    }
  }

  private static boolean isComment(String cell) {
    return cell.startsWith("#") || cell.equals("```");
  }

  /** Returns a cell of the current row; empty if the row has no such column. */
  String cell(int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  String name(int column) {
    return nameIn(cell(column));
  }

  static String nameIn(String cell) {
    return Words.name(Cells.unescape(cell));
  }

  int line() {
    return line;
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
