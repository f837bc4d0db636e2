package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.io.internal.table.RoutingSheet.MoveReader;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads routing from a matrix: a row for each station left, unless its corner says otherwise. */
final class RoutingMatrix {
  static final Set<String> NO_MOVE = Set.of("", "0", "-", "\u2013", "\u2014");

  /** No matrix within the limit on file size has more. */
  private static final int MOST_STATIONS = 50_000;

  private final NetworkDraft draft;
  private final Faults faults;
  private final Map<String, String> byLowerCase = new HashMap<>();
  private final List<String> targets = new ArrayList<>();
  private final BitSet notTargets = new BitSet();
  private int classAt = -1;
  private int nameAt;

  RoutingMatrix(NetworkDraft draft, Faults faults) {
    this.draft = draft;
    this.faults = faults;
    if (draft.stations().count() <= MOST_STATIONS) {
      for (String name : draft.stationNames()) {
        byLowerCase.merge(name.toLowerCase(Locale.ROOT), name, (one, other) -> "");
      }
    }
  }

  boolean namesStation(String cell) {
    return !station(cell).isEmpty();
  }

  /** Returns the station that a heading names, in any case if that leaves one; else "". */
  private String station(String cell) {
    String name = Sheet.nameIn(cell);
    return draft.hasStation(name)
        ? name
        : byLowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), "");
  }

  void read(Sheet sheet, List<String> header, MoveReader reader) throws IOException {
    int headerLine = sheet.line();
    List<String> row = sheet.next();
    List<String> headings = withCorner(header, row);
    findColumns(headings, row, headerLine);
    Corner corner = Corner.of(nameAt < 0 ? "" : headings.get(nameAt));
    corner.warnings().forEach(draft::warn);
    Set<List<String>> seen = new HashSet<>();
    for (; !row.isEmpty(); row = sheet.next()) {
      String from = station(sheet.cell(nameAt));
      String className = sheet.name(classAt);
      if (from.isEmpty()) {
        faults.add(unknown(sheet.name(nameAt)));
      } else if (classAt >= 0 && className.isEmpty() && draft.classCount() > 1) {
        faults.add("the row has no class");
      } else if (!seen.add(List.of(className, from))) {
        faults.add("the row of " + Words.quote(from) + " is given twice");
      } else {
        for (int at = notTargets.nextClearBit(0);
            at < row.size();
            at = notTargets.nextClearBit(at + 1)) {
          String to = at < targets.size() ? targets.get(at) : "";
          if (to.isEmpty() && !row.get(at).isEmpty()) {
            faults.add(Words.quote(row.get(at)) + " stands under no station");
          } else if (!NO_MOVE.contains(row.get(at))) {
            reader.read(corner.move(className, from, to, row.get(at)), sheet.line());
          }
        }
      }
    }
  }

  /** R leaves out the corner above the rows' names, so that every heading is a station. */
  private List<String> withCorner(List<String> header, List<String> firstRow) {
    List<String> headings = new ArrayList<>(header);
    boolean namesLast =
        firstRow.size() > header.size()
            && !namesStation(firstRow.get(0))
            && namesStation(firstRow.get(header.size()));
    if (namesLast) {
      headings.add("");
    } else if (header.stream().allMatch(this::namesStation)) {
      // A corner that happens to be a station's name is repeated over that station's column.
      if (header.lastIndexOf(header.get(0)) > 0) {
        headings.remove(0);
      }
      headings.add(0, "");
    }
    return headings;
  }

  private void findColumns(List<String> headings, List<String> firstRow, int line) {
    nameAt = -1;
    Set<String> seen = new HashSet<>();
    for (int at = 0; at < headings.size(); at++) {
      Heading heading = Heading.of(headings.get(at));
      String station = station(heading.text());
      targets.add(station);
      if (!station.isEmpty()) {
        if (!seen.add(station)) {
          faults.add(line, "the column of " + Words.quote(station) + " is given twice");
        }
      } else if (Column.CLASS.isSpelt(heading.letters())) {
        classAt = at;
        notTargets.set(at);
      } else if (heading.isRemark() && (nameAt >= 0 || at > 0)) {
        notTargets.set(at);
      } else if (nameAt < 0 && at < firstRow.size() && !firstRow.get(at).isEmpty()) {
        nameAt = at;
        notTargets.set(at);
      } else if (!heading.text().isEmpty() && !firstRow.isEmpty()) {
        faults.add(line, unknown(Sheet.nameIn(heading.text())));
        notTargets.set(at);
      }
    }
  }

  private String unknown(String name) {
    return "there is no station " + Words.quote(name) + Text.suggestion(name, draft.stationNames());
  }
}
