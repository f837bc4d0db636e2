package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.PathDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Operations;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Changes a network's routing or an operation's visits, or sends a class to a station that it did
 * not visit, by building the network anew, so that the builder's own checks apply.
 */
final class Rewiring {
  private Rewiring() {}

  /** Makes the moves and the stops. A new entry point gets its rate later, in its turn. */
  static FlatNetwork applyIfNeeded(FlatNetwork network, Collection<Change> changes) {
    Map<Parameter, Double> links = new LinkedHashMap<>();
    for (Change change : changes) {
      if (isLink(network, change)) {
        links.put(change.parameter(), change.value());
      }
    }
    if (links.isEmpty()) {
      return network;
    }
    NetworkDraft draft = NetworkDraft.editing(network);
    links.forEach((at, value) -> link(owner(network, draft, at), at, value));
    for (Change change : changes) {
      offer(
          network, draft, change.parameter().stored(), change.attribute().toStored(change.value()));
    }
    List<Change> noArrivalsYet =
        links.keySet().stream()
            .filter(at -> at.attribute() == Attribute.ARRIVALS)
            .map(at -> new Change(at, 0))
            .toList();
    return Edits.apply(draft.build(), noArrivalsYet);
  }

  /** Tells whether a parameter's class may go to its station, before or during some changes. */
  static boolean everVisits(FlatNetwork network, Collection<Change> changes, Parameter at) {
    BitSet nodes = new BitSet();
    for (Change change : changes) {
      Parameter link = change.parameter();
      if (isLink(network, change)
          && change.value() > 0
          && (link.classIndex() == at.classIndex() || link.operation() != Parameter.NONE)) {
        nodes.set(link.station());
        nodes.set(link.destination() == Parameter.NONE ? link.station() : link.destination());
      }
    }
    Operations operations = network.operations();
    for (int index : operations.reachableFrom(nodes, network.stations().count())) {
      FlatOperation reached = operations.list().get(index);
      Arrays.stream(operations.callee(), reached.firstCall(), reached.endCall())
          .forEach(nodes::set);
    }
    return network.stop(at.classIndex(), at.station()) >= 0 || nodes.get(at.station());
  }

  private static boolean isLink(FlatNetwork network, Change change) {
    Parameter at = change.parameter();
    return switch (at.attribute()) {
      case ROUTING, ROW_BALANCING -> true;
      case ARRIVALS, VISITS ->
          at.operation() != Parameter.NONE || (change.value() > 0 && !isOnOwnPath(network, at));
      default -> false;
    };
  }

  private static boolean isOnOwnPath(FlatNetwork network, Parameter at) {
    int stop = network.stop(at.classIndex(), at.station());
    return stop >= 0 && !network.stops().indirect().get(stop);
  }

  private static PathDraft owner(FlatNetwork network, NetworkDraft draft, Parameter at) {
    return at.operation() == Parameter.NONE
        ? draft.editClass(network.classNames().get(at.classIndex()))
        : draft.editOperation(network.operationNames().get(at.operation()));
  }

  private static void link(PathDraft owner, Parameter at, double value) {
    if (at.attribute() == Attribute.ROUTING) {
      owner.routing(at.station(), at.destination(), value);
    } else {
      // Only a rate above 0 is sure to make the stop.
      owner.set(
          at.attribute(),
          at.station(),
          at.attribute() == Attribute.ARRIVALS ? Double.MIN_VALUE : value);
    }
  }

  /**
   * The new paths may be valid only with what is set along with them, such as a service time; and
   * that only with other values. No such rule involves arrivals or the entries of a speedup.
   */
  private static void offer(FlatNetwork network, NetworkDraft draft, Parameter at, double value) {
    Attribute attribute = at.attribute();
    if (attribute == Attribute.ARRIVAL_RATE || attribute == Attribute.SPEEDUP) {
      return;
    }
    switch (attribute.level()) {
      case STATION, SERVICE -> {
        if (at.classIndex() == Parameter.NONE) {
          draft.stations().set(attribute, at.station(), value);
        } else {
          draft
              .stations()
              .set(attribute, at.station(), network.classNames().get(at.classIndex()), value);
        }
      }
      case CLASS, OPERATION -> owner(network, draft, at).set(attribute, value);
      case RESOURCE ->
          draft.editResource(network.resourceNames().get(at.resource())).set(attribute, value);
      case SOURCE, STOP, MOVE, WHAT_IF -> {}
    }
  }
}
