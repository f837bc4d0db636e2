package io.queuenet.internal.draft;

import io.queuenet.internal.draft.PathDraft.Move;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.FlatOperation.Body;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.model.UnusedService;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Completes the edits of a network with all that they leave as it was. A setting is not inherited
 * where an edit replaces it or rules it out. Each of the network's nodes has its index as symbol.
 */
final class Inheritance {
  private static final List<Attribute> SOURCES = Attribute.at(Level.SOURCE);

  private final FlatNetwork network;
  private final StopTable stops;

  Inheritance(FlatNetwork network) {
    this.network = network;
    this.stops = network.stops();
  }

  StationDrafts complete(StationDrafts edits) {
    StationDrafts whole = new StationDrafts(false);
    while (whole.count() < edits.count()) {
      whole.add();
    }
    StationTable table = network.stations();
    for (int station = 0; station < table.count(); station++) {
      if (edits.isCleared(station)) {
        continue;
      }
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
      if (!edits.isGiven(unused.attribute(), unused.station())
          && !edits.isCleared(unused.station())) {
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
    ClassDraft whole = edits.copy();
    if (index >= network.classes().size()) {
      return whole;
    }
    FlatClass old = network.classes().get(index);
    Path path = edits.hasMoves() || edits.path() != Path.ROUTING ? edits.path() : old.path();
    if (edits.workload() == Workload.SWITCHED || edits.workload() == old.workload()) {
      inheritWorkload(old, path, whole);
    }
    for (Attribute attribute : FlatClass.ATTRIBUTES) {
      boolean ruledOut =
          switch (attribute) {
            case ARRIVAL_RATE, POPULATION -> true;

            case THINK_TIME -> whole.workload() != Workload.CLOSED;
            default -> attribute.level() == Level.SOURCE && whole.workload() != Workload.OPEN;
          };
      if (!ruledOut && !attribute.isDefault(old.get(attribute))) {
        whole.numbers.putIfAbsent(attribute, old.get(attribute));
      }
    }
    if (path == old.path()) {
      switch (path) {
        case VISITS -> inheritByStation(Attribute.VISITS, old, 1, whole);
        case ROUTE -> inheritRoute(old, whole);
        case ROUTING -> {
          inheritMoves(network.routing(), old.firstStop(), old.endStop(), stops.station(), whole);
          inheritByStation(Attribute.ROW_BALANCING, old, 1, whole);
          keepBalancedRows(edits, whole);
          keepChain(index, whole);
        }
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
      SOURCES.forEach(attribute -> inheritIfCommon(attribute, old, whole));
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
    for (Attribute attribute : SOURCES) {
      if (!whole.has(attribute)) {
        inheritByStation(attribute, old, 1, whole);
      }
    }
  }

  /** What all of a class's former entry points agreed on holds for its one new stream. */
  private void inheritIfCommon(Attribute attribute, FlatClass old, ClassDraft whole) {
    double[] values =
        IntStream.range(old.firstStop(), old.endStop())
            .filter(stop -> stops.arrivalRate()[stop] > 0)
            .mapToDouble(stop -> stops.get(attribute)[stop])
            .distinct()
            .toArray();
    if (values.length == 1 && !attribute.isDefault(values[0])) {
      whole.numbers.putIfAbsent(attribute, values[0]);
    }
  }

  private void inheritByStation(
      Attribute attribute, FlatClass old, double scale, ClassDraft whole) {
    double[] byStop = stops.get(attribute);
    double implied = attribute.level() == Level.SOURCE ? old.get(attribute) : implied(attribute);
    IntOpenHashSet edited = editedKeys(attribute, whole);
    for (int stop = old.firstStop(); stop < old.endStop(); stop++) {
      int node = stops.station()[stop];
      if (Double.compare(byStop[stop], implied) != 0
          && !stops.indirect().get(stop)
          && !edited.contains(node)) {
        whole.set(attribute, node, byStop[stop] * scale);
      }
    }
  }

  /** Arrivals and visits of 0 are kept, since they keep their stops. */
  private static double implied(Attribute attribute) {
    return attribute == Attribute.ROW_BALANCING ? attribute.defaultValue() : Double.NaN;
  }

  private static IntOpenHashSet editedKeys(Attribute attribute, PathDraft draft) {
    IntOpenHashSet edited = new IntOpenHashSet();
    draft.byStation(attribute).forEach((node, value) -> edited.add(node));
    return edited;
  }

  OperationDraft complete(int index, OperationDraft edits) {
    Operations operations = network.operations();
    OperationDraft whole = edits.copy();
    if (index >= operations.count()) {
      return whole;
    }
    FlatOperation old = operations.list().get(index);
    if (whole.hold == null && old.hold() >= 0) {
      whole.hold(network.resourceNames().get(old.hold()));
    }
    if (!edits.bodies().isEmpty() && edits.body() != old.body()) {
      return whole;
    }
    for (Attribute attribute : Operations.ATTRIBUTES) {
      if (!attribute.isDefault(operations.get(attribute)[index])) {
        whole.numbers.putIfAbsent(attribute, operations.get(attribute)[index]);
      }
    }
    if (old.body() != Body.VISITS && !whole.lists(old.body())) {
      whole.list(
          old.body(),
          Arrays.stream(old.sequence()).map(call -> operations.callee()[call]).toArray());
    }
    inheritMoves(operations.routing(), old.firstCall(), old.endCall(), operations.callee(), whole);
    Attribute byCall = old.body() == Body.VISITS ? Attribute.VISITS : Attribute.ROW_BALANCING;
    IntOpenHashSet edited = editedKeys(byCall, whole);
    for (int call = old.firstCall(); call < old.endCall(); call++) {
      double value = operations.callColumns().get(byCall)[call];
      if (value != implied(byCall) && !edited.contains(operations.callee()[call])) {
        whole.set(byCall, operations.callee()[call], value);
      }
    }
    keepBalancedRows(edits, whole);
    return whole;
  }

  /** Every setting of a resource simply replaces the earlier one, so they are copied at once. */
  static void copyResources(FlatNetwork network, NetworkDraft draft) {
    Resources resources = network.resources();
    for (int index = 0; index < resources.count(); index++) {
      ResourceDraft copy = draft.addResource(resources.names().get(index));
      for (Attribute attribute : Resources.ATTRIBUTES) {
        copy.set(attribute, resources.get(attribute)[index]);
      }
      Resources.Region region = resources.regions().get(index);
      copy.stations(region.nodes());
      copy.classes(Arrays.stream(region.classes()).mapToObj(network.classNames()::get).toList());
    }
  }

  private void inheritRoute(FlatClass old, ClassDraft whole) {
    if (!whole.hasRoute()) {
      whole.route(Arrays.stream(old.route()).map(stop -> stops.station()[stop]).toArray());
    }
  }

  /** A move that leaves the owner's own rows is a switch. */
  private void inheritMoves(Transitions routing, int first, int end, int[] node, PathDraft whole) {
    Set<Move> edited = whole.lastMoves().keySet();
    for (int row = first; row < end; row++) {
      for (int move = routing.start()[row]; move < routing.start()[row + 1]; move++) {
        int target = routing.target()[move];
        boolean stays = target >= first && target < end;
        String owner = stays ? whole.name : network.classNames().get(stops.classIndex()[target]);
        Move old = new Move(node[row], node[target], owner);
        if (!edited.contains(old)) {
          whole.add(old, routing.probability()[move]);
        }
      }
    }
  }

  /** Restores a move of probability 0 where that was all that a balanced row had. */
  private static void keepBalancedRows(PathDraft edits, PathDraft whole) {
    IntOpenHashSet rows = editedKeys(Attribute.ROW_BALANCING, whole);
    rows.removeAll(editedKeys(Attribute.ROW_BALANCING, edits));
    rows.forEach(node -> whole.routing(node, node, 0));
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
