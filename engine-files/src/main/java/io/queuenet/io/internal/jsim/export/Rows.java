package io.queuenet.io.internal.jsim.export;

import io.queuenet.internal.model.FlatOperation.Body;
import io.queuenet.internal.model.Transitions;
import io.queuenet.io.internal.jsim.State;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.jsim.export.Unroller.Span;
import io.queuenet.io.internal.jsim.export.Unroller.Within;
import io.queuenet.model.Balancing;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Draws the moves between visits, the same for a class as for an operation. */
record Rows(Diagram diagram) {
  /** One row of the routing of the class or operation at a place. */
  record Row(String place, Transitions routing, int index, Balancing policy) {}

  static Balancing writable(Balancing policy, String place) {
    return switch (policy) {
      case RANDOM, ROUND_ROBIN, SHORTEST_QUEUE, SHORTEST_RESPONSE_TIME -> policy;
      case TWO_CHOICES ->
          throw Diagram.refusal(
              place + ".balancing", "two-choices, since the power of k of 1.2.1 compares all");
    };
  }

  /** Adds a node that takes no time. */
  State router(Kind kind, String name, Within within) {
    State state = new State(diagram.add(kind, name), within.owner());
    diagram.box(state).region = within.region();
    return state;
  }

  /** Returns a router that leads to a visit: a link that no other visit shares. */
  State before(State entry, int node, Within within) {
    State router = router(Kind.ROUTER, "to " + diagram.network.nodeName(node), within);
    diagram.link(router, entry, 1);
    return router;
  }

  Span inOrder(int[] sequence, IntFunction<Span> draw) {
    Span all = draw.apply(sequence[0]);
    for (int at = 1; at < sequence.length; at++) {
      Span next = draw.apply(sequence[at]);
      diagram.link(all.exit(), next.entry(), 1);
      all = new Span(all.entry(), next.exit());
    }
    return all;
  }

  /** After each visit a job ends or returns to the router, with chances that give these means. */
  void atRandom(State start, State router, Map<Span, Double> visits, State end) {
    double total = visits.values().stream().mapToDouble(Double::doubleValue).sum();
    diagram.link(start, router, Math.min(1, total));
    diagram.link(start, end, 1 - Math.min(1, total));
    double again = 1 - 1 / Math.max(1, total);
    visits.forEach(
        (span, mean) -> {
          diagram.link(router, span.entry(), mean / total);
          diagram.link(span.exit(), router, again);
          diagram.link(span.exit(), end, 1 - again);
        });
  }

  /** Draws a row but for its exit. The functions give a target's first state and its node. */
  void follow(
      Row row, State from, IntFunction<State> entryOf, IntUnaryOperator nodeOf, Within within) {
    Transitions routing = row.routing;
    int first = routing.start()[row.index];
    int end = routing.start()[row.index + 1];
    if (row.policy == Balancing.RANDOM || end - first < 2) {
      for (int move = first; move < end; move++) {
        diagram.link(from, entryOf.apply(routing.target()[move]), routing.probability()[move]);
      }
      return;
    }
    // A policy picks among all the connections of its node, so it gets a node to itself.
    int node = router(Kind.ROUTER, diagram.box(from).name + " balancer", within).node();
    State balancer = new State(node, entryOf.apply(routing.target()[first]).classIndex());
    diagram.box(balancer).policy = writable(row.policy, row.place);
    diagram.link(from, balancer, 1 - routing.exit()[row.index]);
    for (int move = first; move < end; move++) {
      State entry = entryOf.apply(routing.target()[move]);
      int target = nodeOf.applyAsInt(routing.target()[move]);
      boolean direct =
          isOneVisit(target)
              && diagram.box(entry).kind == Kind.STATION
              && entry.classIndex() == balancer.classIndex();
      if (!direct && row.policy != Balancing.ROUND_ROBIN) {
        throw Diagram.refusal(
            row.place + ".balancing",
            row.policy + " can compare only single stations that are visited in one class");
      }
      diagram.link(balancer, direct ? entry : before(entry, target, within), 1.0 / (end - first));
    }
  }

  private boolean isOneVisit(int node) {
    int operation = node - diagram.network.stations().count();
    return operation < 0 || diagram.network.operations().list().get(operation).body() == Body.STEP;
  }
}
