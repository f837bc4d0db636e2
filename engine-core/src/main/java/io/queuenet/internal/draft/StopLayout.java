package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.model.Chain;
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
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the stops of a checked draft, and fills in their service times, arrivals and visits. */
final class StopLayout {
  private final NetworkDraft network;
  private final StationTable stations;
  private final Names classNames;
  private final List<Chain> chains;
  private final Problems problems;
  private final int[] classStart;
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
    this.stops = allocate(findStations());
    int[] chainOfClass = new int[classNames.size()];
    for (int chain = 0; chain < chains.size(); chain++) {
      for (int member : chains.get(chain).classes()) {
        chainOfClass[member] = chain;
      }
    }
    for (int index = 0; index < classNames.size(); index++) {
      fillService(index);
      classes.add(fillWork(index, chainOfClass[index]));
    }
  }

  StopTable stops() {
    return stops;
  }

  List<FlatClass> classes() {
    return List.copyOf(classes);
  }

  UnusedService unusedService() {
    return new UnusedService(unused(network.classServiceTimes), unused(network.classServiceScvs));
  }

  private List<UnusedService.Value> unused(Map<String, Entries> byClass) {
    List<UnusedService.Value> values = new ArrayList<>();
    for (int index = 0; index < classNames.size(); index++) {
      Entries entries = byClass.get(classNames.get(index));
      for (int entry = 0; entries != null && entry < entries.size(); entry++) {
        if (stop(index, entries.key(entry)) < 0) {
          values.add(new UnusedService.Value(entries.key(entry), index, entries.value(entry)));
        }
      }
    }
    return List.copyOf(values);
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
  int stop(int classIndex, int station) {
    int first = classStart[classIndex];
    int end = classStart[classIndex + 1];
    return end - first == stations.count()
        ? first + station
        : Arrays.binarySearch(stops.station(), first, end, station);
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
    IntArrayList station = new IntArrayList();
    BitSet visited = new BitSet(stations.count());
    for (int index = 0; index < drafts.size(); index++) {
      visited.clear();
      switchedTo[index].forEach(visited::set);
      markStations(drafts.get(index), visited);
      visited.stream().forEach(station::add);
      classStart[index + 1] = station.size();
    }
    return station.toIntArray();
  }

  private void markStations(ClassDraft draft, BitSet visited) {
    BitSet timed = new BitSet();
    Entries times = network.classServiceTimes.get(draft.name);
    for (int entry = 0; times != null && entry < times.size(); entry++) {
      timed.set(times.key(entry));
    }
    for (Entries entries : List.of(draft.arrivals, draft.visits)) {
      for (int entry = 0; entry < entries.size(); entry++) {
        int station = network.station(entries.key(entry));
        // A zero keeps its stop where it can, so that a what-if may raise it.
        if (entries.value(entry) > 0
            || timed.get(station)
            || network.stations().hasOwnTime(station)) {
          visited.set(station);
        }
      }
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

  private StopTable allocate(int[] station) {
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
    return new StopTable(
        station,
        new int[count],
        new double[count],
        new double[count],
        new double[count],
        new double[count],
        new double[count],
        stationStart,
        byStation);
  }

  private void fillService(int index) {
    String name = classNames.get(index);
    for (int stop = classStart[index]; stop < classStart[index + 1]; stop++) {
      stops.classIndex()[stop] = index;
      stops.serviceTime()[stop] = stations.serviceTime()[stops.station()[stop]];
      stops.serviceScv()[stop] = stations.serviceScv()[stops.station()[stop]];
    }
    scatter(index, network.classServiceTimes.get(name), false, stops.serviceTime());
    scatter(index, network.classServiceScvs.get(name), false, stops.serviceScv());
    for (int stop = classStart[index]; stop < classStart[index + 1]; stop++) {
      if (Double.isNaN(stops.serviceTime()[stop])) {
        reject(stop, "serviceTime", "has no time for class '" + name + "', which goes there");
      }
    }
  }

  private FlatClass fillWork(int index, int chain) {
    ClassDraft draft = network.classes().get(index);
    int first = classStart[index];
    int end = classStart[index + 1];
    Arrays.fill(stops.arrivalScv(), first, end, draft.arrivalScv.orElse(1));
    scatter(index, draft.arrivalScvs, true, stops.arrivalScv());
    scatter(index, draft.arrivals, true, stops.arrivalRate());
    scatter(index, draft.visits, true, stops.visits());
    int[] route = new int[draft.route.length];
    for (int step = 0; step < route.length; step++) {
      route[step] = stop(index, network.station(draft.route[step]));
      stops.visits()[route[step]]++;
    }
    boolean conserved = draft.path() != Path.ROUTING || chains.get(chain).closed();
    for (int stop = first; stop < end && conserved; stop++) {
      if (stations.flowMultiplier()[stops.station()[stop]] != 1) {
        reject(
            stop,
            "flowMultiplier",
            "applies only to open classes with routing, and '" + draft.name + "' is not one");
      }
    }
    return new FlatClass(
        draft.name,
        draft.workload(),
        draft.path(),
        chain,
        first,
        end,
        draft.arrivalRate.orElse(Arrays.stream(stops.arrivalRate(), first, end).sum()),
        draft.arrivalScv.orElse(1),
        draft.population.orElse(0),
        draft.thinkTime.orElse(0),
        referenceStop(index, draft),
        route);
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
    int station = network.station(draft.reference.getAsInt());
    int stop = stop(index, station);
    if (stop < 0) {
      String name = stations.names().get(station);
      problems.add(draft.place("reference"), "the class never visits '" + name + "'", name);
    }
    return stop;
  }

  private void scatter(int index, @Nullable Entries entries, boolean symbols, double[] byStop) {
    for (int entry = 0; entries != null && entry < entries.size(); entry++) {
      int stop = stop(index, symbols ? network.station(entries.key(entry)) : entries.key(entry));
      if (stop >= 0) {
        byStop[stop] = entries.value(entry);
      }
    }
  }

  private void reject(int stop, String key, String cause) {
    problems.add("stations." + stationName(stop) + "." + key, cause, stationName(stop));
  }
}
