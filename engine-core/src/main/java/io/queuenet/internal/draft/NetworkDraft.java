package io.queuenet.internal.draft;

import io.queuenet.error.Problem;
import io.queuenet.internal.Problems;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.Rules;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.Transitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A model as it is being given, by a builder or a file reader. Nothing is checked until {@link
 * #build()}, which reports all the problems together.
 *
 * <p>Classes refer to stations by symbol, a number handed out at a name's first mention, so that a
 * station may be declared after it is used. In a numbered draft a symbol is the station's index.
 */
public final class NetworkDraft {
  private final boolean numbered;
  private final @Nullable FlatNetwork original;
  private StationDrafts stations = new StationDrafts();
  private final List<String> stationNames = new ArrayList<>();
  // Unlike open addressing, this map stays fast when a file's names share a hash code.
  private final Map<String, Integer> symbols = new HashMap<>();
  private final List<String> symbolNames = new ArrayList<>();
  private final IntArrayList stationOfSymbol = new IntArrayList();
  private List<ClassDraft> classes = new ArrayList<>();
  private final List<StationProblem> earlyProblems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Optional<String> name = Optional.empty();
  private Optional<TimeUnit> timeUnit = Optional.empty();

  private record StationProblem(Problem problem, String station) {}

  public NetworkDraft() {
    this(false, null);
  }

  private NetworkDraft(boolean numbered, @Nullable FlatNetwork original) {
    this.original = original;
    this.numbered = numbered;
  }

  /** Starts a draft with all its stations, known by index alone. */
  public static NetworkDraft numbered(int stationCount) {
    NetworkDraft draft = new NetworkDraft(true, null);
    for (int i = 0; i < stationCount; i++) {
      draft.stations.add();
    }
    return draft;
  }

  /**
   * Starts a changed copy of a network. It has the stations and classes, each station's symbol is
   * its index, and {@link #build()} adds the settings that were not given anew.
   */
  public static NetworkDraft editing(FlatNetwork original) {
    NetworkDraft draft = new NetworkDraft(false, original);
    draft.name = original.name();
    draft.timeUnit = original.timeUnit();
    draft.warnings.addAll(original.warnings());
    original.stationNames().forEach(draft::addStation);
    original.classNames().forEach(draft::addClass);
    return draft;
  }

  /** Returns the index of a station of the network being edited, or else declares it. */
  public int editStation(String stationName) {
    int index = original == null ? -1 : original.stations().names().find(stationName);
    return index >= 0 ? index : addStation(stationName);
  }

  /** Returns the draft of a class of the network being edited, or else declares it. */
  public ClassDraft editClass(String className) {
    int index = original == null ? -1 : original.classNames().find(className);
    return index >= 0 ? classes.get(index) : addClass(className);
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
    if (original == null) {
      return layOut();
    }
    StationDrafts editedStations = stations;
    List<ClassDraft> editedClasses = classes;
    try {
      Inheritance inheritance = new Inheritance(original);
      stations = inheritance.complete(editedStations);
      classes = new ArrayList<>(editedClasses);
      for (int index = 0; index < original.classes().size(); index++) {
        classes.set(index, inheritance.complete(index, editedClasses.get(index)));
      }
      return layOut();
    } finally {
      stations = editedStations;
      classes = editedClasses;
    }
  }

  private FlatNetwork layOut() {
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
    FlatNetwork network =
        new FlatNetwork(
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
    BitSet all = new BitSet();
    all.set(0, table.count());
    Rules.check(network, all, problems);
    problems.throwIfAny();
    return network;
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
