package io.queuenet.internal.model;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds where a valid model probably does not say what its author means, whatever solves it. */
final class FlowWarnings {
  private FlowWarnings() {}

  static List<Warning> of(Flows flows) {
    List<Warning> warnings = new ArrayList<>(flows.network().codedWarnings());
    warnOfUnreachedRouting(flows, warnings);
    IdleSettings.warn(flows.network(), warnings);
    if (flows.network().uses(Feature.FLOW_MULTIPLIER)) {
      warnOfMultipliers(flows, warnings);
    }
    FrozenOrder.find(flows).ifPresent(warnings::add);
    return warnings;
  }

  private static void warnOfUnreachedRouting(Flows flows, List<Warning> warnings) {
    FlatNetwork network = flows.network();
    int[] start = network.routing().start();
    BitSet unreached = null;
    for (int stop = 0; stop < flows.rate().length; stop++) {
      if (flows.rate()[stop] == 0 && start[stop] < start[stop + 1]) {
        unreached = unreached == null ? new BitSet() : unreached;
        unreached.set(network.stops().station()[stop]);
      }
    }
    if (unreached == null) {
      return;
    }
    for (int stop : reachableStops(flows)) {
      unreached.clear(network.stops().station()[stop]);
    }
    if (!unreached.isEmpty()) {
      warnings.add(
          WarningCode.UNREACHED.at(
              unreached.stream()
                  .filter(node -> node < network.stations().count())
                  .mapToObj(network::nodeName)
                  .toList(),
              "no customer reaches "
                  + Text.names(unreached.stream().mapToObj(network::nodeName).toList())
                  + ", although the routing leads on from there; if it came from a matrix, check that"
                  + " rows are where customers come from and columns where they go"));
    }
  }

  /** A flow of 0 proves nothing where it underflowed, or where its whole chain is switched off. */
  private static int[] reachableStops(Flows flows) {
    FlatNetwork network = flows.network();
    BitSet busyChains = new BitSet();
    for (FlatClass owner : network.classes()) {
      if (owner.workload() == FlatClass.Workload.CLOSED || owner.arrivalRate() > 0) {
        busyChains.set(owner.chain());
      }
    }
    IntArrayList reached = new IntArrayList();
    BitSet seen = new BitSet();
    for (FlatClass owner : network.classes()) {
      boolean idle =
          !busyChains.get(owner.chain())
              || (owner.workload() == FlatClass.Workload.OPEN && owner.arrivalRate() == 0);
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        if (idle || flows.rate()[stop] > 0) {
          reached.add(stop);
          seen.set(stop);
        }
      }
    }
    Transitions routing = network.routing();
    for (int next = 0; next < reached.size(); next++) {
      int stop = reached.getInt(next);
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        if (!seen.get(routing.target()[move])) {
          seen.set(routing.target()[move]);
          reached.add(routing.target()[move]);
        }
      }
    }
    return reached.toIntArray();
  }

  private static void warnOfMultipliers(Flows flows, List<Warning> warnings) {
    FlatNetwork network = flows.network();
    double[] multiplier = network.stations().flowMultiplier();
    List<String> names = new ArrayList<>();
    boolean combines = false;
    for (int station = 0; station < multiplier.length; station++) {
      if (multiplier[station] != 1 && flows.isVisited(station)) {
        names.add(network.stationNames().get(station));
        combines |= multiplier[station] < 1;
      }
    }
    if (!names.isEmpty()) {
      warnings.add(
          WarningCode.WAIT_LEFT_OUT.at(
              names,
              "the flowMultiplier at "
                  + Text.names(names)
                  + " only scales the flow: response times follow one customer, and leave out the wait "
                  + (combines ? "for a batch to fill or " : "")
                  + "for the slowest of parallel copies; add that wait as a station with servers: inf"
                  + (combines
                      ? ", or solve the batching station with qn queue --full-batches"
                      : "")));
    }
  }
}
