package io.queuenet.io.internal.jsim.export;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.jsim.State;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.xml.XmlWriter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Starts closed customers at their reference, or where that has no room, at the nodes after it. */
final class Preload {
  private final Diagram diagram;
  private final Map<Integer, Map<Integer, Integer>> byNode = new TreeMap<>();

  Preload(Diagram diagram, Wiring wiring) {
    this.diagram = diagram;
    FlatNetwork network = diagram.network;
    for (int index = 0; index < network.classes().size(); index++) {
      if (network.classes().get(index).population() > 0) {
        spread(index, wiring.reference(index));
      }
    }
  }

  private void spread(int index, State reference) {
    int left = diagram.network.classes().get(index).population();
    Set<State> seen = new HashSet<>(List.of(reference));
    Deque<State> ahead = new ArrayDeque<>(seen);
    while (left > 0 && !ahead.isEmpty()) {
      State state = ahead.remove();
      int placed = state.classIndex() == index ? (int) Math.min(left, room(state)) : 0;
      if (placed > 0) {
        byNode.computeIfAbsent(state.node(), unused -> new TreeMap<>()).put(index, placed);
        left -= placed;
      }
      if (diagram.box(state).kind != Kind.FORK) {
        diagram.graph.from(state).keySet().stream().filter(seen::add).forEach(ahead::add);
      }
    }
    if (left > 0) {
      throw Diagram.refusal(
          "classes." + diagram.classNames.get(index) + ".population",
          "its customers need room to start in, outside any region");
    }
  }

  private double room(State state) {
    Box box = diagram.box(state);
    if (box.region >= 0 || box.kind == Kind.KNOT || box.resource >= 0) {
      return 0;
    }
    return box.kind != Kind.STATION
        ? Double.POSITIVE_INFINITY
        : diagram.network.stations().get(Attribute.CAPACITY)[box.station]
            - byNode.getOrDefault(state.node(), Map.of()).values().stream()
                .mapToDouble(Integer::doubleValue)
                .sum();
  }

  void write(XmlWriter xml) throws IOException {
    if (byNode.isEmpty()) {
      return;
    }
    xml.open("preload");
    for (Map.Entry<Integer, Map<Integer, Integer>> node : byNode.entrySet()) {
      xml.open("stationPopulations", "stationName", diagram.boxes.get(node.getKey()).name);
      for (Map.Entry<Integer, Integer> placed : node.getValue().entrySet()) {
        String className = diagram.classNames.get(placed.getKey());
        xml.empty("classPopulation", "population", "" + placed.getValue(), "refClass", className);
      }
      xml.close();
    }
    xml.close();
  }
}
