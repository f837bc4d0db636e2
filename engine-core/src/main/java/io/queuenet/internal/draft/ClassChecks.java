package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.StopTable;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;

/** Checks each class on its own: that its keys go together, its names exist, its numbers fit. */
final class ClassChecks {
  private final NetworkDraft network;
  private final Names stationNames;
  private final Names classNames;
  private final Problems problems;
  private final PathChecks paths;

  ClassChecks(
      NetworkDraft network,
      PathChecks paths,
      Names stationNames,
      Names classNames,
      Problems problems) {
    this.paths = paths;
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
      checkArrivals(draft);
      paths.check(draft, "route");
      checkOtherNames(draft);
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
    paths.forbid(
        open && closed, draft, "population", "a class has arrivals or a population, not both");
    paths.forbid(
        draft.hasArrivals && draft.has(Attribute.ARRIVAL_RATE),
        draft,
        "arrivalRate",
        "give arrivals by station or one arrivalRate, not both");
    paths.forbid(
        !closed && draft.has(Attribute.THINK_TIME), draft, "thinkTime", "needs a population");
    paths.forbid(!closed && draft.reference.isPresent(), draft, "reference", "needs a population");
    paths.forbid(!open && draft.has(Attribute.ARRIVAL_SCV), draft, "arrivalScv", "needs arrivals");
    paths.forbid(
        !draft.hasArrivals && draft.byStation(Attribute.ARRIVAL_SCV).size() > 0,
        draft,
        "arrivalScv",
        "can be given by station only where arrivals are");
  }

  private void checkPath(ClassDraft draft) {
    int kinds =
        (draft.hasMoves() ? 1 : 0)
            + (draft.byStation(Attribute.VISITS).size() > 0 ? 1 : 0)
            + (draft.route.length > 0 ? 1 : 0);
    paths.forbid(
        kinds > 1, draft, "", "give only one of routing (with any switches), visits and route");
    if (draft.path() == Path.ROUTING) {
      paths.forbid(
          draft.has(Attribute.ARRIVAL_RATE) && !draft.hasArrivals,
          draft,
          "arrivalRate",
          "needs visits or a route; with routing, say where customers enter in arrivals");
      paths.forbid(
          draft.workload() == Workload.CLOSED && kinds == 0,
          draft,
          "",
          "a closed class needs visits, a route or routing");
    } else {
      paths.forbid(
          draft.hasArrivals, draft, "arrivals", "with visits or a route, give one arrivalRate");
      paths.forbid(draft.reference.isPresent(), draft, "reference", "applies only with routing");
    }
  }

  private void checkArrivals(ClassDraft draft) {
    IntOpenHashSet entered = paths.checkEntries(draft, Attribute.ARRIVALS);
    paths.checkEntries(draft, Attribute.ARRIVAL_SCV);
    draft
        .byStation(Attribute.ARRIVAL_SCV)
        .forEach(
            (symbol, scv) -> {
              if (draft.hasArrivals && !entered.contains(symbol)) {
                paths.add(draft, "arrivalScv", symbol, "the class has no arrivals there");
              }
            });
  }

  private void checkOtherNames(ClassDraft draft) {
    paths.checkKnown(draft.place("reference"), draft.reference.stream().toArray());
    for (PathDraft.Switch change : draft.switches) {
      if (classNames.find(change.newClass()) < 0) {
        problems.add(draft.place("switches"), classNames.missing("class", change.newClass()));
      }
    }
  }
}
