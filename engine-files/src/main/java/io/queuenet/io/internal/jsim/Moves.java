package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.model.Balancing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out where a customer goes from a node, by its class switch and its routing strategy. */
final class Moves {
  private static final Map<String, Balancing> POLICIES =
      Map.of(
          "RoundRobinStrategy", Balancing.ROUND_ROBIN,
          "ShortestQueueLengthRoutingStrategy", Balancing.SHORTEST_QUEUE,
          "ShortestResponseTimeRoutingStrategy", Balancing.SHORTEST_RESPONSE_TIME);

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

  /** Returns the nodes that a node is connected to, in the order of the file. */
  Set<Integer> links(int node) {
    return connections.get(node);
  }

  /** Returns the chance of each next state. They sum to 1 unless a fault was reported. */
  Map<State, Double> from(State state) {
    if (!isRouted(state)) {
      Map<State, Double> leaving = new LinkedHashMap<>();
      switched(state).forEach((next, chance) -> leaving.put(next.at(State.LEAVING), chance));
      leaving.keySet().forEach(next -> checkClass(state, next));
      return leaving;
    }
    Map<State, Double> moves = routed(state);
    moves.keySet().forEach(next -> checkTarget(state, next));
    return moves;
  }

  /** A source first makes its job, and a class switch first switches it. */
  private boolean isRouted(State state) {
    if (state.stage() != State.AT || state.node() < 0) {
      return state.stage() == State.LEAVING;
    }
    Node node = nodes.get(state.node());
    return node.role() != Role.SOURCE && node.switchRows().isEmpty();
  }

  boolean isBalanced(State state) {
    return policy(state) != Balancing.RANDOM;
  }

  /** Returns how a state picks among its moves. */
  Balancing policy(State state) {
    if (!isRouted(state) || nodes.get(state.node()).routing().isEmpty()) {
      return Balancing.RANDOM;
    }
    Balancing policy =
        POLICIES.get(nodes.get(state.node()).routing().get(state.classIndex()).kind());
    return policy == null
            || targets(state).size() < 2
            || (policy != Balancing.ROUND_ROBIN && seesOnlyJunctions(state))
        ? Balancing.RANDOM
        : policy;
  }

  private boolean seesOnlyJunctions(State state) {
    return targets(state).stream().allMatch(target -> nodes.get(target).role() == Role.JUNCTION);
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
          case "", "DisabledRoutingStrategy" -> Map.of();
          default -> byPolicy(state, strategy);
        };
    return normalised(state, weights);
  }

  private Map<State, Double> byPolicy(State state, Parameter strategy) {
    Node node = nodes.get(state.node());
    boolean chooses = targets(state).size() > 1;
    // Load-dependent routing has tables of its own, which may name any node.
    if (!POLICIES.containsKey(strategy.kind())
        && (chooses || strategy.kind().startsWith("LoadDependent"))) {
      context.refuse(
          node.element(), strategy, strategy.name() + " routing (" + strategy.kind() + ")");
    } else if (chooses && !isBalanced(state)) {
      context.warn(
          WarningCode.INPUT_ASSUMED,
          "%s compares only routers, loggers or class switches, which JSIM finds empty; it was taken to choose at random",
          node.name());
    }
    return uniform(state);
  }

  private List<Integer> targets(State state) {
    boolean closed = context.isClosed(state.classIndex());
    return connections.get(state.node()).stream()
        .filter(target -> !closed || nodes.get(target).role() != Role.SINK)
        .toList();
  }

  private Map<State, Double> uniform(State state) {
    List<Integer> targets = targets(state);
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
      context.fault(state, "comes here, but has no valid connection or probability to go on by");
      return Map.of();
    }
    return context.rescaled(nodes.get(state.node()).element(), weights);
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
    checkClass(state, next);
    if (target.role() == Role.SOURCE) {
      context.fault(state, "is routed to the source " + name);
    } else if (target.role() == Role.SINK && context.isClosed(next.classIndex())) {
      context.fault(state, "is closed, but is routed to the sink " + name);
    }
  }

  private void checkClass(State state, State next) {
    if (context.isClosed(state.classIndex()) != context.isClosed(next.classIndex())) {
      context.fault(state, "switches between an open and a closed class, which is not supported");
    }
  }
}
