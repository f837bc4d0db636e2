package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.io.internal.table.RoutingSheet.Move;
import io.queuenet.io.internal.table.RoutingSheet.MoveReader;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Numeral;
import io.queuenet.io.internal.text.Source;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads routing from a square of numbers without labels, as numpy, pandas and MATLAB save one. */
record BareMatrix(Source source, NetworkDraft draft, Faults faults) {
  /** Returns false, having read no move, if the table has labels. */
  boolean read(MoveReader reader) throws IOException {
    List<String> lines = source.head().lines().filter(line -> !line.isBlank()).toList();
    String first = lines.stream().filter(line -> !line.startsWith("#")).findFirst().orElse("");
    if (!first.matches("[\\s,;]*+[-+.\\d][-+.,;|%/eE\\d\\s]*+")) {
      return false;
    }
    int separator = ";\t|".chars().filter(c -> first.indexOf(c) >= 0).findFirst().orElse(',');
    try (Sheet sheet = new Sheet(source, new Sheet.Layout((char) separator, 0, 0), faults)) {
      faults.follow(source.name(), sheet::line);
      List<String> row = next(sheet);
      boolean indexed = row.get(0).isEmpty();
      if (isNumbering(row.subList(indexed ? 1 : 0, row.size()), indexed)) {
        row = next(sheet);
      } else if (indexed || isHeader(row)) {
        return false;
      }
      readRows(sheet, row, indexed ? 1 : 0, order(lines.subList(0, lines.indexOf(first))), reader);
      return true;
    }
  }

  /** Data frames head their columns 0, 1, 2. With no corner, 0 and 1 alone may be probabilities. */
  private boolean isNumbering(List<String> row, boolean indexed) {
    return (indexed || row.size() > 2)
        && row.equals(
            IntStream.range(0, draft.stations().count()).mapToObj(Integer::toString).toList())
        && row.stream().noneMatch(draft::hasStation);
  }

  /** Stations may have numbers for names. */
  private boolean isHeader(List<String> row) {
    long names = row.stream().filter(draft::hasStation).distinct().count();
    return names == row.size() || (names > 0 && row.size() != draft.stations().count());
  }

  /**
   * Returns the stations as a comment above the numbers lists them, or else as their table does.
   */
  private List<String> order(List<String> comments) {
    List<String> stations = draft.stationNames();
    for (String comment : comments) {
      List<String> names = List.of(comment.substring(1).strip().split("\\s*[,;|\\t]\\s*|\\s+", -1));
      if (names.size() == stations.size() && Set.copyOf(names).containsAll(stations)) {
        return names;
      }
    }
    draft.warn(
        WarningCode.INPUT_ASSUMED.at(
            stations,
            source.name()
                + " has no labels, so customers move from a row to a column, both in the order "
                + Text.names(stations)));
    return stations;
  }

  private void readRows(
      Sheet sheet, List<String> first, int labels, List<String> stations, MoveReader reader)
      throws IOException {
    int size = stations.size();
    String needed = "a matrix without labels needs %s rows of %s numbers, one for each station";
    int from = 0;
    for (List<String> row = first; from < size || !row.isEmpty(); row = next(sheet), from++) {
      if (from == size || row.size() != labels + size) {
        throw faults.fatal(row.isEmpty() ? 0 : sheet.line(), needed.formatted(size, size));
      }
      for (int to = 0; to < size; to++) {
        Numeral number = Numeral.parse(row.get(labels + to));
        if (number == null || number.value() != 0) {
          Move move = new Move("", stations.get(from), stations.get(to), "", row.get(labels + to));
          reader.read(move, sheet.line());
        }
      }
    }
  }

  private static List<String> next(Sheet sheet) throws IOException {
    List<String> row = sheet.next();
    while (!row.isEmpty() && row.get(0).startsWith("#")) {
      row = sheet.next();
    }
    return row.size() == 1 ? List.of(row.get(0).split(" +", -1)) : row;
  }
}
