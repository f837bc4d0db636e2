package io.queuenet.io.internal.table;

import static io.queuenet.io.internal.text.Numeral.format;
import static java.util.stream.Collectors.joining;

import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.model.Transitions;
import io.queuenet.io.internal.text.Export;
import io.queuenet.io.internal.text.Numeral;
import io.queuenet.io.internal.text.Outline;
import io.queuenet.io.internal.text.Spelling;
import io.queuenet.io.internal.text.Units;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Streams a model as a table of stations and one of routing, with only the columns it needs. */
public final class TableWriter implements Export {
  public static final Support SUPPORT =
      Support.NONE
          .holding(
              Column.OF_STATIONS.stream().map(Column::attribute).filter(Objects::nonNull).toList())
          .exact(Feature.OPEN_CLASSES, Feature.CLOSED_CLASSES, Feature.SERVICE_BY_CLASS)
          .exact(Feature.VISITS, Feature.SWITCHES)
          .approximated(Feature.ROUTE);

  /**
   * A class at a station; either is -1 if the row has no class, or the class no stop there.
   *
   * @param served whether the row gives the service: its class's, or else the station's own
   */
  private record Row(int station, int classIndex, int stop, boolean served) {}

  private final FlatNetwork network;
  private final StationTable stations;
  private final StopTable stops;
  private final Outline outline;
  private final String separator;
  private final boolean namesClasses;

  public TableWriter(FlatNetwork network, String separator) {
    this.network = network;
    this.stations = network.stations();
    this.stops = network.stops();
    this.outline = new Outline(network);
    this.separator = separator;
    this.namesClasses = !network.classNames().equals(List.of(TableClasses.DEFAULT_NAME));
  }

  @Override
  public List<String> warnings() {
    List<String> routed =
        network.classes().stream()
            .filter(owner -> owner.path() == FlatClass.Path.ROUTE)
            .map(FlatClass::name)
            .toList();
    if (routed.isEmpty()) {
      return List.of();
    }
    String change =
        "a table cannot keep the order of a route, so class "
            + Text.names(routed)
            + " has visits instead";
    return List.of(
        ProductForm.SUPPORT
            .refused(network)
            .map(
                feature ->
                    "results will change, perhaps greatly: %s, and with %s the order counts; write YAML or JSON to keep the model"
                        .formatted(change, feature))
            .orElse(change + "; exact results stay the same, but others may change"));
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    List<Column> columns = Column.OF_STATIONS.stream().filter(this::isNeeded).toList();
    out.write(columns.stream().map(this::heading).collect(joining(separator, "", "\n")));
    for (int station = 0; station < stations.count(); station++) {
      for (Row row : rows(station)) {
        StringJoiner line = new StringJoiner(separator, "", "\n");
        columns.forEach(column -> line.add(cell(column, row)));
        out.write(line.toString());
      }
    }
  }

  /** An optional key that is also a station's name could be taken for a column of routing. */
  private String heading(Column column) {
    String heading = column.toString();
    while (OptionalColumns.OPTIONAL.contains(column)
        && stations.names().stream().anyMatch(heading::equalsIgnoreCase)) {
      heading += "_";
    }
    return heading;
  }

  /**
   * The first station has a row for every class, which fixes their order and holds their keys. A
   * class given by visits has no service where it does not go, since that would call for a visit.
   */
  private List<Row> rows(int station) {
    if (!namesClasses) {
      return List.of(new Row(station, 0, network.stop(0, station), true));
    }
    int[] present = outline.classesAt(station);
    List<Row> rows = new ArrayList<>();
    for (int index :
        station == 0 ? IntStream.range(0, network.classes().size()).toArray() : present) {
      int stop = network.stop(index, station);
      boolean served =
          stop >= 0
              || (network.classes().get(index).path() == FlatClass.Path.ROUTING
                  && Arrays.binarySearch(present, index) >= 0
                  && !Double.isNaN(outline.service(Attribute.SERVICE_TIME, station, index)));
      if (served || station == 0) {
        rows.add(new Row(station, index, stop, served));
      }
    }
    if (rows.stream().noneMatch(Row::served)) {
      rows.add(new Row(station, -1, -1, true));
    }
    return rows;
  }

  private boolean isNeeded(Column column) {
    Attribute attribute = column.attribute();
    if (attribute == null) {
      return column == Column.NAME
          || (column == Column.CLASS && namesClasses)
          || (column == Column.TIME_UNIT && network.timeUnit().isPresent())
          || (column == Column.REFERENCE && anyClass(owner -> owner.referenceStop() >= 0));
    }
    return switch (attribute) {
      case SERVICE_TIME, SERVERS -> true;
      case SERVICE_RATE -> false;
      case SPEEDUP -> network.uses(Feature.SPEEDUP);
      case ARRIVAL_RATE -> network.hasOpenChain();
      case ARRIVAL_SCV -> !Arrays.stream(stops.arrivalScv()).allMatch(attribute::isDefault);
      case VISITS -> anyClass(owner -> owner.path() != FlatClass.Path.ROUTING);
      case POPULATION -> network.hasClosedChain();
      default ->
          attribute.isOfStation()
              ? isGiven(attribute)
              : anyClass(owner -> !attribute.isDefault(owner.get(attribute)));
    };
  }

