package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.io.internal.table.RoutingSheet.MoveReader;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A routing matrix within the table of stations: the columns that are headed by stations' names. A
 * row named as the column of arrivals would be gives the outside arrivals under them.
 */
final class InlineMatrix {
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<String> headings;
  private final Faults faults;
  private Corner corner = Corner.of("");

  /** Reads the sheet on, but only if it has a heading that may be a station's. */
  InlineMatrix(Sheet sheet, List<String> header, Faults faults) throws IOException {
    this.headings = new ArrayList<>(header);
    this.faults = faults;
    Map<String, Integer> unknown = new HashMap<>();
    int nameAt = -1;
    for (int at = 0; at < header.size(); at++) {
      Heading heading = Heading.of(header.get(at));
      Optional<Column> column = heading.among(OptionalColumns.BASIC);
      if (column.equals(Optional.of(Column.NAME))) {
        nameAt = at;
      } else if (column.isEmpty() && !heading.text().isEmpty() && !heading.isRemark()) {
        unknown.putIfAbsent(Sheet.nameIn(heading.text()).toLowerCase(Locale.ROOT), at);
      }
    }
    if (unknown.isEmpty()) {
      return;
    }
    int names = Math.max(0, nameAt);
    Set<String> headed = Set.copyOf(unknown.keySet());
    boolean complete = true;
    while (!sheet.next().isEmpty()) {
      String name = sheet.name(names);
      Integer at = unknown.remove(name.toLowerCase(Locale.ROOT));
      if (at != null) {
        columns.put(name, at);
      }
      complete =
          complete && (headed.contains(name.toLowerCase(Locale.ROOT)) || namesArrivals(name));
    }
    // A station named "replicas" does not make a matrix of the column of that name.
    if (!complete
        && columns.keySet().stream()
            .allMatch(name -> Heading.of(name).among(OptionalColumns.OPTIONAL).isPresent())) {
      columns.clear();
    }
    columns.values().forEach(at -> headings.set(at, "#"));
    if (exists() && nameAt < 0 && Corner.of(header.get(0)).directed()) {
      corner = Corner.of(header.get(0));
      headings.set(0, Column.NAME.toString());
    }
  }

  boolean exists() {
    return !columns.isEmpty();
  }

  /** Returns the headings with those of the matrix marked as remarks. */
  List<String> otherHeadings() {
    return headings;
  }

  List<Warning> warnings() {
    return corner.warnings();
  }

  /** A station named like a key would otherwise have its column read as that key. */
  void requireColumnForEach(List<String> stations) {
    List<String> missing = stations.stream().filter(name -> !columns.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      throw faults.fatal(
          0, "has columns of routing for some stations, but none for " + Text.names(missing));
    }
  }

  boolean isArrivalRow(Header header) {
    String name = header.name(Column.NAME);
    return exists() && !columns.containsKey(name) && namesArrivals(name);
  }

  private static boolean namesArrivals(String name) {
    return Column.ARRIVAL_RATE.isSpelt(Heading.of(name).letters());
  }

  /** Gives each station and the text of its rate. */
  void readArrivals(Sheet sheet, Header header, BiConsumer<String, String> reader) {
    String name = header.name(Column.NAME);
    Optional<String> unit = Heading.of(name).suffix(Column.ARRIVAL_RATE);
    if (unit.isEmpty()) {
      faults.add("row " + Words.quote(name) + ": the part in brackets is not a unit that fits it");
    }
    forEachCell(
        sheet, (station, cell) -> reader.accept(station, Header.withUnit(cell, unit.orElse(""))));
  }

  void readMoves(Sheet sheet, Header header, MoveReader reader) {
    String className = header.name(Column.CLASS);
    String row = header.name(Column.NAME);
    forEachCell(
        sheet,
        (column, cell) -> reader.read(corner.move(className, row, column, cell), sheet.line()));
  }

  private void forEachCell(Sheet sheet, BiConsumer<String, String> reader) {
    columns.forEach(
        (station, at) -> {
          if (!RoutingMatrix.NO_MOVE.contains(sheet.cell(at))) {
            reader.accept(station, sheet.cell(at));
          }
        });
  }
}
