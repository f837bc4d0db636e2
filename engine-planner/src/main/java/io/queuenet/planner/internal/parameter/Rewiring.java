package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.StationDrafts;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.model.UnusedService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Changes a network's routing, or sends a class to a station that it did not visit, by building the
 * network anew, so that the builder's own checks apply. Stations are declared in order, which makes
 * each one's symbol its index.
 */
final class Rewiring {
  private final FlatNetwork network;
  private final StopTable stops;
  private final NetworkDraft draft = new NetworkDraft();
  private final List<ClassDraft> classes = new ArrayList<>();
  private final Map<Parameter, Double> links;

  private Rewiring(FlatNetwork network, Map<Parameter, Double> links) {
    this.network = network;
    this.stops = network.stops();
    this.links = links;
  }

  /** Makes the moves and the stops. A new entry point gets its rate later, in its turn. */
  static FlatNetwork applyIfNeeded(FlatNetwork network, Collection<Change> changes) {
    Map<Parameter, Double> links = new LinkedHashMap<>();
    for (Change change : changes) {
      if (change.key() == Key.ROUTING || addsStop(network, change)) {
        links.put(change.parameter(), change.value());
      }
    }
    if (links.isEmpty()) {
      return network;
    }
    List<Change> noArrivalsYet =
        links.keySet().stream()
            .filter(at -> at.key() == Key.ARRIVALS)
            .map(at -> new Change(at, 0))
            .toList();
    return Edits.apply(new Rewiring(network, links).build(changes), noArrivalsYet);
  }

  /** Tells whether a parameter's class goes to its station, before or during some changes. */
  static boolean everVisits(FlatNetwork network, Collection<Change> changes, Parameter at) {
    return network.stop(at.classIndex(), at.station()) >= 0
        || changes.stream()
            .filter(change -> change.key() == Key.ROUTING && change.value() > 0)
            .map(Change::parameter)
            .anyMatch(
                move -> move.classIndex() == at.classIndex() && move.destination() == at.station());
  }

  private static boolean addsStop(FlatNetwork network, Change change) {
    Parameter at = change.parameter();
    return (at.key() == Key.ARRIVALS || at.key() == Key.VISITS)
        && change.value() > 0
        && network.stop(at.classIndex(), at.station()) < 0;
  }

  private FlatNetwork build(Collection<Change> changes) {
    network.name().ifPresent(draft::name);
    network.timeUnit().ifPresent(draft::timeUnit);
    network.warnings().forEach(draft::warn);
    for (int station = 0; station < network.stations().count(); station++) {
      copyStation(station);
    }
    for (int index = 0; index < network.classes().size(); index++) {
      copyClass(index);
    }
    copyUnusedService();
    links.forEach(this::link);
    changes.forEach(this::offer);
    return draft.build();
  }

  private void copyStation(int station) {
    StationTable from = network.stations();
    StationDrafts to = draft.stations();
    draft.addStation(from.names().get(station));
    to.servers(station, from.servers()[station]);
    to.discipline(station, from.discipline()[station]);
    to.serviceScv(station, from.serviceScv()[station]);
    to.cost(station, from.cost()[station]);
    to.flowMultiplier(station, from.flowMultiplier()[station]);
    if (Double.isNaN(from.serviceTime()[station])) {
      to.markTimesByClass(station);
    } else {
      to.serviceTime(station, from.serviceTime()[station]);
    }
    if (from.isLoadDependent(station)) {
      to.speedup(station, from.speedup()[station]);
    }
    if (!Double.isNaN(from.variabilityFactor()[station])) {
      to.variabilityFactor(station, from.variabilityFactor()[station]);
    }
  }

  private void copyClass(int index) {
    FlatClass from = network.classes().get(index);
    ClassDraft to = draft.addClass(from.name());
    classes.add(to);
    copyWorkload(from, to);
    to.route(Arrays.stream(from.route()).map(stop -> stops.station()[stop]).toArray());
    for (int stop = from.firstStop(); stop < from.endStop(); stop++) {
      int station = stops.station()[stop];
      draft.classServiceTime(station, from.name(), stops.serviceTime()[stop]);
      draft.classServiceScv(station, from.name(), stops.serviceScv()[stop]);
      if (from.path() == Path.VISITS) {
        to.visits(station, stops.visits()[stop]);
      } else if (from.path() == Path.ROUTING && from.workload() == Workload.OPEN) {
        to.arrivals(station, stops.arrivalRate()[stop]);
        to.arrivalScv(station, stops.arrivalScv()[stop]);
      }
      copyMoves(index, stop, to);
    }
    keepChain(index, to);
  }

  private void copyUnusedService() {
    List<String> names = network.classNames();
    for (UnusedService.Value time : network.unusedService().times()) {
      draft.classServiceTime(time.station(), names.get(time.classIndex()), time.number());
    }
    for (UnusedService.Value scv : network.unusedService().scvs()) {
      draft.classServiceScv(scv.station(), names.get(scv.classIndex()), scv.number());
    }
  }

  private void copyWorkload(FlatClass from, ClassDraft to) {
    if (from.workload() == Workload.CLOSED) {
      to.population(from.population());
      to.thinkTime(from.thinkTime());
      if (from.referenceStop() >= 0) {
        to.reference(stops.station()[from.referenceStop()]);
      }
    } else if (from.workload() == Workload.OPEN) {
      to.arrivalScv(from.arrivalScv());
      if (from.path() == Path.ROUTING) {
        to.markOpen();
      } else {
        to.arrivalRate(from.arrivalRate());
      }
    }
  }

  private void copyMoves(int index, int stop, ClassDraft to) {
    Transitions routing = network.routing();
    int from = stops.station()[stop];
    for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
      int target = routing.target()[move];
      int station = stops.station()[target];
      if (stops.classIndex()[target] != index) {
        String newClass = network.classNames().get(stops.classIndex()[target]);
        to.switches(from, station, newClass, routing.probability()[move]);
      } else if (!links.containsKey(new Parameter(Key.ROUTING, index, from, station))) {
        to.routing(from, station, routing.probability()[move]);
      }
    }
  }

  /** Restores the switches of probability 0, which leave no trace but the chain they join. */
  private void keepChain(int index, ClassDraft to) {
    for (int member : network.chainOf(index).classes()) {
      FlatClass other = network.classes().get(member);
      if (member != index && other.workload() == Workload.SWITCHED) {
        to.switches(0, 0, other.name(), 0);
        return;
      }
    }
  }

  private void link(Parameter at, double value) {
    ClassDraft owner = classes.get(at.classIndex());
    switch (at.key()) {
      case ROUTING -> owner.routing(at.station(), at.destination(), value);
      // Only a rate above 0 is sure to make the stop.
      case ARRIVALS -> owner.arrivals(at.station(), Double.MIN_VALUE);
      default -> owner.visits(at.station(), value);
    }
  }

  /** A new stop may depend on a service time, or the end of a multiplier, set along with it. */
  private void offer(Change change) {
    Parameter at = change.parameter();
    if (at.key() == Key.FLOW_MULTIPLIER && change.value() == 1) {
      draft.stations().flowMultiplier(at.station(), 1);
    }
    if (at.key() != Key.SERVICE_TIME && at.key() != Key.SERVICE_RATE) {
      return;
    }
    if (at.classIndex() == Parameter.NONE) {
      draft.stations().serviceTime(at.station(), change.serviceTime());
    } else {
      String name = network.classNames().get(at.classIndex());
      draft.classServiceTime(at.station(), name, change.serviceTime());
    }
  }
}
