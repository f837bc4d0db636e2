package io.queuenet.io.internal.table;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Source;
import java.io.IOException;
import java.util.List;

/** Goes through the moves of a routing table, be it a list of moves or a square matrix. */
final class RoutingSheet {
  /** One move, as text. The classes are empty where the table gives none. */
  record Move(String className, String from, String to, String newClass, String probability) {}

  interface MoveReader {
    void read(Move move, int line);
  }

  private final Source source;
  private final NetworkDraft draft;
  private final Faults faults;
  private final RoutingMatrix matrix;

  RoutingSheet(Source source, NetworkDraft draft, Faults faults) {
    this.source = source;
    this.draft = draft;
    this.faults = faults;
    this.matrix = new RoutingMatrix(draft, faults);
  }

  void forEachMove(MoveReader reader) throws IOException {
    if (new BareMatrix(source, draft, faults).read(reader)) {
      return;
    }
    try (Sheet sheet = new Sheet(source, Sheet.Layout.find(source, this::score), faults)) {
      faults.follow(source.name(), sheet::line);
      List<String> headings = sheet.next();
      if (score(headings) == 0) {
        throw faults.fatal(
            0,
            "has no header; routing needs the columns from, to and probability, or a matrix with"
                + " the stations' names on both edges or on neither"
                + (headings.isEmpty() ? "" : Header.found(headings)));
      }
      if (isList(headings)) {
        readList(sheet, headings, reader);
      } else {
        matrix.read(sheet, headings, reader);
      }
    }
  }

  private int score(List<String> cells) {
    if (isList(cells)) {
      return Sheet.Layout.CONVINCING;
    }
    long stations = cells.stream().filter(matrix::namesStation).count();
    // Below a matrix's header, a row has one station; a title that is a station's name is alone.
    return (int) Math.min(Sheet.Layout.CONVINCING, stations == 0 ? 0 : stations + cells.size() / 2);
  }

  private boolean isList(List<String> cells) {
    List<String> headings = cells.stream().filter(cell -> !isStation(cell)).toList();
    return Header.countKnown(headings, List.of(Column.FROM, Column.TO, Column.PROBABILITY)) >= 2
        || (Header.countKnown(cells, List.of(Column.FROM, Column.TO, Column.PROBABILITY)) == 3
            && !cells.get(0).isEmpty());
  }

  private boolean isStation(String cell) {
    return draft.hasStation(Sheet.nameIn(cell));
  }

  private void readList(Sheet sheet, List<String> headings, MoveReader reader) throws IOException {
    Header header = new Header(sheet, headings, Column.OF_MOVES, faults);
    for (Column needed : List.of(Column.FROM, Column.TO, Column.PROBABILITY)) {
      if (!header.has(needed)) {
        throw faults.fatal(
            sheet.line(), "the column " + needed + " is missing" + Header.found(headings));
      }
    }
    for (List<String> row = sheet.next(); !row.isEmpty(); row = sheet.next()) {
      header.check(row);
      if (header.has(Column.CLASS)
          && header.name(Column.CLASS).isEmpty()
          && draft.classCount() > 1) {
        faults.add("the row has no class");
        continue;
      }
      reader.read(
          new Move(
              header.name(Column.CLASS),
              header.name(Column.FROM),
              header.name(Column.TO),
              header.name(Column.TO_CLASS),
              header.value(Column.PROBABILITY)),
          sheet.line());
    }
    header.warnings().forEach(draft::warn);
  }
}
