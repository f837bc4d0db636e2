package io.queuenet.report.internal.output;

import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.ResourceResult;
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
 * @param operationExtras the same for an operation
 * @param resourceExtras the same for a resource
 */
public record ResultFields(
    Result result,
    IntFunction<Fields> stationExtras,
    IntFunction<Fields> classExtras,
    IntFunction<Fields> operationExtras,
    IntFunction<Fields> resourceExtras) {
  /** The version of every JSON document. Fields may be added without raising it. */
  public static final int FORMAT = 1;

  public ResultFields(Result result) {
    this(result, at -> new Fields(), at -> new Fields(), at -> new Fields(), at -> new Fields());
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

  /** Returns the name and means of a class of this network. */
  public static Fields of(ClassResult means, Network network) {
    return new Fields().put("name", means.name()).putAll(means(means, network));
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
    fields
        .putAll(more)
        .put("classes", lazily(result.classes().size(), this::classObject))
        .put("stations", stations());
    if (!result.operations().isEmpty()) {
      fields.put("operations", lazily(result.operations().size(), at -> operation("name", at)));
    }
    if (!result.resources().isEmpty()) {
      fields.put("resources", lazily(result.resources().size(), at -> resource("name", at)));
    }
    return fields;
  }

  public Iterable<Fields> stations() {
    return lazily(result.stations().size(), this::stationObject);
  }

  private List<String> columns(List<Fields> extraRows) {
    Set<String> columns = new LinkedHashSet<>(List.of("station", "class"));
    columns.addAll(stationMeans(0).flattened().keys());
    columns.addAll(classMeans(0).flattened().keys());
    if (!result.operations().isEmpty()) {
      columns.addAll(operation("operation", 0).flattened().keys());
    }
    if (!result.resources().isEmpty()) {
      columns.addAll(resource("resource", 0).flattened().keys());
    }
    extraRows.forEach(extra -> columns.addAll(extra.flattened().keys()));
    columns.addAll(List.of("method", "exact"));
    return List.copyOf(columns);
  }

  /**
   * Writes the stations, then each class at each station if there are several, then the classes,
   * the operations and the resources.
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
    for (int index = 0; index < result.operations().size(); index++) {
      csv.row(row().putAll(operation("operation", index)));
    }
    for (int index = 0; index < result.resources().size(); index++) {
      csv.row(row().putAll(resource("resource", index)));
    }
    extraRows.forEach(extra -> csv.row(row().putAll(extra)));
    csv.flush();
  }

  private static <T> Iterable<T> lazily(int count, IntFunction<T> element) {
    return () -> IntStream.range(0, count).mapToObj(element).iterator();
  }

  private Fields classObject(int index) {
    return new Fields().put("name", result.classes().get(index).name()).putAll(classMeans(index));
  }

  private Fields classMeans(int index) {
    return means(result.classes().get(index), result.network()).putAll(classExtras.apply(index));
  }

  private Fields operation(String nameKey, int index) {
    OperationResult means = result.operations().get(index);
    return new Fields()
        .put(nameKey, means.name())
        .putAll(means(means))
        .putAll(operationExtras.apply(index));
  }

  private Fields resource(String nameKey, int index) {
    ResourceResult means = result.resources().get(index);
    return new Fields()
        .put(nameKey, means.name())
        .put("units", means.units())
        .putAll(means(means, result.network()))
        .putAll(resourceExtras.apply(index));
  }

  private Fields stationObject(int index) {
    StationResult station = result.stations().get(index);
    return new Fields()
        .put("name", station.name())
        .putAll(stationMeans(index))
        .put(
            "classes",
            station.classes().stream().map(means -> of(means, result.network())).toList());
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
                    .putAll(means(means, result.network())))
        .toList();
  }

  private Fields classRow(int index) {
    return row().put("class", result.classes().get(index).name()).putAll(classMeans(index));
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
    FlatNetwork network = FlatNetwork.of(result.network());
    if (network.uses(Feature.REPLICAS)) {
      fields.put("replicas", network.stations().replicas(index));
    }
    for (Measure measure :
        isSystem(network) ? StationMeans.measuresOf(network) : List.<Measure>of()) {
      if (measure.compareTo(Measure.WAITING_TIME) > 0) {
        fields.put(measure.toString(), FlatResult.of(result).means().get(measure, index));
      }
    }
    station.arrivalScv().ifPresent(scv -> fields.put("arrivalScv", scv));
    station.departureScv().ifPresent(scv -> fields.put("departureScv", scv));
    return fields.putAll(stationExtras.apply(index));
  }

  /** Tells whether a network has buffers, operations or any other feature of real systems. */
  private static boolean isSystem(Network network) {
    return !ProductForm.SUPPORT.accepts(FlatNetwork.of(network));
  }

  /** Returns the means of an operation. */
  public static Fields means(OperationResult means) {
    return new Fields()
        .put("throughput", means.throughput())
        .put("responseTime", means.responseTime());
  }

  /** Returns the means of a resource of this network. */
  public static Fields means(ResourceResult means, Network network) {
    Fields fields =
        new Fields()
            .put("busyUnits", means.busyUnits())
            .put("utilization", means.utilization())
            .put("waiting", means.waiting())
            .put("waitingTime", means.waitingTime());
    return FlatNetwork.of(network).uses(Feature.RESOURCE_CAPACITY)
        ? fields.put("blockingProbability", means.blockingProbability())
        : fields;
  }

  /** Returns the means of a class of this network, with its losses if the network is a system. */
  public static Fields means(ClassResult means, Network network) {
    return isSystem(network)
        ? means(means).put("lossProbability", means.lossProbability())
        : means(means);
  }

  /** Returns the means that every class has. */
  public static Fields means(ClassResult means) {
    return new Fields()
        .put("throughput", means.throughput())
        .put("responseTime", means.responseTime())
        .put("customers", means.customers());
  }
}
