package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.UnusedService;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Numbers the stops of a checked draft, and fills in their service times, arrivals and visits. */
final class StopLayout {
  private final NetworkDraft network;
  private final StationTable stations;
  private final Names classNames;
  private final List<Chain> chains;
  private final Problems problems;
  private final int[] classStart;
  private final int[] station;
  private final StopTable stops;
  private final List<FlatClass> classes = new ArrayList<>();

  StopLayout(
      NetworkDraft network,
      StationTable stations,
      Names classNames,
      List<Chain> chains,
      Problems problems) {
    this.network = network;
    this.stations = stations;
    this.classNames = classNames;
    this.chains = chains;
    this.problems = problems;
    this.classStart = new int[classNames.size() + 1];
    this.station = findStations();
    this.stops = layOut();
    int[] chainOfClass = new int[classNames.size()];
    for (int chain = 0; chain < chains.size(); chain++) {
      for (int member : chains.get(chain).classes()) {
        chainOfClass[member] = chain;
      }
    }
    for (int index = 0; index < classNames.size(); index++) {
      checkTimes(index);
      classes.add(toClass(index, chainOfClass[index]));
    }
  }

  StopTable stops() {
    return stops;
  }

  List<FlatClass> classes() {
    return List.copyOf(classes);
  }

  List<UnusedService> unusedService() {
    List<UnusedService> unused = new ArrayList<>();
    for (Attribute attribute : StopTable.ATTRIBUTES) {
      network
          .stations()
          .byClass(attribute)
          .forEach(
              (className, entries) ->
                  entries.forEach(
                      (at, value) -> {
                        if (stop(classIndex(className), at) < 0) {
                          unused.add(
                              new UnusedService(attribute, at, classIndex(className), value));
                        }
                      }));
    }
    return List.copyOf(unused);
  }

  int classIndex(String name) {
    return classNames.find(name);
  }

  String className(int stop) {
    return classNames.get(stops.classIndex()[stop]);
  }

  String stationName(int stop) {
    return stations.names().get(stops.station()[stop]);
  }

  /** Tells whether a stop's customers are routed and can never leave. */
  boolean mustMoveOn(int stop) {
    FlatClass owner = classes.get(stops.classIndex()[stop]);
    return owner.path() == Path.ROUTING && chains.get(owner.chain()).closed();
  }

  /** Returns a class's stop at a station, or a negative number. */
  int stop(int classIndex, int at) {
    int first = classStart[classIndex];
    int end = classStart[classIndex + 1];
    return end - first == stations.count()
        ? first + at
        : Arrays.binarySearch(station, first, end, at);
  }

  private int[] findStations() {
    List<ClassDraft> drafts = network.classes();
    IntArrayList[] switchedTo = new IntArrayList[drafts.size()];
    Arrays.setAll(switchedTo, unused -> new IntArrayList());
    for (ClassDraft draft : drafts) {
      for (ClassDraft.Switch change : draft.switches) {
        if (change.probability() > 0) {
          switchedTo[classIndex(change.newClass())].add(network.station(change.to()));
        }
      }
    }
    IntArrayList found = new IntArrayList();
    BitSet visited = new BitSet(stations.count());
    for (int index = 0; index < drafts.size(); index++) {
      visited.clear();
      switchedTo[index].forEach(visited::set);
      markStations(drafts.get(index), visited);
      visited.stream().forEach(found::add);
      classStart[index + 1] = found.size();
    }
    return found.toIntArray();
  }

  private void markStations(ClassDraft draft, BitSet visited) {
    BitSet timed = new BitSet();
    serviceOf(Attribute.SERVICE_TIME, draft).forEach((at, time) -> timed.set(at));
    for (Attribute attribute : List.of(Attribute.ARRIVALS, Attribute.VISITS)) {
      draft
          .byStation(attribute)
          .forEach(
              (symbol, value) -> {
                int at = network.station(symbol);
                // A zero keeps its stop where it can, so that a what-if may raise it.
                if (value > 0 || timed.get(at) || !Double.isNaN(stations.serviceTime()[at])) {
                  visited.set(at);
                }
              });
    }
    for (int symbol : draft.route) {
      visited.set(network.station(symbol));
    }
    for (int move = 0; move < draft.moveSources.size(); move++) {
      if (draft.moveTargets.value(move) > 0) {
        visited.set(network.station(draft.moveSources.getInt(move)));
        visited.set(network.station(draft.moveTargets.key(move)));
      }
    }
    for (ClassDraft.Switch change : draft.switches) {
      if (change.probability() > 0) {
        visited.set(network.station(change.from()));
      }
    }
  }

