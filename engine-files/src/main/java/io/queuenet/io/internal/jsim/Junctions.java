package io.queuenet.io.internal.jsim;

import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.jsim.Scope.Visit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Takes the nodes that take no time out of the routing, except where they mean something. */
final class Junctions {
  private final List<Node> nodes;
  private final Workloads workloads;
  private final Regions regions;
  private final Buffers buffers;
  private final Set<Visit> keptAsStations = new HashSet<>();

  Junctions(List<Node> nodes, Workloads workloads, Regions regions, Buffers buffers) {
    this.nodes = nodes;
    this.workloads = workloads;
    this.regions = regions;
    this.buffers = buffers;
  }

  /** Tells whether a state that remains is a visit to a station, and not an operation. */
  boolean isStation(Visit visit) {
    State state = visit.state();
    return isStop(state)
        && (nodes.get(state.node()).role() == Role.STATION
            || buffers.holders.containsKey(state.node())
            || keptAsStations.contains(visit));
  }

  private boolean isStop(State state) {
    return state.stage() == State.LEAVING
        || (state.stage() == State.AT && nodes.get(state.node()).role() != Role.SOURCE);
  }

  void bypass(Scope scope) {
    Set<State> streams = wholeStreams(scope);
    scope.states().stream()
        .filter(state -> !streams.contains(state))
        .forEach(state -> bypass(scope, state));
    // Only with the routers gone does it show whether a stream splits.
    streams.stream()
        .filter(state -> scope.graph.from(state).size() < 2)
        .forEach(state -> bypass(scope, state));
  }

  private void bypass(Scope scope, State state) {
    Visit visit = new Visit(scope, state);
    if (!isStop(state) || isStation(visit)) {
      return;
    }
    boolean counted = scope.caller == null && workloads.populations.containsKey(state);
    if (counted
        || (!balances(scope, state) && !isBorder(scope, state) && !scope.graph.bypass(state))) {
      keptAsStations.add(visit);
    }
  }

  /**
   * Returns where streams that are not Poisson leave their sources. Their parts are not
   * independent, so such a stream splits at an empty operation, unless that would cost a plain
   * network its analytic methods.
   */
  private Set<State> wholeStreams(Scope scope) {
    Set<State> starts = new LinkedHashSet<>();
    boolean plain = scope.splits.isEmpty() && buffers.byNode.isEmpty() && regions.count() == 0;
    if (scope.caller == null && !plain) {
      workloads.streams.forEach(
          (source, times) -> {
            if (times.scv() != 1) {
              starts.add(source.at(State.LEAVING));
            }
          });
    }
    return starts;
  }

  /** A policy needs its row, and targets that stay apart. */
  private boolean balances(Scope scope, State state) {
    Moves moves = workloads.explorer.moves;
    return moves.isBalanced(state) || scope.graph.into(state).stream().anyMatch(moves::isBalanced);
  }

  /** Tells whether a job takes or frees a region's place here that it otherwise would not. */
  private boolean isBorder(Scope scope, State state) {
    if (regions.count() == 0) {
      return false;
    }
    int own = regions.at(state.node());
    return scope.graph.from(state).keySet().stream()
        .mapToInt(next -> regions.at(next.node()))
        .filter(next -> next != own)
        .anyMatch(
            next ->
                own >= 0
                    || scope.graph.into(state).stream()
                        .anyMatch(origin -> regions.at(origin.node()) == next));
  }
}
