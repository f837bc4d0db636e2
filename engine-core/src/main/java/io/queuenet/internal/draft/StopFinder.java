package io.queuenet.internal.draft;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StationTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds where each class of a checked draft goes, and so numbers the stops. */
final class StopFinder {
  final int[] classStart;
  final BitSet indirect = new BitSet();

  /** The stops that only steps with their own times use. */
  final BitSet untimed = new BitSet();

  private final NetworkDraft network;
  private final StationTable stations;
  private final Operations operations;
  private final Names classNames;

  StopFinder(NetworkDraft network, StationTable stations, Operations operations, Names classNames) {
    this.network = network;
    this.stations = stations;
    this.operations = operations;
    this.classNames = classNames;
    this.classStart = new int[classNames.size() + 1];
  }

  /** Returns each stop's node, class after class, and fills in the fields. */
  int[] findStations() {
    List<ClassDraft> drafts = network.classes();
    IntArrayList[] switchedTo = new IntArrayList[drafts.size()];
    Arrays.setAll(switchedTo, unused -> new IntArrayList());
    for (ClassDraft draft : drafts) {
      for (PathDraft.Switch change : draft.switches) {
        if (change.probability() > 0) {
          switchedTo[classNames.find(change.newClass())].add(network.node(change.to()));
        }
      }
    }
    IntArrayList found = new IntArrayList();
    BitSet visited = new BitSet(stations.count());
    for (int index = 0; index < drafts.size(); index++) {
      visited.clear();
      switchedTo[index].forEach(visited::set);
      markStations(drafts.get(index), visited);
      if (visited.length() > stations.count()) {
        addThroughOperations(visited, found);
      } else {
        visited.stream().forEach(found::add);
      }
      classStart[index + 1] = found.size();
    }
    return found.toIntArray();
  }

  private void addThroughOperations(BitSet named, IntArrayList found) {
    BitSet all = (BitSet) named.clone();
    BitSet timed = (BitSet) named.clone();
    for (int index : operations.reachableFrom(named, stations.count())) {
      FlatOperation operation = operations.list().get(index);
      for (int call = operation.firstCall(); call < operation.endCall(); call++) {
        int node = operations.callee()[call];
        if (node < stations.count()) {
          all.set(node);
          timed.set(node, timed.get(node) || !operations.hasOwnTime(index));
        }
      }
    }
    for (int node = all.nextSetBit(0); node >= 0; node = all.nextSetBit(node + 1)) {
      indirect.set(found.size(), !named.get(node));
      untimed.set(found.size(), !timed.get(node));
      found.add(node);
    }
  }

  private void markStations(ClassDraft draft, BitSet visited) {
    BitSet timed = new BitSet();
    network
        .stations()
        .ofClass(Attribute.SERVICE_TIME, draft.name)
        .forEach((at, time) -> timed.set(at));
    for (Attribute attribute : List.of(Attribute.ARRIVALS, Attribute.VISITS)) {
      draft
          .byStation(attribute)
          .forEach(
              (symbol, value) -> {
                int at = network.node(symbol);
                // A zero keeps its stop where it can, so that a what-if may raise it.
                if (value > 0
                    || timed.get(at)
                    || at >= stations.count()
                    || !Double.isNaN(stations.serviceTime()[at])) {
                  visited.set(at);
                }
              });
    }
    for (int symbol : draft.route) {
      visited.set(network.node(symbol));
    }
    for (int move = 0; move < draft.moveSources.size(); move++) {
      if (draft.moveTargets.value(move) > 0) {
        visited.set(network.node(draft.moveSources.getInt(move)));
        visited.set(network.node(draft.moveTargets.key(move)));
      }
    }
    for (PathDraft.Switch change : draft.switches) {
      if (change.probability() > 0) {
        visited.set(network.node(change.from()));
      }
    }
  }
}
