package io.queuenet.report.internal.output;

import io.queuenet.internal.WarningCode;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A result as JSON fields and CSV rows. Stations are laid out one at a time, as they are written.
 *
 * @param stationExtras more fields for a station, by index, with the same keys for all
 * @param classExtras more fields for a class, by index, with the same keys for all
 */
public record ResultFields(
    Result result, IntFunction<Fields> stationExtras, IntFunction<Fields> classExtras) {
  /** The version of every JSON document. Fields may be added without raising it. */
  public static final int FORMAT = 1;

  public ResultFields(Result result) {
    this(result, station -> new Fields(), index -> new Fields());
  }

  /** Returns the fields that open a JSON document about this network. */
  public static Fields heading(Network network) {
    Fields fields = new Fields().put("format", FORMAT);
    network.name().ifPresent(name -> fields.put("name", name));
    if (network.timeUnit().isPresent()) {
      fields.put("timeUnit", Figures.unit(network));
    }
    return fields;
  }

  /** Returns a class's name and means. */
  public static Fields of(ClassResult means) {
    return new Fields().put("name", means.name()).putAll(means(means));
  }

  /** Returns warnings as texts, and again with their codes and stations. */
  public static Fields warnings(List<Warning> warnings) {
    return new Fields()
        .put("warnings", WarningCode.texts(warnings))
        .put(
            "codedWarnings",
            Fields.each(
                warnings,
                warning ->
                    new Fields()
                        .put("code", warning.code())
                        .put("text", warning.text())
                        .put("stations", warning.stations())));
  }

  public Fields document() {
    return document(result.codedWarnings(), new Fields());
  }

  /** Returns the JSON document with these warnings, and more fields ahead of its long lists. */
  public Fields document(List<Warning> warnings, Fields more) {
    Fields fields =
        heading(result.network())
            .put("method", result.method())
            .put("exact", result.exact())
            .putAll(warnings(warnings))
            .put("bottleneck", result.bottleneck().orElse(null));
    result
        .convergence()
        .ifPresent(
            end -> fields.put("iterations", end.iterations()).put("residual", end.residual()));
    return fields
        .putAll(more)
        .put("classes", lazily(result.classes().size(), this::classObject))
        .put("stations", stations());
  }

  public Iterable<Fields> stations() {
    return lazily(result.stations().size(), this::stationObject);
  }

  private List<String> columns(List<Fields> extraRows) {
    Set<String> columns = new LinkedHashSet<>(List.of("station", "class"));
    columns.addAll(stationMeans(0).flattened().keys());
    columns.addAll(classExtras.apply(0).flattened().keys());
    extraRows.forEach(extra -> columns.addAll(extra.flattened().keys()));
    columns.addAll(List.of("method", "exact"));
    return List.copyOf(columns);
  }

  /**
   * Writes the stations, then each class at each station if there are several, then the classes.
   */
  public void writeCsv(List<Fields> extraRows, Writer out) {
    CsvOutput csv = new CsvOutput(columns(extraRows), out);
    int stations = result.stations().size();
    int classes = result.classes().size();
    for (int index = 0; index < stations; index++) {
      csv.row(stationRow(index));
    }
    for (int index = 0; index < stations && classes > 1; index++) {
      stationClassRows(index).forEach(csv::row);
    }
    for (int index = 0; index < classes; index++) {
      csv.row(classRow(index));
    }
    extraRows.forEach(extra -> csv.row(row().putAll(extra)));
    csv.flush();
  }

  private static <T> Iterable<T> lazily(int count, IntFunction<T> element) {
    return () -> IntStream.range(0, count).mapToObj(element).iterator();
  }

  private Fields classObject(int index) {
    return of(result.classes().get(index)).putAll(classExtras.apply(index));
  }

  private Fields stationObject(int index) {
    StationResult station = result.stations().get(index);
    return new Fields()
        .put("name", station.name())
        .putAll(stationMeans(index))
        .put("classes", station.classes().stream().map(ResultFields::of).toList());
  }

  private Fields stationRow(int index) {
    return row().put("station", result.stations().get(index).name()).putAll(stationMeans(index));
  }

  private List<Fields> stationClassRows(int index) {
    StationResult station = result.stations().get(index);
    return station.classes().stream()
        .map(
            means ->
                row()
                    .put("station", station.name())
                    .put("class", means.name())
                    .putAll(means(means)))
        .toList();
  }

  private Fields classRow(int index) {
    ClassResult means = result.classes().get(index);
    return row().put("class", means.name()).putAll(means(means)).putAll(classExtras.apply(index));
  }

  private Fields row() {
    return new Fields().put("method", result.method()).put("exact", result.exact());
  }

  /** Returns the means of a station. */
  public static Fields means(StationResult station) {
    boolean delay = station.servers() == Network.INFINITE_SERVERS;
    return new Fields()
        .put("throughput", station.throughput())
        .put("utilization", delay ? null : station.utilization())
        .put("busyServers", station.busyServers())
        .put("customers", station.customers())
        .put("waiting", station.waiting())
        .put("responseTime", station.responseTime())
        .put("waitingTime", station.waitingTime());
  }

  private Fields stationMeans(int index) {
    StationResult station = result.stations().get(index);
    Fields fields =
        new Fields().put("servers", Figures.servers(station.servers())).putAll(means(station));
    station.arrivalScv().ifPresent(scv -> fields.put("arrivalScv", scv));
    station.departureScv().ifPresent(scv -> fields.put("departureScv", scv));
    return fields.putAll(stationExtras.apply(index));
  }

  /** Returns the means of a class. */
  public static Fields means(ClassResult means) {
    return new Fields()
        .put("throughput", means.throughput())
        .put("responseTime", means.responseTime())
        .put("customers", means.customers());
  }
}
