package io.queuenet.internal.draft;

import io.queuenet.error.Problem;
import io.queuenet.internal.Problems;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.Transitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * A model as it is being given, by a builder or a file reader. Nothing is checked until {@link
 * #build()}, which reports all the problems together.
 *
 * <p>Classes refer to stations by symbol, a number handed out at a name's first mention, so that a
 * station may be declared after it is used. In a numbered draft a symbol is the station's index.
 */
public final class NetworkDraft {
  private final boolean numbered;
  private final StationDrafts stations = new StationDrafts();
  private final List<String> stationNames = new ArrayList<>();
  // Unlike open addressing, this map stays fast when a file's names share a hash code.
  private final Map<String, Integer> symbols = new HashMap<>();
  private final List<String> symbolNames = new ArrayList<>();
  private final IntArrayList stationOfSymbol = new IntArrayList();
  private final List<ClassDraft> classes = new ArrayList<>();
  final Map<String, Entries> classServiceTimes = new LinkedHashMap<>();
  final Map<String, Entries> classServiceScvs = new LinkedHashMap<>();
  private final List<StationProblem> earlyProblems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Optional<String> name = Optional.empty();
  private Optional<TimeUnit> timeUnit = Optional.empty();

  private record StationProblem(Problem problem, String station) {}

  public NetworkDraft() {
    this(false);
  }

  private NetworkDraft(boolean numbered) {
    this.numbered = numbered;
  }

  /** Starts a draft with all its stations, known by index alone. */
  public static NetworkDraft numbered(int stationCount) {
    NetworkDraft draft = new NetworkDraft(true);
    for (int i = 0; i < stationCount; i++) {
      draft.stations.add();
    }
    return draft;
  }

  public void name(String title) {
    name = Optional.of(title);
  }

  public void timeUnit(TimeUnit unit) {
    timeUnit = Optional.of(unit);
  }

  /** Adds a warning that the network and all its results will carry. */
  public void warn(String warning) {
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
    }
    return symbol;
  }

  public ClassDraft addClass(String className) {
    ClassDraft added = new ClassDraft(Objects.requireNonNull(className, "className"));
    classes.add(added);
    return added;
  }

  public void classServiceTime(int station, String className, double time) {
    stations.markTimesByClass(station);
    entriesOf(classServiceTimes, className).add(station, time);
  }

  public void classServiceScv(int station, String className, double scv) {
    entriesOf(classServiceScvs, className).add(station, scv);
  }

  private static Entries entriesOf(Map<String, Entries> byClass, String className) {
    return byClass.computeIfAbsent(
        Objects.requireNonNull(className, "className"), unused -> new Entries());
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

  String symbolName(int symbol) {
    return numbered ? "s" + symbol : symbolNames.get(symbol);
  }

  List<ClassDraft> classes() {
    return classes;
  }

  /** Checks the draft and copies it into a network. The draft is left as it was. */
  public FlatNetwork build() {
    Problems problems = new Problems();
    checkOutline(problems);
    Names names = numbered ? Names.numbered(stations.count()) : Names.of(stationNames);
    Names classNames = Names.of(classNames());
    StationTable table = stations.toTable(names, problems);
    new ClassChecks(this, names, classNames, problems).checkAll();
    if (!problems.isEmpty()) {
      RoutingLayout.checkSumsAlone(this, problems);
    }
    problems.throwIfAny();

    List<Chain> chains = ChainFinder.find(classes, classNames, problems);
    StopLayout layout = new StopLayout(this, table, classNames, chains, problems);
    List<String> allWarnings = new ArrayList<>(warnings);
    Transitions routing = new RoutingLayout(this, layout, problems).toTransitions(allWarnings);
    problems.throwIfAny();
    return new FlatNetwork(
        name,
        timeUnit,
        table,
        classNames,
        layout.classes(),
        chains,
        layout.stops(),
        routing,
        layout.unusedService(),
        List.copyOf(allWarnings));
  }

  private void checkOutline(Problems problems) {
    if (timeUnit.equals(Optional.of(TimeUnit.NANOSECONDS))) {
      problems.add("timeUnit", "must be from microseconds to days");
    }
    if (stations.count() == 0) {
      problems.add("stations", "the model needs at least one station");
    }
    if (classes.isEmpty()) {
      problems.add("classes", "the model needs at least one class of customers");
    }
    for (StationProblem early : earlyProblems) {
      problems.add(early.problem().place(), early.problem().cause(), early.station());
    }
    Set<String> seen = new HashSet<>();
    for (ClassDraft draft : classes) {
      if (draft.name.isBlank()) {
        problems.add("classes", "a class has no name");
      } else if (!seen.add(draft.name)) {
        problems.add(draft.place(""), "two classes have this name");
      }
    }
  }
}
