package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Warning;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The columns of a sheet, by which the cells of its current row are found. */
final class Header {
  private static final Set<String> NOT_APPLICABLE =
      Set.of("-", "\u2013", "\u2014", "n/a", "N/A", "NA");

  private static final int MOST_SHOWN = 12;

  private final Sheet sheet;
  private final Faults faults;
  private final List<String> headings;
  private final int[] position = new int[Column.COUNT];
  private final String[] suffix = new String[Column.COUNT];
  private final BitSet unknown = new BitSet();
  private final int headerLine;
  private final List<Column> known;
  private int firstHeaded;

  Header(Sheet sheet, List<String> headings, List<Column> known, Faults faults) {
    this.sheet = sheet;
    this.faults = faults;
    this.headings = headings;
    this.known = known;
    this.headerLine = sheet.line();
    Arrays.fill(position, -1);
    Arrays.fill(suffix, "");
    while (headings.get(firstHeaded).isEmpty()) {
      firstHeaded++;
    }
    for (int at = firstHeaded; at < headings.size(); at++) {
      add(Heading.of(headings.get(at)), at);
    }
    // Data frames write their row names under an empty heading.
    if (known.contains(Column.NAME) && !has(Column.NAME)) {
      position[Column.NAME.index()] = firstHeaded - 1;
    }
  }

  /** Counts the different known columns among some cells. */
  static int countKnown(List<String> cells, List<Column> known) {
    return (int)
        cells.stream().flatMap(cell -> Heading.of(cell).among(known).stream()).distinct().count();
  }

  private void add(Heading heading, int at) {
    Column column = heading.among(known).orElse(null);
    if (column != null && heading.isRemark() && OptionalColumns.OPTIONAL.contains(column)) {
      return;
    }
    String quoted = Words.quote(heading.text());
    if (column == null) {
      if (!heading.text().isEmpty() && !heading.isRemark()) {
        addUnknown(heading, at);
      }
      return;
    }
    Optional<String> unit = heading.suffix(column);
    if (has(column)) {
      faults.add("the column " + column + " is given twice");
    } else if (unit.isEmpty()) {
      faults.add("column " + quoted + ": the part in brackets is not a unit that fits it");
    }
    position[column.index()] = at;
    suffix[column.index()] = unit.orElse("");
  }

  private void addUnknown(Heading heading, int at) {
    // A column of words that is named much like an optional key may be the user's own.
    List<Column> basic =
        known.stream().filter(key -> !OptionalColumns.OPTIONAL.contains(key)).toList();
    String suggestion = suggestion(heading, basic);
    if (suggestion.isEmpty()) {
      unknown.set(at);
    } else {
      faults.add("unknown column " + Words.quote(heading.text()) + suggestion);
    }
  }

  private static String suggestion(Heading heading, List<Column> columns) {
    return Text.suggestion(heading.letters(), columns.stream().map(Column::toString).toList());
  }

  List<Warning> warnings() {
    List<String> ignored = unknown.stream().mapToObj(headings::get).toList();
    return ignored.isEmpty()
        ? List.of()
        : List.of(
            WarningCode.INPUT_IGNORED.of(
                Words.printable("ignored the unknown column " + Text.names(ignored))));
  }

  /** An unknown column of words is a remark; one of numbers may well be meant to count. */
  private void checkUnknown() {
    for (int at = unknown.nextSetBit(0); at >= 0; at = unknown.nextSetBit(at + 1)) {
      if (Values.isQuantity(sheet.cell(at))) {
        unknown.clear(at);
        String suggestion = suggestion(Heading.of(headings.get(at)), known);
        String keys = known.stream().map(Column::toString).collect(Collectors.joining(", "));
        faults.add(
            headerLine,
            "unknown column %s holds numbers; put # before its heading to ignore it%s"
                .formatted(
                    Words.quote(headings.get(at)),
                    suggestion.isEmpty() ? ", or use one of " + keys : suggestion));
      }
    }
  }

  boolean has(Column column) {
    return position[column.index()] >= 0;
  }

  /** Reports the cells of a row that stand under no heading, or an unknown one. */
  void check(List<String> row) {
    checkUnknown();
    for (int at = firstHeaded; at < row.size(); at++) {
      if (!row.get(at).isEmpty() && (at >= headings.size() || headings.get(at).isEmpty())) {
        faults.add(
            Words.quote(row.get(at))
                + " stands under no heading; a number or name that holds the separator needs quotes");
        return;
      }
    }
  }

  String name(Column column) {
    return sheet.name(position[column.index()]);
  }

  /** Returns a cell with its column's unit, or an empty text if it has no value. */
  String value(Column column) {
    String cell = sheet.cell(position[column.index()]);
    // Where servers do not apply, a delay may be meant rather than the default of one.
    return cell.isEmpty()
            || (column.attribute() != Attribute.SERVERS && NOT_APPLICABLE.contains(cell))
        ? ""
        : withUnit(cell, suffix[column.index()]);
  }

  /** Adds a heading's unit to a cell that is not empty and has none of its own. */
  static String withUnit(String cell, String unit) {
    char last = cell.charAt(cell.length() - 1);
    boolean bare = Character.isDigit(last) || last == '.' || last == ',';
    return bare && !unit.isEmpty() ? cell + unit : cell;
  }

  /** Ends a message on a column that is missing. */
  static String found(List<String> headings) {
    List<String> shown = headings.stream().limit(MOST_SHOWN).map(Words::quote).toList();
    return "; found " + String.join(", ", shown) + (headings.size() > MOST_SHOWN ? ", ..." : "");
  }
}
