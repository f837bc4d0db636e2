package io.queuenet.io.internal.jsim;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.io.internal.xml.JmtLosses;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A network as JSIM's nodes: the stations, then a source, a sink, a delay for thinking, and a
 * router. A class given by visits has no order of stations, so after each visit it ends its cycle
 * or returns to the router, with chances that give the same mean visits.
 */
final class Wiring {
  final int source;
  final int sink;
  final int think;
  final int router;

  private final FlatNetwork network;
  private final StopTable stops;
  private final List<String> addedNames;
  private final double[] totalVisits;

  Wiring(FlatNetwork network) {
    this.network = network;
    stops = network.stops();
    source = network.stations().count();
    sink = source + 1;
    think = source + 2;
    router = source + 3;
    addedNames =
        List.of("Source", "Sink", "Think", "Router").stream()
            .map(JmtLosses.freshNames(network))
            .toList();
    totalVisits =
        network.classes().stream()
            .mapToDouble(c -> Arrays.stream(stops.visits(), c.firstStop(), c.endStop()).sum())
            .toArray();
  }

  int[] nodes() {
    return IntStream.rangeClosed(0, router).filter(this::isUsed).toArray();
  }

  boolean isUsed(int node) {
    if (node == think) {
      return network.classes().stream().anyMatch(Wiring::thinks);
    }
    if (node == router) {
      return network.classes().stream().anyMatch(owner -> owner.path() != Path.ROUTING);
    }
    return node < source || network.hasOpenChain();
  }

  String name(int node) {
    return node < source ? network.stationNames().get(node) : addedNames.get(node - source);
  }

  /** A closed class given by visits passes the delay even with no think time, to count cycles. */
  static boolean thinks(FlatClass owner) {
    return owner.workload() == Workload.CLOSED
        && (owner.thinkTime() > 0 || owner.path() != Path.ROUTING);
  }

  /** Returns the node at which a closed class's customers start and its cycles are counted. */
  int reference(FlatClass owner) {
    if (thinks(owner)) {
      return think;
    }
    int stop = owner.referenceStop() >= 0 ? owner.referenceStop() : owner.firstStop();
    return stop < owner.endStop() ? stops.station()[stop] : 0;
  }

  /** Returns where a class goes from a node; nowhere if it never comes there. */
  Map<State, Double> moves(int node, int index) {
    FlatClass owner = network.classes().get(index);
    Map<State, Double> moves = new LinkedHashMap<>();
    boolean starts = node == source ? owner.arrivalRate() > 0 : node == think && thinks(owner);
    int stop = node < source ? network.stop(index, node) : -1;
    if (owner.path() != Path.ROUTING) {
      double total = totalVisits[index];
      if (starts || stop >= 0) {
        double onward = starts ? Math.min(1, total) : 1 - 1 / Math.max(1, total);
        moves.put(new State(router, index), onward);
        moves.put(new State(thinks(owner) ? think : sink, index), 1 - onward);
      } else if (node == router && total > 0) {
        spread(owner, stops.visits(), total, moves);
      }
    } else if (stop >= 0) {
      follow(stop, moves);
    } else if (starts && node == source) {
      spread(owner, stops.arrivalRate(), owner.arrivalRate(), moves);
    } else if (starts) {
      moves.put(stateOf(owner.referenceStop()), 1.0);
    }
    moves.values().removeIf(chance -> chance == 0);
    return moves;
  }

  private void spread(FlatClass owner, double[] weights, double total, Map<State, Double> moves) {
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      moves.put(stateOf(stop), weights[stop] / total);
    }
  }

  private void follow(int stop, Map<State, Double> moves) {
    Transitions routing = network.routing();
    for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
      int target = routing.target()[move];
      int next = stops.classIndex()[target];
      FlatClass owner = network.classes().get(next);
      boolean thinksFirst = target == owner.referenceStop() && thinks(owner);
      moves.put(
          thinksFirst ? new State(think, next) : stateOf(target), routing.probability()[move]);
    }
    moves.put(new State(sink, stops.classIndex()[stop]), routing.exit()[stop]);
  }

  private State stateOf(int stop) {
    return new State(stops.station()[stop], stops.classIndex()[stop]);
  }
}
