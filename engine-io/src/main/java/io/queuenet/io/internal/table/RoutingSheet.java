package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Goes through the moves of a routing table, be it a list of moves or a square matrix. */
final class RoutingSheet {
  /** One move, as text. The classes are empty where the table gives none. */
  record Move(String className, String from, String to, String newClass, String probability) {}

  interface MoveReader {
    void read(Move move, int line);
  }

  private static final Set<String> NO_MOVE = Set.of("", "0", "-", "\u2013", "\u2014");

  private final Source source;
  private final NetworkDraft draft;
  private final Faults faults;

  RoutingSheet(Source source, NetworkDraft draft, Faults faults) {
    this.source = source;
    this.draft = draft;
    this.faults = faults;
  }

  void forEachMove(MoveReader reader) throws IOException {
    try (Sheet sheet = new Sheet(source, Sheet.Layout.find(source, this::score), faults)) {
      faults.follow(source.name(), sheet::line);
      List<String> headings = sheet.next();
      if (score(headings) == 0) {
        throw faults.fatal(
            0,
            "has no header; routing needs the columns from, to and probability, or a matrix with"
                + " the stations' names on both edges");
      }
      if (isList(headings)) {
        readList(sheet, headings, reader);
      } else {
        readMatrix(sheet, headings, reader);
      }
    }
  }

  private int score(List<String> cells) {
    if (isList(cells)) {
      return Sheet.Layout.CONVINCING;
    }
    long stations = cells.stream().filter(this::isStation).count();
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
    Header header = new Header(sheet, headings, Column.ofMoves(), faults);
    for (Column needed : List.of(Column.FROM, Column.TO, Column.PROBABILITY)) {
      if (!header.has(needed)) {
        throw faults.fatal(sheet.line(), "the column " + needed + " is missing");
      }
    }
    for (List<String> row = sheet.next(); !row.isEmpty(); row = sheet.next()) {
      header.checkWidth(row);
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
  }

  private void readMatrix(Sheet sheet, List<String> headings, MoveReader reader)
      throws IOException {
    int headerLine = sheet.line();
    List<String> row = sheet.next();
    int classAt = classColumn(headings);
    int nameAt = 0;
    while (nameAt < row.size() && (nameAt == classAt || row.get(nameAt).isEmpty())) {
      nameAt++;
    }
    List<String> targets = targets(headings, nameAt, classAt, headerLine);
    Set<List<String>> seen = new HashSet<>();
    for (; !row.isEmpty(); row = sheet.next()) {
      String from = sheet.name(nameAt);
      String className = sheet.name(classAt);
      if (!draft.hasStation(from)) {
        faults.add(unknown(from));
      } else if (classAt >= 0 && className.isEmpty() && draft.classCount() > 1) {
        faults.add("the row has no class");
      } else if (!seen.add(List.of(className, from))) {
        faults.add("the row of " + Words.quote(from) + " is given twice");
      } else {
        for (int at = nameAt + 1; at < row.size(); at++) {
          String to = at < targets.size() ? targets.get(at) : "";
          if (at != classAt && to.isEmpty() && !row.get(at).isEmpty()) {
            faults.add(Words.quote(row.get(at)) + " stands under no station");
          } else if (at != classAt && !NO_MOVE.contains(row.get(at)) && draft.hasStation(to)) {
            reader.read(new Move(className, from, to, "", row.get(at)), sheet.line());
          }
        }
      }
    }
  }

  private int classColumn(List<String> headings) {
    for (int at = 0; at < headings.size(); at++) {
      if (Column.CLASS.isSpelt(Heading.of(headings.get(at)).letters())
          && !isStation(headings.get(at))) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the station over each column. R leaves out the corner above the rows' names. */
  private List<String> targets(List<String> headings, int nameAt, int classAt, int line) {
    List<String> targets = new ArrayList<>(headings.stream().map(Sheet::nameIn).toList());
    if (nameAt == 0 && isStation(headings.get(0)) && targets.lastIndexOf(targets.get(0)) == 0) {
      targets.add(0, "");
    }
    Set<String> seen = new HashSet<>();
    for (int at = nameAt + 1; at < targets.size(); at++) {
      String name = targets.get(at);
      if (at == classAt || name.isEmpty()) {
        continue;
      }
      if (!draft.hasStation(name)) {
        faults.add(line, unknown(name));
      } else if (!seen.add(name)) {
        faults.add(line, "the column of " + Words.quote(name) + " is given twice");
      }
    }
    return targets;
  }

  private String unknown(String name) {
    return "there is no station " + Words.quote(name) + Text.suggestion(name, draft.stationNames());
  }
}