  private StopTable layOut() {
    int count = station.length;
    int[] stationStart = new int[stations.count() + 1];
    for (int at : station) {
      stationStart[at + 1]++;
    }
    for (int at = 0; at < stations.count(); at++) {
      stationStart[at + 1] += stationStart[at];
    }
    int[] next = stationStart.clone();
    int[] byStation = new int[count];
    for (int stop = 0; stop < count; stop++) {
      byStation[next[station[stop]]++] = stop;
    }
    int[] classIndex = new int[count];
    for (int index = 0; index < classNames.size(); index++) {
      Arrays.fill(classIndex, classStart[index], classStart[index + 1], index);
    }
    Columns columns =
        Columns.of(StopTable.ATTRIBUTES, count, at -> isGiven(at) ? column(at) : null);
    return new StopTable(station, classIndex, stationStart, byStation, columns);
  }

  private boolean isGiven(Attribute attribute) {
    for (ClassDraft draft : network.classes()) {
      if (draft.has(attribute)
          || draft.byStation(attribute).size() > 0
          || (attribute == Attribute.VISITS && draft.hasRoute())) {
        return true;
      }
    }
    return network.stations().isGiven(attribute);
  }

  /** Starts from the station's or the class's value, and puts in those given for one stop. */
  private double[] column(Attribute attribute) {
    double[] byStop =
        attribute.level() == Level.SERVICE
            ? Columns.select(stations.get(attribute), station)
            : new double[station.length];
    for (int index = 0; index < classNames.size(); index++) {
      ClassDraft draft = network.classes().get(index);
      if (attribute.level() == Level.SERVICE) {
        scatter(index, serviceOf(attribute, draft), at -> at, byStop);
      } else {
        Arrays.fill(byStop, classStart[index], classStart[index + 1], draft.get(attribute));
        scatter(index, draft.byStation(attribute), network::station, byStop);
      }
      for (int step = 0; attribute == Attribute.VISITS && step < draft.route.length; step++) {
        byStop[stop(index, network.station(draft.route[step]))]++;
      }
    }
    return byStop;
  }

  private Entries serviceOf(Attribute attribute, ClassDraft draft) {
    return network.stations().byClass(attribute).getOrDefault(draft.name, new Entries());
  }

  private void checkTimes(int index) {
    String name = classNames.get(index);
    for (int stop = classStart[index]; stop < classStart[index + 1]; stop++) {
      if (Double.isNaN(stops.serviceTime()[stop])) {
        reject(stop, "serviceTime", "has no time for class '" + name + "', which goes there");
      }
    }
  }

  private FlatClass toClass(int index, int chain) {
    ClassDraft draft = network.classes().get(index);
    int first = classStart[index];
    int end = classStart[index + 1];
    int[] route = new int[draft.route.length];
    Arrays.setAll(route, step -> stop(index, network.station(draft.route[step])));
    double[] values = FlatClass.ATTRIBUTES.stream().mapToDouble(draft::get).toArray();
    int reference = referenceStop(index, draft);
    FlatClass flat =
        new FlatClass(
            draft.name,
            draft.workload(),
            draft.path(),
            chain,
            first,
            end,
            reference,
            route,
            values);
    return draft.hasArrivals
        ? flat.with(Attribute.ARRIVAL_RATE, Arrays.stream(stops.arrivalRate(), first, end).sum())
        : flat;
  }

  private int referenceStop(int index, ClassDraft draft) {
    if (draft.workload() != Workload.CLOSED || draft.path() != Path.ROUTING) {
      return -1;
    }
    if (classStart[index] == classStart[index + 1]) {
      problems.add(draft.place("routing"), "has no move with a probability above 0");
      return -1;
    }
    if (draft.reference.isEmpty()) {
      return classStart[index];
    }
    int at = network.station(draft.reference.getAsInt());
    int stop = stop(index, at);
    if (stop < 0) {
      String name = stations.names().get(at);
      problems.add(draft.place("reference"), "the class never visits '" + name + "'", name);
    }
    return stop;
  }

  private void scatter(int index, Entries entries, IntUnaryOperator stationOfKey, double[] byStop) {
    entries.forEach(
        (key, value) -> {
          int stop = stop(index, stationOfKey.applyAsInt(key));
          if (stop >= 0) {
            byStop[stop] = value;
          }
        });
  }

  private void reject(int stop, String key, String cause) {
    problems.add("stations." + stationName(stop) + "." + key, cause, stationName(stop));
  }
}
