package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.StopTable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Checks each class on its own: that its keys go together, its names exist, its numbers fit. */
final class ClassChecks {
  private final NetworkDraft network;
  private final Names stationNames;
  private final Names classNames;
  private final Problems problems;
  private final Map<Integer, String> unknownStations = new HashMap<>();

  ClassChecks(NetworkDraft network, Names stationNames, Names classNames, Problems problems) {
    this.network = network;
    this.stationNames = stationNames;
    this.classNames = classNames;
    this.problems = problems;
  }

  void checkAll() {
    StopTable.ATTRIBUTES.forEach(this::checkByClass);
    for (ClassDraft draft : network.classes()) {
      checkWorkload(draft);
      checkPath(draft);
      checkNumbers(draft);
      checkMoves(draft);
    }
  }

  private void checkByClass(Attribute key) {
    network
        .stations()
        .byClass(key)
        .forEach(
            (className, entries) -> {
              boolean known = classNames.find(className) >= 0;
              for (int entry = 0; entry < entries.size(); entry++) {
                double value = entries.value(entry);
                if (!known || !key.range().contains(value)) {
                  String station = stationNames.get(entries.key(entry));
                  problems.add(
                      "stations." + station + "." + key + "." + className,
                      known ? key.range().complaint(value) : classNames.missing("class", className),
                      station);
                }
              }
            });
  }

  private void checkWorkload(ClassDraft draft) {
    boolean open = draft.hasArrivals || draft.has(Attribute.ARRIVAL_RATE);
    boolean closed = draft.has(Attribute.POPULATION);
    forbid(open && closed, draft, "population", "a class has arrivals or a population, not both");
    forbid(
        draft.hasArrivals && draft.has(Attribute.ARRIVAL_RATE),
        draft,
        "arrivalRate",
        "give arrivals by station or one arrivalRate, not both");
    forbid(!closed && draft.has(Attribute.THINK_TIME), draft, "thinkTime", "needs a population");
    forbid(!closed && draft.reference.isPresent(), draft, "reference", "needs a population");
    forbid(!open && draft.has(Attribute.ARRIVAL_SCV), draft, "arrivalScv", "needs arrivals");
    forbid(
        !draft.hasArrivals && draft.byStation(Attribute.ARRIVAL_SCV).size() > 0,
        draft,
        "arrivalScv",
        "can be given by station only where arrivals are");
  }

  private void checkPath(ClassDraft draft) {
    int paths =
        (draft.hasMoves() ? 1 : 0)
            + (draft.byStation(Attribute.VISITS).size() > 0 ? 1 : 0)
            + (draft.route.length > 0 ? 1 : 0);
    forbid(paths > 1, draft, "", "give only one of routing (with any switches), visits and route");
    if (draft.path() == Path.ROUTING) {
      forbid(
          draft.has(Attribute.ARRIVAL_RATE) && !draft.hasArrivals,
          draft,
          "arrivalRate",
          "needs visits or a route; with routing, say where customers enter in arrivals");
      forbid(
          draft.workload() == Workload.CLOSED && paths == 0,
          draft,
          "",
          "a closed class needs visits, a route or routing");
    } else {
      forbid(draft.hasArrivals, draft, "arrivals", "with visits or a route, give one arrivalRate");
      forbid(draft.reference.isPresent(), draft, "reference", "applies only with routing");
    }
  }

  private void checkNumbers(ClassDraft draft) {
    draft.numbers.forEach(
        (attribute, value) -> {
          if (!attribute.range().contains(value)) {
            problems.add(draft.place(attribute.toString()), attribute.range().complaint(value));
          }
        });
    BitSet entered = checkEntries(draft, Attribute.ARRIVALS);
    BitSet withScv = checkEntries(draft, Attribute.ARRIVAL_SCV);
    withScv.andNot(entered);
    if (draft.hasArrivals) {
      withScv.stream()
          .forEach(symbol -> add(draft, "arrivalScv", symbol, "the class has no arrivals there"));
    }
    checkEntries(draft, Attribute.VISITS);
    for (int symbol : draft.route) {
      if (network.station(symbol) < 0) {
        problems.add(draft.place("route"), unknown(symbol));
      }
    }
    if (draft.reference.isPresent() && network.station(draft.reference.getAsInt()) < 0) {
      problems.add(draft.place("reference"), unknown(draft.reference.getAsInt()));
    }
  }

  private BitSet checkEntries(ClassDraft draft, Attribute attribute) {
    String key = attribute.toString();
    Entries entries = draft.byStation(attribute);
    BitSet seen = new BitSet();
    for (int entry = 0; entry < entries.size(); entry++) {
      int symbol = entries.key(entry);
      if (network.station(symbol) < 0) {
        problems.add(draft.place(key + "." + network.symbolName(symbol)), unknown(symbol));
      } else if (seen.get(symbol)) {
        add(draft, key, symbol, "is given twice");
      } else if (!attribute.range().contains(entries.value(entry))) {
        add(draft, key, symbol, attribute.range().complaint(entries.value(entry)));
      }
      seen.set(symbol);
    }
    return seen;
  }

  private void checkMoves(ClassDraft draft) {
    for (int row = 0; row < draft.routingRows.size(); row++) {
      int from = draft.routingRows.getInt(row);
      if (network.station(from) < 0) {
        problems.add(draft.place("routing." + network.symbolName(from)), unknown(from));
      }
    }
    for (int move = 0; move < draft.moveSources.size(); move++) {
      int from = draft.moveSources.getInt(move);
      checkMove(draft, "routing", from, draft.moveTargets.key(move), draft.moveTargets.value(move));
    }
    for (ClassDraft.Switch change : draft.switches) {
      checkMove(draft, "switches", change.from(), change.to(), change.probability());
      if (classNames.find(change.newClass()) < 0) {
        problems.add(draft.place("switches"), classNames.missing("class", change.newClass()));
      }
    }
  }

  private void checkMove(ClassDraft draft, String key, int from, int to, double probability) {
    // A lone probability a rounding error above 1 is left to the check of its row's sum.
    boolean fits = probability >= 0 && probability <= 1 + RoutingLayout.SILENT_ROUNDING;
    if (network.station(from) >= 0 && network.station(to) >= 0 && fits) {
      return;
    }
    String row = draft.place(key + "." + network.symbolName(from));
    String place = row + "." + network.symbolName(to);
    if (network.station(from) < 0) {
      problems.add(row, unknown(from));
    } else if (network.station(to) < 0) {
      problems.add(place, unknown(to));
    } else {
      problems.add(place, Range.PROBABILITY.complaint(probability), network.symbolName(from));
    }
  }

  private String unknown(int symbol) {
    // A spelling hint costs a pass over all the stations, and a bad name may recur often.
    return unknownStations.computeIfAbsent(
        symbol, unused -> stationNames.missing("station", network.symbolName(symbol)));
  }

  private void add(ClassDraft draft, String key, int symbol, String cause) {
    String station = network.symbolName(symbol);
    problems.add(draft.place(key + "." + station), cause, station);
  }

  private void forbid(boolean condition, ClassDraft draft, String key, String cause) {
    if (condition) {
      problems.add(draft.place(key), cause);
    }
  }
}
