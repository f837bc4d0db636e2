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
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.UnusedService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Lays out the stops of a checked draft, with their service times, arrivals and visits. */
final class StopLayout implements RoutingLayout.Rows {
  private final NetworkDraft network;
  private final StationTable stations;
  private final Operations operations;
  private final Names classNames;
  private final List<Chain> chains;
  private final Problems problems;
  private final int[] classStart;
  private final int[] station;
  private final BitSet indirect;
  private final BitSet untimed;
  private final StopTable stops;
  private final List<FlatClass> classes = new ArrayList<>();

  StopLayout(
      NetworkDraft network,
      StationTable stations,
      Operations operations,
      Names classNames,
      List<Chain> chains,
      Problems problems) {
    this.network = network;
    this.stations = stations;
    this.operations = operations;
    this.classNames = classNames;
    this.chains = chains;
    this.problems = problems;
    StopFinder finder = new StopFinder(network, stations, operations, classNames);
    this.station = finder.findStations();
    this.classStart = finder.classStart;
    this.indirect = finder.indirect;
    this.untimed = finder.untimed;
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
                        if (row(ownerNamed(className), at) < 0) {
                          unused.add(
                              new UnusedService(attribute, at, ownerNamed(className), value));
                        }
                      }));
    }
    return List.copyOf(unused);
  }

  @Override
  public List<? extends PathDraft> owners() {
    return network.classes();
  }

  @Override
  public int count() {
    return station.length;
  }

  @Override
  public int owner(int stop) {
    return stops.classIndex()[stop];
  }

  @Override
  public int node(int stop) {
    return station[stop];
  }

  @Override
  public int ownerNamed(String name) {
    return classNames.find(name);
  }

  @Override
  public boolean mustMoveOn(int stop) {
    FlatClass owner = classes.get(stops.classIndex()[stop]);
    return !indirect.get(stop)
        && owner.path() == Path.ROUTING
        && chains.get(owner.chain()).closed();
  }

  @Override
  public int row(int classIndex, int at) {
    int first = classStart[classIndex];
    int end = classStart[classIndex + 1];
    return end - first == stations.count() + operations.count()
        ? first + at
        : Arrays.binarySearch(station, first, end, at);
  }

  private StopTable layOut() {
    int count = station.length;
    int[] stationStart = new int[stations.count() + operations.count() + 1];
    for (int at : station) {
      stationStart[at + 1]++;
    }
    for (int at = 0; at + 1 < stationStart.length; at++) {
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
    return new StopTable(station, classIndex, stationStart, byStation, indirect, columns);
  }

  private boolean isGiven(Attribute attribute) {
    for (ClassDraft draft : network.classes()) {
      if (draft.has(attribute)
          || draft.byStation(attribute).size() > 0
          || (attribute == Attribute.VISITS && draft.hasRoute())) {
        return true;
      }
    }
    return attribute == Attribute.SERVICE_TIME || network.stations().isGiven(attribute);
  }

  /** Starts from the station's or the class's value, and puts in those given for one stop. */
  private double[] column(Attribute attribute) {
    double[] byStop = new double[station.length];
    if (attribute.level() == Level.SERVICE) {
      double[] own = stations.get(attribute);
      double atOperation = attribute == Attribute.SERVICE_TIME ? 0 : attribute.defaultValue();
      Arrays.setAll(byStop, stop -> station[stop] < own.length ? own[station[stop]] : atOperation);
    }
    for (int index = 0; index < classNames.size(); index++) {
      ClassDraft draft = network.classes().get(index);
      if (attribute.level() == Level.SERVICE) {
        scatter(index, network.stations().ofClass(attribute, draft.name), at -> at, byStop);
      } else {
        Arrays.fill(byStop, classStart[index], classStart[index + 1], draft.get(attribute));
        scatter(index, draft.byStation(attribute), network::node, byStop);
      }
      for (int step = 0; attribute == Attribute.VISITS && step < draft.route.length; step++) {
        byStop[row(index, network.node(draft.route[step]))]++;
      }
    }
    return byStop;
  }

  private void checkTimes(int index) {
    String name = classNames.get(index);
    for (int stop = classStart[index]; stop < classStart[index + 1]; stop++) {
      if (Double.isNaN(stops.serviceTime()[stop]) && !untimed.get(stop)) {
        stations.reject(
            station[stop],
            Attribute.SERVICE_TIME,
            "has no time for class '" + name + "', which goes there",
            problems);
      }
    }
  }

  private FlatClass toClass(int index, int chain) {
    ClassDraft draft = network.classes().get(index);
    int first = classStart[index];
    int end = classStart[index + 1];
    int[] route = new int[draft.route.length];
    Arrays.setAll(route, step -> row(index, network.node(draft.route[step])));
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
      return indirect.nextClearBit(classStart[index]);
    }
    int at = network.node(draft.reference.getAsInt());
    int stop = row(index, at);
    if (stop < 0 || indirect.get(stop)) {
      String name = network.nodeName(at);
      problems.add(
          draft.place("reference"),
          stop < 0
              ? "the class never visits '" + name + "'"
              : "'" + name + "' is not in the class's own routing",
          name);
    }
    return stop;
  }

  private void scatter(int index, Entries entries, IntUnaryOperator stationOfKey, double[] byStop) {
    entries.forEach(
        (key, value) -> {
          int stop = row(index, stationOfKey.applyAsInt(key));
          if (stop >= 0) {
            byStop[stop] = value;
          }
        });
  }
}
