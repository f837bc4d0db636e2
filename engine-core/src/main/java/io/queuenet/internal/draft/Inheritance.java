package io.queuenet.internal.draft;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.model.UnusedService;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Completes the edits of a network with all that they leave as it was. A setting is not inherited
 * where an edit replaces it or rules it out. Each of the network's stations has its index as
 * symbol.
 */
final class Inheritance {
  private final FlatNetwork network;
  private final StopTable stops;

  private record Move(int from, int to, String newClass) {}

  Inheritance(FlatNetwork network) {
    this.network = network;
    this.stops = network.stops();
  }

  StationDrafts complete(StationDrafts edits) {
    StationDrafts whole = new StationDrafts();
    while (whole.count() < edits.count()) {
      whole.add();
    }
    StationTable table = network.stations();
    for (int station = 0; station < table.count(); station++) {
      whole.markByClass(Attribute.SERVICE_TIME, station);
      for (Attribute attribute : StationTable.ATTRIBUTES) {
        boolean ruledOut =
            attribute == Attribute.SERVERS && edits.isGiven(Attribute.SPEEDUP, station);
        if (!ruledOut && !edits.isGiven(attribute, station)) {
          inherit(attribute, station, whole);
        }
      }
      if (table.isLoadDependent(station) && edits.get(Attribute.SERVERS, station) == 1) {
        whole.speedup(station, table.speedup()[station]);
      }
    }
    for (UnusedService unused : network.unusedService()) {
      if (!edits.isGiven(unused.attribute(), unused.station())) {
        String className = network.classNames().get(unused.classIndex());
        whole.set(unused.attribute(), unused.station(), className, unused.value());
      }
    }
    edits.copyTo(whole);
    return whole;
  }

  private void inherit(Attribute attribute, int station, StationDrafts whole) {
    double own = network.stations().get(attribute)[station];
    if (!attribute.isDefault(own)) {
      whole.set(attribute, station, own);
    }
    if (attribute.level() == Level.SERVICE) {
      for (int stop : stops.at(station)) {
        double value = stops.get(attribute)[stop];
        if (Double.compare(value, own) != 0) {
          whole.set(attribute, station, network.classNames().get(stops.classIndex()[stop]), value);
        }
      }
    }
  }

  ClassDraft complete(int index, ClassDraft edits) {
    FlatClass old = network.classes().get(index);
    ClassDraft whole = edits.copy();
    Path path = edits.hasMoves() || edits.path() != Path.ROUTING ? edits.path() : old.path();
    if (edits.workload() == Workload.SWITCHED || edits.workload() == old.workload()) {
      inheritWorkload(old, path, whole);
    }
    for (Attribute attribute : FlatClass.ATTRIBUTES) {
      boolean ruledOut =
          switch (attribute) {
            case ARRIVAL_RATE, POPULATION -> true;
            case ARRIVAL_SCV -> whole.workload() != Workload.OPEN;
            case THINK_TIME -> whole.workload() != Workload.CLOSED;
            default -> false;
          };
      if (!ruledOut && !attribute.isDefault(old.get(attribute))) {
        whole.numbers.putIfAbsent(attribute, old.get(attribute));
      }
    }
    if (path == old.path()) {
      switch (path) {
        case VISITS -> inheritByStation(Attribute.VISITS, old, 1, whole);
        case ROUTE -> inheritRoute(old, whole);
        case ROUTING -> inheritMoves(index, whole);
      }
    }
    return whole;
  }

  private void inheritWorkload(FlatClass old, Path path, ClassDraft whole) {
    boolean stillRouted = path == Path.ROUTING && old.path() == Path.ROUTING;
    if (old.workload() == Workload.CLOSED) {
      whole.numbers.putIfAbsent(Attribute.POPULATION, old.get(Attribute.POPULATION));
      if (stillRouted && whole.reference.isEmpty()) {
        whole.reference(stops.station()[old.referenceStop()]);
      }
    } else if (old.workload() == Workload.OPEN && stillRouted) {
      inheritArrivals(old, whole);
    } else if (old.workload() == Workload.OPEN && !whole.hasArrivals) {
      whole.numbers.putIfAbsent(Attribute.ARRIVAL_RATE, old.arrivalRate());
    }
  }

  /** A new total rate keeps the proportions of the entry points. */
  private void inheritArrivals(FlatClass old, ClassDraft whole) {
    double scale = 1;
    if (whole.has(Attribute.ARRIVAL_RATE) && !whole.hasArrivals && old.arrivalRate() > 0) {
      scale = whole.get(Attribute.ARRIVAL_RATE) / old.arrivalRate();
      whole.numbers.remove(Attribute.ARRIVAL_RATE);
    }
    whole.markOpen();
    inheritByStation(Attribute.ARRIVALS, old, scale, whole);
    if (!whole.has(Attribute.ARRIVAL_SCV)) {
      inheritByStation(Attribute.ARRIVAL_SCV, old, 1, whole);
    }
  }

  private void inheritByStation(
      Attribute attribute, FlatClass old, double scale, ClassDraft whole) {
    BitSet edited = new BitSet();
    whole.byStation(attribute).forEach((station, value) -> edited.set(station));
    for (int stop = old.firstStop(); stop < old.endStop(); stop++) {
      double value = stops.get(attribute)[stop];
      boolean implied = attribute.level() == Level.SOURCE && value == old.get(attribute);
      if (!implied && !edited.get(stops.station()[stop])) {
        whole.set(attribute, stops.station()[stop], value * scale);
      }
    }
  }

  private void inheritRoute(FlatClass old, ClassDraft whole) {
    if (!whole.hasRoute()) {
      whole.route(Arrays.stream(old.route()).map(stop -> stops.station()[stop]).toArray());
    }
  }

  private void inheritMoves(int index, ClassDraft whole) {
    Set<Move> edited = new HashSet<>();
    for (int move = 0; move < whole.moveSources.size(); move++) {
      edited.add(new Move(whole.moveSources.getInt(move), whole.moveTargets.key(move), whole.name));
    }
    whole.switches.forEach(move -> edited.add(new Move(move.from(), move.to(), move.newClass())));
    FlatClass old = network.classes().get(index);
    Transitions routing = network.routing();
    for (int stop = old.firstStop(); stop < old.endStop(); stop++) {
      int from = stops.station()[stop];
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        int target = routing.target()[move];
        int to = stops.station()[target];
        String newClass = network.classNames().get(stops.classIndex()[target]);
        if (edited.contains(new Move(from, to, newClass))) {
          continue;
        }
        if (stops.classIndex()[target] == index) {
          whole.routing(from, to, routing.probability()[move]);
        } else {
          whole.switches(from, to, newClass, routing.probability()[move]);
        }
      }
    }
    keepChain(index, whole);
  }

  /** Restores the switches of probability 0, which leave no trace but the chain they join. */
  private void keepChain(int index, ClassDraft whole) {
    for (int member : network.chainOf(index).classes()) {
      FlatClass other = network.classes().get(member);
      if (member != index && other.workload() == Workload.SWITCHED) {
        whole.switches(0, 0, other.name(), 0);
        return;
      }
    }
  }
}
