package io.queuenet.io.internal.table;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.io.internal.table.RoutingSheet.Move;
import io.queuenet.io.internal.text.DecimalMarks.Convention;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.PathSearch;
import io.queuenet.io.internal.text.Source;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a model from a table of stations and, if there is one, a table of routing. */
public final class TableReader {
  private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "grand total");

  private final Source source;
  private final Sheet.Layout layout;
  private final TableOptions options;
  private final Faults faults;
  private final Values values;
  private final NetworkDraft draft = new NetworkDraft();
  private final TableClasses classes;
  private List<String> countedHeadings = List.of();
  private boolean hasRouting;

  private TableReader(
      Source source, Sheet.Layout layout, TableOptions options, Faults faults, Values values) {
    this.source = source;
    this.layout = layout;
    this.options = options;
    this.faults = faults;
    this.values = values;
    this.classes = new TableClasses(draft, faults);
  }

  public static Network read(Source source, TableOptions options) throws IOException {
    Sheet.Layout layout = Sheet.Layout.find(source, TableReader::score);
    // Semicolons are what spreadsheets write where the decimal mark is a comma.
    Convention mark = layout.separator() == ';' ? Convention.UNKNOWN : Convention.LIKELY_POINT;
    Faults faults = new Faults(source.name());
    TableReader reader = new TableReader(source, layout, options, faults, new Values(faults, mark));
    reader.readStations();
    if (reader.values.guessedWrong()) {
      faults = new Faults(source.name());
      reader = new TableReader(source, layout, options, faults, reader.values.corrected(faults));
      reader.readStations();
    }
    return reader.finish();
  }

  private static int score(List<String> cells) {
    int known = Header.countKnown(cells, OptionalColumns.BASIC);
    boolean timed = Header.countKnown(cells, Column.OF_SERVICE) > 0;
    return timed && cells.size() > 1 && known > 1 ? Sheet.Layout.CONVINCING : Math.min(known, 2);
  }

  private void readStations() throws IOException {
    InlineMatrix matrix = findMatrix();
    try (Sheet sheet = open()) {
      sheet.next();
      OptionalColumns optional = new OptionalColumns(sheet, matrix.otherHeadings());
      optional.warnings().forEach(draft::warn);
      countedHeadings = optional.headings();
    }
    try (Sheet sheet = open()) {
      Header header = readHeader(sheet);
      StationRows rows = new StationRows(header, values, faults, draft, classes);
      for (List<String> row = sheet.next(); !row.isEmpty(); row = sheet.next()) {
        header.check(row);
        if (!matrix.isArrivalRow(header)) {
          rows.read();
        }
      }
      header.warnings().forEach(draft::warn);
      if (draft.stations().count() == 0) {
        throw faults.fatal(0, "has a header but no stations");
      }
      checkLastRow(rows);
      hasRouting = matrix.exists() || options.routing().isPresent();
      if (header.has(Column.DEMAND)) {
        if (hasRouting) {
          throw faults.fatal(
              0, "a demand covers all visits, so it does not go with routing; give serviceTime");
        }
        classes.takeAsDemands();
      }
    }
    if (matrix.exists()) {
      readMatrix(matrix);
    }
    if (classes.all().size() > 1) {
      warnOfLookalikes();
    }
  }

  private Sheet open() throws IOException {
    Sheet sheet = new Sheet(source, layout, faults);
    faults.follow(source.name(), sheet::line);
    return sheet;
  }

  private InlineMatrix findMatrix() throws IOException {
    try (Sheet sheet = open()) {
      List<String> headings = sheet.next();
      if (headings.isEmpty()) {
        throw faults.fatal(0, "is empty");
      }
      if (score(headings) == 0) {
        throw faults.fatal(
            0,
            "has no header; a table of stations needs the columns name and serviceTime"
                + Header.found(headings));
      }
      return new InlineMatrix(sheet, headings, faults);
    }
  }

  private void readMatrix(InlineMatrix matrix) throws IOException {
    if (options.routing().isPresent()) {
      throw faults.fatal(0, "has columns of routing, so it takes no second table (--routing)");
    }
    matrix.requireColumnForEach(draft.stationNames());
    matrix.warnings().forEach(draft::warn);
    try (Sheet sheet = open()) {
      Header header = readHeader(sheet);
      StationRows rows = new StationRows(header, values, faults, draft, classes);
      while (!sheet.next().isEmpty()) {
        if (!matrix.isArrivalRow(header)) {
          matrix.readMoves(sheet, header, this::addMove);
        } else if (header.has(Column.ARRIVAL_RATE)) {
          faults.add("give the arrivals in a row or in a column, not both");
        } else {
          matrix.readArrivals(sheet, header, rows::readArrival);
        }
      }
    }
  }

  private void checkLastRow(StationRows rows) {
    String last = draft.stationNames().get(draft.stations().count() - 1);
    if (!TOTALS.contains(last.toLowerCase(Locale.ROOT))) {
      return;
    }
    if (rows.endsInSum()) {
      faults.add(0, "the last row, " + Words.quote(last) + ", sums the others; remove it");
    }
    draft.warn(
        WarningCode.INPUT_ASSUMED.at(
            List.of(last),
            "the last row, " + Words.quote(last) + ", was read as a station like the others"));
  }

  /** Rows of different classes make one station only if they spell its name alike. */
  private void warnOfLookalikes() {
    Set<String> seen = new HashSet<>();
    List<String> twins =
        draft.stationNames().stream()
            .filter(name -> !seen.add(name.toLowerCase(Locale.ROOT)))
            .toList();
    if (!twins.isEmpty()) {
      draft.warn(
          WarningCode.INPUT_ASSUMED.at(
              twins,
              Text.names(twins) + " and a name that differs only in case are separate stations"));
    }
  }

  private Header readHeader(Sheet sheet) throws IOException {
    List<String> headings = sheet.next();
    // Beside service times, a demand is something else, such as orders a day.
    boolean timed =
        Header.countKnown(headings, List.of(Column.SERVICE_TIME, Column.SERVICE_RATE)) > 0;
    List<Column> known =
        Column.OF_STATIONS.stream().filter(column -> !timed || column != Column.DEMAND).toList();
    Header header = new Header(sheet, countedHeadings, known, faults);
    if (!header.has(Column.NAME)) {
      throw faults.fatal(sheet.line(), "the column name is missing" + Header.found(headings));
    }
    if (!timed && !header.has(Column.DEMAND)) {
      throw faults.fatal(
          sheet.line(),
          "the column serviceTime or serviceRate is missing" + Header.found(headings));
    }
    return header;
  }

  private Network finish() throws IOException {
    if (options.routing().isPresent()) {
      new RoutingSheet(options.routing().get(), draft, faults).forEachMove(this::addMove);
      if (classes.all().stream().noneMatch(owner -> owner.routed)) {
        draft.warn(WarningCode.INPUT_ASSUMED.of(options.routing().get().name() + " has no moves"));
      }
    } else if (!hasRouting) {
      source
          .file()
          .flatMap(TableWriter::routingBeside)
          .filter(Files::exists)
          .ifPresent(
              file ->
                  draft.warn(
                      WarningCode.INPUT_IGNORED.of(
                          file + " was not read; name it as the routing (--routing)")));
    }
    source.warnings().forEach(draft::warn);
    faults.follow(source.name(), () -> 0);
    classes.finish(options, values, hasRouting);
    values.warnings().forEach(draft::warn);
    values.finish().ifPresent(draft::timeUnit);
    return faults.build(draft, this::findLines);
  }

  private void addMove(Move move, int line) {
    faults.enter(Column.PROBABILITY);
    double probability = values.probability(move.probability());
    faults.leave();
    int from = draft.stationSymbol(move.from());
    int to = draft.stationSymbol(move.to());
    for (TableClass owner : owners(move)) {
      owner.routed = true;
      if (move.newClass().isEmpty() || move.newClass().equals(owner.name)) {
        owner.draft.routing(from, to, probability);
      } else if (!classes.find(move.newClass()).isEmpty()) {
        owner.draft.switches(from, to, move.newClass(), probability);
      }
    }
  }

  private List<TableClass> owners(Move move) {
    return move.className().isEmpty() ? classes.all() : classes.find(move.className());
  }

  private void findLines(PathSearch search) throws IOException {
    InlineMatrix matrix = findMatrix();
    try (Sheet sheet = open()) {
      Header header = readHeader(sheet);
      while (!sheet.next().isEmpty()) {
        if (!matrix.isArrivalRow(header)) {
          search.offer("stations." + header.name(Column.NAME), source.name(), sheet.line());
          matrix.readMoves(
              sheet, header, (move, line) -> offerMove(search, move, source.name(), line));
        }
      }
    }
    if (options.routing().isPresent()) {
      Source routing = options.routing().get();
      new RoutingSheet(routing, draft, faults)
          .forEachMove((move, line) -> offerMove(search, move, routing.name(), line));
    }
  }

  private void offerMove(PathSearch search, Move move, String file, int line) {
    for (TableClass owner : owners(move)) {
      for (String key : List.of(".routing.", ".switches.")) {
        String row = "classes." + owner.name + key + move.from();
        if (search.offer(row, file, line)) {
          search.offer(row + "." + move.to(), file, line);
        }
      }
    }
  }
}
