package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.StationDrafts;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Changes a network's routing, or sends a class to a station that it did not visit, by building the
 * network anew, so that the builder's own checks apply.
 */
final class Rewiring {
  private Rewiring() {}

  /** Makes the moves and the stops. A new entry point gets its rate later, in its turn. */
  static FlatNetwork applyIfNeeded(FlatNetwork network, Collection<Change> changes) {
    Map<Parameter, Double> links = new LinkedHashMap<>();
    for (Change change : changes) {
      if (change.attribute() == Attribute.ROUTING || addsStop(network, change)) {
        links.put(change.parameter(), change.value());
      }
    }
    if (links.isEmpty()) {
      return network;
    }
    List<Change> noArrivalsYet =
        links.keySet().stream()
            .filter(at -> at.attribute() == Attribute.ARRIVALS)
            .map(at -> new Change(at, 0))
            .toList();
    return Edits.apply(build(network, links, changes), noArrivalsYet);
  }

  /** Tells whether a parameter's class goes to its station, before or during some changes. */
  static boolean everVisits(FlatNetwork network, Collection<Change> changes, Parameter at) {
    return network.stop(at.classIndex(), at.station()) >= 0
        || changes.stream()
            .filter(change -> change.attribute() == Attribute.ROUTING && change.value() > 0)
            .map(Change::parameter)
            .anyMatch(
                move -> move.classIndex() == at.classIndex() && move.destination() == at.station());
  }

  private static boolean addsStop(FlatNetwork network, Change change) {
    Parameter at = change.parameter();
    return (at.attribute() == Attribute.ARRIVALS || at.attribute() == Attribute.VISITS)
        && change.value() > 0
        && network.stop(at.classIndex(), at.station()) < 0;
  }

  private static FlatNetwork build(
      FlatNetwork network, Map<Parameter, Double> links, Collection<Change> changes) {
    NetworkDraft draft = NetworkDraft.editing(network);
    links.forEach(
        (at, value) -> link(draft.editClass(network.classNames().get(at.classIndex())), at, value));
    changes.forEach(change -> offer(network, draft.stations(), change));
    return draft.build();
  }

  private static void link(ClassDraft owner, Parameter at, double value) {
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

  /** A new stop may be valid only with what is set along with it, such as a service time. */
  private static void offer(FlatNetwork network, StationDrafts stations, Change change) {
    Parameter at = change.parameter();
    Attribute attribute = at.attribute().stored();
    double value = at.attribute().toStored(change.value());
    if (attribute.isOfStation() && at.classIndex() == Parameter.NONE) {
      stations.set(attribute, at.station(), value);
    } else if (attribute.isOfStation()) {
      stations.set(attribute, at.station(), network.classNames().get(at.classIndex()), value);
    }
  }
}
