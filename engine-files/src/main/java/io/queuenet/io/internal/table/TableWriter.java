package io.queuenet.io.internal.table;

import static io.queuenet.io.internal.text.Numeral.format;
import static java.util.stream.Collectors.joining;

import io.queuenet.internal.Text;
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
import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Discipline;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Streams a model as a table of stations and one of routing, with only the columns it needs. */
public final class TableWriter implements Export {
  public static final Support SUPPORT = ProductForm.SUPPORT;

  /** A class at a station; either is -1 if the row has no class, or the class no stop there. */
  private record Row(int station, int classIndex, int stop) {}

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
    return routed.isEmpty()
        ? List.of()
        : List.of(
            "a table cannot keep the order of a route, so class "
                + Text.names(routed)
                + " has visits instead; exact results stay the same, but others may change");
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    List<Column> columns = Column.ofStations().stream().filter(this::isNeeded).toList();
    out.write(columns.stream().map(Column::toString).collect(joining(separator, "", "\n")));
    for (int station = 0; station < stations.count(); station++) {
      for (Row row : rows(station)) {
        StringJoiner line = new StringJoiner(separator, "", "\n");
        columns.forEach(column -> line.add(cell(column, row)));
        out.write(line.toString());
      }
    }
  }

  /** The first station has a row for every class, which fixes their order and holds their keys. */
  private List<Row> rows(int station) {
    List<Row> rows = new ArrayList<>();
    for (int index = 0; station == 0 && index < network.classes().size(); index++) {
      rows.add(new Row(station, index, network.stop(index, station)));
    }
    int[] visited = stops.at(station);
    for (int i = 0; station > 0 && i < visited.length; i++) {
      rows.add(new Row(station, stops.classIndex()[visited[i]], visited[i]));
    }
    if (visited.length == 0 && (namesClasses || station > 0)) {
      rows.add(new Row(station, -1, -1));
    }
    return rows;
  }

  private boolean isNeeded(Column column) {
    return switch (column) {
      case NAME, SERVICE_TIME, SERVERS -> true;
      case CLASS -> namesClasses;
      case SERVICE_RATE, DEMAND -> false;
      case SERVICE_SCV -> anyButOne(stops.serviceScv());
      case DISCIPLINE -> Arrays.stream(stations.discipline()).anyMatch(d -> d != Discipline.FCFS);
      case SPEEDUP -> IntStream.range(0, stations.count()).anyMatch(stations::isLoadDependent);
      case COST -> anyButOne(stations.cost());
      case FLOW_MULTIPLIER -> anyButOne(stations.flowMultiplier());
      case VARIABILITY_FACTOR ->
          !Arrays.stream(stations.variabilityFactor()).allMatch(Double::isNaN);
      case ARRIVAL_RATE -> network.hasOpenChain();
      case ARRIVAL_SCV -> anyButOne(stops.arrivalScv());
      case VISITS ->
          network.classes().stream().anyMatch(owner -> owner.path() != FlatClass.Path.ROUTING);
      case POPULATION -> network.hasClosedChain();
      case THINK_TIME -> network.classes().stream().anyMatch(owner -> owner.thinkTime() > 0);
      case REFERENCE -> network.classes().stream().anyMatch(owner -> owner.referenceStop() >= 0);
      case TIME_UNIT -> network.timeUnit().isPresent();
      default -> throw new AssertionError(column);
    };
  }

  private static boolean anyButOne(double[] values) {
    return Arrays.stream(values).anyMatch(value -> value != 1);
  }

  private String cell(Column column, Row row) {
    int station = row.station();
    return switch (column) {
      case NAME -> Cells.escape(stations.names().get(station));
      case SERVICE_TIME -> serviceTime(row);
      case SERVERS -> stations.isDelay(station) ? "inf" : format(stations.servers()[station]);
      case SERVICE_SCV -> row.stop() < 0 ? "" : format(stops.serviceScv()[row.stop()]);
      case DISCIPLINE -> stations.discipline()[station].toString();
      case SPEEDUP ->
          Arrays.stream(stations.speedup()[station])
              .mapToObj(Numeral::format)
              .collect(joining(" "));
      case COST -> format(stations.cost()[station]);
      case FLOW_MULTIPLIER -> format(stations.flowMultiplier()[station]);
      case VARIABILITY_FACTOR -> formatOrBlank(stations.variabilityFactor()[station]);
      case TIME_UNIT -> station == 0 ? network.timeUnit().map(Units::symbol).orElse("") : "";
      default -> classCell(column, row);
    };
  }

  /** A station that nobody visits still needs a time; if it has none, any will do. */
  private String serviceTime(Row row) {
    if (row.stop() >= 0) {
      return format(stops.serviceTime()[row.stop()]);
    }
    double own = stations.serviceTime()[row.station()];
    return namesClasses && row.classIndex() >= 0 ? "" : format(Double.isNaN(own) ? 0 : own);
  }

  private String classCell(Column column, Row row) {
    if (row.classIndex() < 0 && namesClasses) {
      return "";
    }
    FlatClass owner = network.classes().get(Math.max(0, row.classIndex()));
    boolean first = row.station() == 0;
    boolean closed = first && owner.workload() == Workload.CLOSED;
    return switch (column) {
      case CLASS -> Cells.escape(owner.name());
      case ARRIVAL_RATE -> arrivalCell(owner, row, owner.arrivalRate(), stops.arrivalRate());
      case ARRIVAL_SCV -> arrivalCell(owner, row, owner.arrivalScv(), stops.arrivalScv());
      case VISITS ->
          owner.path() == FlatClass.Path.ROUTING
              ? ""
              : format(row.stop() < 0 ? 0 : stops.visits()[row.stop()]);
      case POPULATION -> closed ? format(owner.population()) : "";
      case THINK_TIME -> closed ? format(owner.thinkTime()) : "";
      case REFERENCE -> closed && owner.referenceStop() >= 0 ? name(owner.referenceStop()) : "";
      default -> throw new AssertionError(column);
    };
  }

  private String arrivalCell(FlatClass owner, Row row, double own, double[] byStop) {
    if (row.stop() >= 0 && outline.hasArrivals(row.stop())) {
      return format(byStop[row.stop()]);
    }
    boolean asWhole = owner.path() != FlatClass.Path.ROUTING || owner.arrivalRate() == 0;
    return row.station() == 0 && owner.workload() == Workload.OPEN && asWhole ? format(own) : "";
  }

  private static String formatOrBlank(double value) {
    return Double.isNaN(value) ? "" : format(value);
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
