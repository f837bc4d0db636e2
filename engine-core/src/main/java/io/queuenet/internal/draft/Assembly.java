package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.Rules;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Turns a draft into a network, in stages that each report all their problems together. */
final class Assembly {
  private final NetworkDraft draft;
  private final Names stationNames;
  private final Names classNames;
  private final Names resourceNames;
  private final List<Warning> warnings;
  private final Problems problems = new Problems();

  Assembly(NetworkDraft draft, Names stationNames, List<Warning> warnings) {
    this.draft = draft;
    this.stationNames = stationNames;
    this.classNames = Names.of(draft.classNames());
    this.resourceNames = Names.of(draft.resourceNames());
    this.warnings = new ArrayList<>(warnings);
  }

  FlatNetwork build(Optional<String> name, Optional<TimeUnit> timeUnit) {
    if (timeUnit.equals(Optional.of(TimeUnit.NANOSECONDS))) {
      problems.add("timeUnit", "must be from microseconds to days");
    }
    checkOutline();
    StationTable table = draft.stations().toTable(stationNames, stationsWithSteps(), problems);
    PathChecks paths = new PathChecks(draft, stationNames, problems);
    new ClassChecks(draft, paths, stationNames, classNames, problems).checkAll();
    new OperationChecks(draft, paths, classNames, resourceNames, problems).checkAll();
    if (!problems.isEmpty()) {
      RoutingLayout.checkSumsAlone(draft, problems);
    }
    problems.throwIfAny();

    Operations operations = OperationLayout.of(draft, resourceNames, problems, warnings);
    List<Chain> chains = ChainFinder.find(draft.classes(), classNames, problems);
    StopLayout layout = new StopLayout(draft, table, operations, classNames, chains, problems);
    Transitions routing = new RoutingLayout(draft, layout, problems).toTransitions(warnings);
    Resources resources =
        resourceNames.isEmpty()
            ? Resources.NONE
            : OperationLayout.resources(draft, resourceNames, classNames);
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
            operations,
            resources,
            layout.unusedService(),
            warnings.stream().map(warning -> atStations(warning, table.names())).toList());
    BitSet all = new BitSet();
    all.set(0, table.count());
    Rules.check(network, all, problems);
    problems.throwIfAny();
    return network;
  }

  private void checkOutline() {
    if (stationNames.isEmpty()) {
      problems.add("stations", "the model needs at least one station");
    }
    if (classNames.isEmpty()) {
      problems.add("classes", "the model needs at least one class of customers");
    }
    draft.reportEarlyProblems(problems);
    checkNames("classes", "a class", classNames);
    checkNames("operations", "an operation", draft.operationNames());
    checkNames("resources", "a resource", resourceNames);
    for (OperationDraft operation : draft.operations()) {
      if (draft.hasStation(operation.name)) {
        problems.add(operation.place(""), "a station has this name too", operation.name);
      }
    }
  }

  private void checkNames(String section, String one, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (name.isBlank()) {
        problems.add(section, one + " has no name");
      } else if (!seen.add(name)) {
        problems.add(section + "." + name, "two " + section + " have this name");
      }
    }
  }

  /** These need no service time of their own. */
  private BitSet stationsWithSteps() {
    BitSet stations = new BitSet();
    for (OperationDraft operation : draft.operations()) {
      if (operation.lists(FlatOperation.Body.STEP)
          && operation.hasRoute()
          && draft.station(operation.route[0]) >= 0) {
        stations.set(draft.station(operation.route[0]));
      }
    }
    return stations;
  }

  /** A reader may also name what did not become a station, such as a source or an operation. */
  private static Warning atStations(Warning warning, Names names) {
    List<String> stations =
        warning.stations().stream().filter(name -> names.find(name) >= 0).distinct().toList();
    return WarningCode.like(warning, stations, warning.text());
  }
}