  private boolean isGiven(Attribute attribute) {
    return !Arrays.stream(stations.get(attribute)).allMatch(attribute::isDefault)
        || (attribute.level() == Attribute.Level.SERVICE
            && !Arrays.stream(stops.get(attribute)).allMatch(attribute::isDefault))
        || network.unusedService().stream().anyMatch(unused -> unused.attribute() == attribute);
  }

  private boolean anyClass(Predicate<FlatClass> test) {
    return network.classes().stream().anyMatch(test);
  }

  private String cell(Column column, Row row) {
    int station = row.station();
    Attribute attribute = column.attribute();
    if (column == Column.NAME) {
      return Cells.escape(stations.names().get(station));
    } else if (column == Column.TIME_UNIT) {
      return station == 0 ? network.timeUnit().map(Units::symbol).orElse("") : "";
    } else if (attribute == Attribute.SPEEDUP) {
      return Arrays.stream(stations.speedup()[station])
          .mapToObj(Numeral::format)
          .collect(joining(" "));
    } else if (attribute != null && attribute.isOfStation()) {
      return stationCell(attribute, row);
    }
    return row.classIndex() < 0 ? "" : classCell(column, row);
  }

  private String stationCell(Attribute attribute, Row row) {
    boolean service = attribute.level() == Attribute.Level.SERVICE;
    if (service && !row.served()) {
      return "";
    }
    double value =
        service && row.classIndex() >= 0
            ? outline.service(attribute, row.station(), row.classIndex())
            : stations.get(attribute)[row.station()];
    if (Double.isNaN(value)) {
      // A station that nobody visits still needs a time; if it has none, any will do.
      return attribute == Attribute.SERVICE_TIME ? "0" : "";
    }
    return Spelling.of(attribute, value);
  }

  private String classCell(Column column, Row row) {
    FlatClass owner = network.classes().get(row.classIndex());
    boolean first = row.station() == 0;
    boolean closed = first && owner.workload() == Workload.CLOSED;
    Attribute attribute = column.attribute();
    if (column == Column.CLASS) {
      return Cells.escape(owner.name());
    } else if (attribute == null) {
      return closed && owner.referenceStop() >= 0 ? name(owner.referenceStop()) : "";
    }
    return switch (attribute) {
      case ARRIVAL_RATE -> arrivalCell(owner, row, owner.arrivalRate(), stops.arrivalRate());
      case ARRIVAL_SCV -> arrivalCell(owner, row, owner.arrivalScv(), stops.arrivalScv());
      case VISITS -> owner.path() == FlatClass.Path.ROUTING ? "" : visitsCell(owner, row);
      case POPULATION, THINK_TIME -> closed ? format(owner.get(attribute)) : "";
      default ->
          first && !Double.isNaN(owner.get(attribute))
              ? Spelling.of(attribute, owner.get(attribute))
              : "";
    };
  }

  /** A zero is read as a stop, so it is written only where the reader needs one. */
  private String visitsCell(FlatClass owner, Row row) {
    if (row.stop() >= 0) {
      return format(stops.visits()[row.stop()]);
    }
    return row.served() || owner.firstStop() == owner.endStop() ? "0" : "";
  }

  private String arrivalCell(FlatClass owner, Row row, double own, double[] byStop) {
    if (row.stop() >= 0 && outline.hasArrivals(row.stop())) {
      return format(byStop[row.stop()]);
    }
    boolean asWhole = owner.path() != FlatClass.Path.ROUTING || owner.arrivalRate() == 0;
    return row.station() == 0 && owner.workload() == Workload.OPEN && asWhole ? format(own) : "";
  }

  /** Returns model-routing.csv for model.csv; nothing for a name without an extension. */
  public static Optional<Path> routingBeside(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0
        ? Optional.empty()
        : Optional.of(
            file.resolveSibling(name.substring(0, dot) + "-routing" + name.substring(dot)));
  }

  public boolean needsRouting() {
    return network.routing().target().length > 0 || hasSwitches();
  }

  private boolean hasSwitches() {
    return network.chains().size() < network.classes().size();
  }

  public void writeRouting(Writer out) throws IOException {
    writeMove(out, "from", "to", "probability", "class", "toClass");
    Transitions routing = network.routing();
    for (int index = 0; index < network.classes().size(); index++) {
      FlatClass owner = network.classes().get(index);
      String className = Cells.escape(owner.name());
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
          int target = routing.target()[move];
          int next = stops.classIndex()[target];
          String newClass = next == index ? "" : Cells.escape(network.classNames().get(next));
          String probability = format(routing.probability()[move]);
          writeMove(out, name(stop), name(target), probability, className, newClass);
        }
      }
      String anywhere = Cells.escape(stations.names().get(0));
      for (FlatClass idle : outline.idleSwitches(index)) {
        writeMove(out, anywhere, anywhere, "0", className, Cells.escape(idle.name()));
      }
    }
  }

  private void writeMove(
      Writer out, String from, String to, String probability, String className, String newClass)
      throws IOException {
    out.write(from + separator + to + separator + probability);
    if (network.classes().size() > 1) {
      out.write(separator + className + (hasSwitches() ? separator + newClass : ""));
    }
    out.write('\n');
  }

  private String name(int stop) {
    return Cells.escape(network.stationNameOfStop(stop));
  }
}
