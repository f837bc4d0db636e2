package io.queuenet.io.internal.jsim.export;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.jsim.Line;
import io.queuenet.io.internal.jsim.State;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.jsim.export.Diagram.Service;
import io.queuenet.model.Discipline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses JSIM's drop rule for each visit to a station with a capacity. */
final class FullRules {
  private final Diagram diagram;
  private final FlatNetwork network;
  private final Map<State, String> rules = new HashMap<>();

  FullRules(Diagram diagram) {
    this.diagram = diagram;
    network = diagram.network;
    for (State state : diagram.graph.states()) {
      Service service = diagram.services.get(state);
      if (service != null
          && Double.isFinite(
              network.stations().get(Attribute.CAPACITY)[diagram.box(state).station])) {
        rules.put(state, choose(state, service));
      }
    }
  }

  String at(State state) {
    return rules.getOrDefault(state, Line.DROP);
  }

  boolean block() {
    return rules.containsValue(Line.BLOCK);
  }

  private String choose(State state, Service service) {
    int station = diagram.box(state).station;
    String place = "stations." + network.stationNames().get(station) + ".whenFull";
    return switch (network.stops().whenFull(service.stop())) {
      case DROP -> Line.DROP;
      case BLOCK -> blocking(state, place);
      case WAIT ->
          switch (network.stations().discipline()[station]) {
            case FCFS -> Line.WAIT;
            case PS, LCFS_PR, PRIORITY, PRIORITY_PR ->
                throw Diagram.refusal(place, "its waiting queue is first come, first served");
          };
    };
  }

  private String blocking(State state, String place) {
    List<State> origins =
        diagram.graph.into(state).stream().filter(origin -> !origin.equals(state)).toList();
    if (origins.stream().allMatch(origin -> diagram.box(origin).kind == Kind.SOURCE)) {
      return Line.DROP;
    }
    for (State origin : origins) {
      Box sender = diagram.box(origin);
      int region = diagram.box(state).region;
      if (sender.kind != Kind.STATION
          || network.stations().discipline()[sender.station] == Discipline.PS
          || origin.classIndex() != state.classIndex()
          || (region >= 0 && region != sender.region)) {
        throw Diagram.refusal(
            place,
            "it blocks only a server that sends straight on, but here customers come from '"
                + sender.name
                + "' (not from outside as well, from ps, or through a router, fork, class switch"
                + " or region's border)");
      }
    }
    return Line.BLOCK;
  }
}
