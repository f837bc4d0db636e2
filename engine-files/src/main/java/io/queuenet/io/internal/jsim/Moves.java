package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out where a customer goes from a node, by its class switch and its routing strategy. */
final class Moves {
  /** Generated files round their probabilities to a dozen digits. */
  private static final double SILENT_ROUNDING = 1e-9;

  private final Context context;
  private final List<Node> nodes;
  private final List<Set<Integer>> connections = new ArrayList<>();

  Moves(Context context, List<Node> nodes) {
    this.context = context;
    this.nodes = nodes;
    nodes.forEach(unused -> connections.add(new LinkedHashSet<>()));
    for (Element link : context.sim.children("connection")) {
      connections
          .get(context.find(context.nodeIndex, link, link.attribute("source")))
          .add(context.find(context.nodeIndex, link, link.attribute("target")));
    }
  }

  /** Returns the chance of each next state. They sum to 1 unless a fault was reported. */
  Map<State, Double> from(State state) {
    Map<State, Double> moves = new LinkedHashMap<>();
    switched(state)
        .forEach(
            (leaving, chance) ->
                routed(leaving).forEach((next, p) -> moves.merge(next, chance * p, Double::sum)));
    moves.keySet().forEach(next -> checkTarget(state, next));
    return moves;
  }

  private Map<State, Double> switched(State state) {
    Node node = nodes.get(state.node());
    if (node.switchRows().isEmpty()) {
      return Map.of(state, 1.0);
    }
    Parameter[] cells = node.switchRows().get(state.classIndex()).byClass(context.classIndex);
    Map<State, Double> weights = new LinkedHashMap<>();
    for (int index = 0; index < cells.length; index++) {
      if (cells[index].exists()) {
        weights.put(new State(state.node(), index), context.number(node.element(), cells[index]));
      }
    }
    return normalised(state, weights);
  }

  private Map<State, Double> routed(State state) {
    Node node = nodes.get(state.node());
    if (node.routing().isEmpty()) {
      return normalised(state, Map.of());
    }
    Parameter strategy = node.routing().get(state.classIndex());
    Map<State, Double> weights =
        switch (strategy.kind()) {
          case "RandomStrategy" -> uniform(state);
          case "EmpiricalStrategy", "ClassSwitchRoutingStrategy" -> listed(state, strategy);
          default -> Map.of();
        };
    return normalised(state, weights);
  }

  private Map<State, Double> uniform(State state) {
    boolean closed = context.isClosed(state.classIndex());
    List<Integer> targets =
        connections.get(state.node()).stream()
            .filter(target -> !closed || nodes.get(target).role() != Role.SINK)
            .toList();
    Map<State, Double> weights = new LinkedHashMap<>();
    targets.forEach(to -> weights.put(new State(to, state.classIndex()), 1.0 / targets.size()));
    return weights;
  }

  private Map<State, Double> listed(State state, Parameter strategy) {
    Map<State, Double> weights = new LinkedHashMap<>();
    for (Parameter entry : strategy.part(0).parts()) {
      double chance = probability(state, entry);
      if (chance > 0) {
        int target =
            context.find(context.nodeIndex, entry.element(), entry.part("stationName").value());
        newClasses(state, entry, target)
            .forEach((next, share) -> weights.merge(next, chance * share, Double::sum));
      }
    }
    // With one way on, JSIM's editor fills in a table that was left empty.
    return weights.isEmpty() && connections.get(state.node()).size() == 1
        ? uniform(state)
        : weights;
  }

  private Map<State, Double> newClasses(State state, Parameter entry, int target) {
    List<Parameter> choices = entry.part("EmpiricalEntryArray").parts();
    if (choices.isEmpty()) {
      return Map.of(new State(target, state.classIndex()), 1.0);
    }
    Map<State, Double> weights = new LinkedHashMap<>();
    for (Parameter choice : choices) {
      int index =
          context.find(context.classIndex, choice.element(), choice.part("className").value());
      weights.merge(new State(target, index), probability(state, choice), Double::sum);
    }
    return normalised(state, weights);
  }

  private double probability(State state, Parameter entry) {
    Element node = nodes.get(state.node()).element();
    return context.number(node, entry, "probability", Range.NON_NEGATIVE);
  }

  private Map<State, Double> normalised(State state, Map<State, Double> weights) {
    double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    if (!Range.POSITIVE.contains(sum) || weights.values().stream().anyMatch(p -> p < 0)) {
      fault(state, "comes here, but has no valid connection or probability to go on by");
      return Map.of();
    }
    if (Math.abs(sum - 1) > SILENT_ROUNDING) {
      context.warn(
          WarningCode.INPUT_ADJUSTED,
          "the probabilities at %s do not sum to 1 and were rescaled, as JSIM's editor does",
          nodes.get(state.node()).name());
    }
    Map<State, Double> chances = new LinkedHashMap<>(weights);
    chances.values().removeIf(weight -> weight == 0);
    chances.replaceAll((next, weight) -> weight / sum);
    return chances;
  }

  private void checkTarget(State state, State next) {
    Node target = nodes.get(next.node());
    String name = Words.quote(target.name());
    if (!connections.get(state.node()).contains(next.node())) {
      context.warn(
          WarningCode.INPUT_ASSUMED,
          "the routing at %s names a node that it has no connection to; the routing was followed",
          nodes.get(state.node()).name());
    }
    if (target.role() == Role.SOURCE) {
      fault(state, "is routed to the source " + name);
    } else if (context.isClosed(state.classIndex()) != context.isClosed(next.classIndex())) {
      fault(state, "switches between an open and a closed class, which is not supported");
    } else if (target.role() == Role.SINK && context.isClosed(next.classIndex())) {
      fault(state, "is closed, but is routed to the sink " + name);
    }
  }

  private void fault(State state, String cause) {
    String name = Words.quote(context.className(state.classIndex()));
    context.fault(nodes.get(state.node()).element(), "class " + name + " " + cause);
  }
}
