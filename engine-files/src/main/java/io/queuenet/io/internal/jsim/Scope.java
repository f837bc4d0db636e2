package io.queuenet.io.internal.jsim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSIM model that becomes one routing of ours: the customers' own moves, or a task's
 * way from its fork to its join.
 */
final class Scope {
  /** Leads to the first state of a task. */
  static final State ENTRY = new State(-1, -1);

  /**
   * The tasks that a fork starts at once.
   *
   * @param awaited those that count at the join, with repeats
   * @param detached those that nothing waits for
   * @param choose how many of the awaited are started
   */
  record Split(List<Scope> awaited, List<Scope> detached, int choose, int waitFor) {}

  /** A state within a scope. */
  record Visit(Scope scope, State state) {
    int classIndex() {
      return state.classIndex();
    }

    /** Returns the class in which our model counts it: a task keeps that of its customer. */
    int owner() {
      return scope.caller == null ? state.classIndex() : scope.caller.owner();
    }

    /** Returns the most that one customer can have under way here at once. */
    double copies() {
      return scope.caller == null ? 1 : scope.copies * scope.caller.copies();
    }

    /** Returns the forks that it lies within, innermost first. */
    List<Visit> callers() {
      List<Visit> callers = new ArrayList<>();
      for (Visit above = scope.caller; above != null; above = above.scope.caller) {
        callers.add(above);
      }
      return callers;
    }
  }

  /** The fork that starts this task; null for the customers' own moves. */
  final @Nullable Visit caller;

  final StateGraph graph = new StateGraph();
  final Map<State, Split> splits = new HashMap<>();

  /** Of a task: the most that run at once for one job at the fork. */
  double copies = 1;

  Scope(@Nullable Visit caller) {
    this.caller = caller;
  }

  List<State> states() {
    return graph.states().stream().filter(state -> !state.equals(ENTRY)).toList();
  }

  /** Tells whether a task ends as soon as it starts. */
  boolean isEmpty() {
    return graph.from(ENTRY).keySet().stream().allMatch(State::ends);
  }

  List<State> ends() {
    return graph.states().stream().filter(State::ends).toList();
  }

  /** Returns this scope and all within it, each before those within it. */
  List<Scope> withInner() {
    Set<Scope> inner = new LinkedHashSet<>();
    for (State state : states()) {
      Split split = splits.get(state);
      if (split != null) {
        inner.addAll(split.awaited);
        inner.addAll(split.detached);
      }
    }
    List<Scope> all = new ArrayList<>(List.of(this));
    inner.forEach(scope -> all.addAll(scope.withInner()));
    return all;
  }
}
