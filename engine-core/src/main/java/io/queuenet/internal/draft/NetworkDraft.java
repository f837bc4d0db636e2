package io.queuenet.internal.draft;

import io.queuenet.error.Problem;
import io.queuenet.internal.Problems;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.Operations;
import io.queuenet.model.Warning;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A model as it is being given, by a builder or a file reader. Nothing is checked until {@link
 * #build()}, which reports all the problems together.
 *
 * <p>Paths refer to stations and operations by symbol, a number handed out at a name's first
 * mention, so that a station may be declared after it is used. In a numbered draft a symbol is the
 * station's index.
 */
public sealed class NetworkDraft permits EditedDraft {
  private final boolean numbered;
  private final boolean edits;
  StationDrafts stations;
  private final List<String> stationNames = new ArrayList<>();
  // Unlike open addressing, this map stays fast when a file's names share a hash code.
  private final Map<String, Integer> symbols = new HashMap<>();
  private final List<String> symbolNames = new ArrayList<>();
  private final IntArrayList stationOfSymbol = new IntArrayList();
  private final IntArrayList operationOfSymbol = new IntArrayList();
  List<OperationDraft> operations = new ArrayList<>();
  private final List<ResourceDraft> resources = new ArrayList<>();
  List<ClassDraft> classes = new ArrayList<>();
  private final List<StationProblem> earlyProblems = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private Optional<String> name = Optional.empty();
  private Optional<TimeUnit> timeUnit = Optional.empty();

  private record StationProblem(Problem problem, String station) {}

  public NetworkDraft() {
    this(false, false);
  }

  NetworkDraft(boolean numbered, boolean edits) {
    this.edits = edits;
    this.stations = new StationDrafts(edits);
    this.numbered = numbered;
  }

  /** Starts a draft with all its stations, known by index alone. */
  public static NetworkDraft numbered(int stationCount) {
    NetworkDraft draft = new NetworkDraft(true, false);
    for (int i = 0; i < stationCount; i++) {
      draft.stations.add();
    }
    return draft;
  }

  /**
   * Starts a changed copy of a network. It has all the names, each node's symbol is its index, and
   * {@link #build()} adds the settings that were not given anew.
   */
  public static NetworkDraft editing(FlatNetwork original) {
    return new EditedDraft(original);
  }

  /** Returns the index of a station of the network being edited, or else declares it. */
  public int editStation(String stationName) {
    return addStation(stationName);
  }

  /** Returns the draft of a class of the network being edited, or else declares it. */
  public ClassDraft editClass(String className) {
    return addClass(className);
  }

  /** Returns the draft of an operation of the network being edited, or else declares it. */
  public OperationDraft editOperation(String operationName) {
    return addOperation(operationName);
  }

  /** Returns the draft of a resource of the network being edited, or else declares it. */
  public ResourceDraft editResource(String resourceName) {
    return addResource(resourceName);
  }

  public void name(String title) {
    name = Optional.of(title);
  }

  public void timeUnit(TimeUnit unit) {
    timeUnit = Optional.of(unit);
  }

  /** Adds a warning that the network and all its results will carry. */
  public void warn(Warning warning) {
    warnings.add(warning);
  }

  public StationDrafts stations() {
    return stations;
  }

  /** Declares a station and returns its index. */
  public int addStation(String stationName) {
    Objects.requireNonNull(stationName, "station");
    int station = addStation();
    nameStation(station, stationName);
    return station;
  }

  /** Declares a station that is {@linkplain #nameStation named} later, and returns its index. */
  public int addStation() {
    stationNames.add("");
    return stations.add();
  }

  public void nameStation(int station, String stationName) {
    int symbol = stationSymbol(stationName);
    stationNames.set(station, symbolNames.get(symbol));
    if (stationName.isBlank()) {
      reject(station, "", "station " + (station + 1) + " has no name");
    } else if (stationOfSymbol.getInt(symbol) >= 0) {
      reject(station, "", "two stations have this name");
    }
    stationOfSymbol.set(symbol, station);
  }

  /** Returns a view of the names declared so far; none in a numbered draft. */
  public List<String> stationNames() {
    return Collections.unmodifiableList(stationNames);
  }

  public boolean hasStation(String stationName) {
    int symbol = symbols.getOrDefault(stationName, -1);
    return symbol >= 0 && station(symbol) >= 0;
  }

  public List<String> classNames() {
    return classes.stream().map(draft -> draft.name).toList();
  }

  public List<String> operationNames() {
    return operations.stream().map(PathDraft::name).toList();
  }

  public List<String> resourceNames() {
    return resources.stream().map(draft -> draft.name).toList();
  }

  public int classCount() {
    return classes.size();
  }

  /** Returns the symbol by which classes refer to a station, declared yet or not. */
  public int stationSymbol(String stationName) {
    int symbol = symbols.getOrDefault(Objects.requireNonNull(stationName, "station"), -1);
    if (symbol < 0) {
      symbol = symbolNames.size();
      symbols.put(stationName, symbol);
      symbolNames.add(stationName);
      stationOfSymbol.add(-1);
      operationOfSymbol.add(-1);
    }
    return symbol;
  }

  public ClassDraft addClass(String className) {
    ClassDraft added = new ClassDraft(Objects.requireNonNull(className, "className"), edits);
    classes.add(added);
    return added;
  }

  public OperationDraft addOperation(String operationName) {
    OperationDraft added = addOperation();
    nameLastOperation(operationName);
    return added;
  }

  /** Declares an operation that is {@linkplain #nameLastOperation named} before the next. */
  public OperationDraft addOperation() {
    operations.add(new OperationDraft());
    return operations.get(operations.size() - 1);
  }

  public void nameLastOperation(String operationName) {
    int symbol = stationSymbol(operationName);
    operations.get(operations.size() - 1).name = symbolNames.get(symbol);
    operationOfSymbol.set(symbol, operations.size() - 1);
  }

  public ResourceDraft addResource(String resourceName) {
    ResourceDraft added = new ResourceDraft(Objects.requireNonNull(resourceName, "resource"));
    resources.add(added);
    return added;
  }

  /** Returns the symbols of some stations or operations. */
  public int[] symbols(String... names) {
    return Arrays.stream(names).mapToInt(this::stationSymbol).toArray();
  }

  /** Returns the service time for a rate. A bad rate is reported under its own key. */
  public double timeOfRate(int station, double rate) {
    if (Range.POSITIVE.contains(rate)) {
      return 1 / rate;
    }
    reject(station, ".serviceRate", Range.POSITIVE.complaint(rate));
    return 1;
  }

  private void reject(int station, String key, String cause) {
    if (earlyProblems.size() <= Problems.CAP) {
      String stationName = numbered ? "s" + station : stationNames.get(station);
      String place = stationName.isBlank() ? "stations" : "stations." + stationName + key;
      earlyProblems.add(new StationProblem(new Problem(place, cause), stationName));
    }
  }

  /** Returns the index of the station behind a symbol, or -1 if it has not been declared. */
  public int station(int symbol) {
    return numbered ? symbol : stationOfSymbol.getInt(symbol);
  }

  int operation(int symbol) {
    return numbered ? -1 : operationOfSymbol.getInt(symbol);
  }

  /** Returns the {@linkplain Operations node} behind a symbol, or -1, once all are declared. */
  int node(int symbol) {
    return operation(symbol) < 0 ? station(symbol) : stations.count() + operation(symbol);
  }

  String nodeName(int node) {
    if (node >= stations.count()) {
      return operations.get(node - stations.count()).name;
    }
    return numbered ? "s" + node : stationNames.get(node);
  }

  List<OperationDraft> operations() {
    return operations;
  }

  List<ResourceDraft> resources() {
    return resources;
  }

  String symbolName(int symbol) {
    return numbered ? "s" + symbol : symbolNames.get(symbol);
  }

  List<ClassDraft> classes() {
    return classes;
  }

  /** Checks the draft and copies it into a network. The draft is left as it was. */
  public FlatNetwork build() {
    Names names = numbered ? Names.numbered(stations.count()) : Names.of(stationNames);
    return new Assembly(this, names, warnings).build(name, timeUnit);
  }

  void reportEarlyProblems(Problems problems) {
    for (StationProblem early : earlyProblems) {
      problems.add(early.problem().place(), early.problem().cause(), early.station());
    }
  }
}
