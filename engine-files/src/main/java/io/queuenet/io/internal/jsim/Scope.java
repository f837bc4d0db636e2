package io.queuenet.io.internal.jsim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSIM model that becomes one routing of ours: the customers' own moves, a task's way
 * from its fork to its join, or a stay in a region that has a fork in it.
 */
final class Scope {
  /** Leads to the first state of a task or a stay. */
  static final State ENTRY = new State(-1, -1);

  enum Kind {
    CUSTOMERS,
    TASK,
    STAY
  }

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

    /** Returns the forks and stays that it lies within, innermost first. */
    List<Visit> callers() {
      List<Visit> callers = new ArrayList<>();
      for (Visit above = scope.caller; above != null; above = above.scope.caller) {
        callers.add(above);
      }
      return callers;
    }
  }

  final Kind kind;
  final @Nullable Visit caller;

  /** The region that is held throughout, or -1. */
  final int region;

  final StateGraph graph = new StateGraph();
  final Map<State, Split> splits = new HashMap<>();
  final Map<State, Scope> stays = new HashMap<>();

  /** Of a task: the most that run at once for one job at the fork. */
  double copies = 1;

  Scope(Kind kind, @Nullable Visit caller, int region) {
    this.kind = kind;
    this.caller = caller;
    this.region = region;
  }

  List<State> states() {
    return graph.states().stream().filter(state -> !state.equals(ENTRY)).toList();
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
      Stream.ofNullable(stays.get(state)).forEach(inner::add);
    }
    List<Scope> all = new ArrayList<>(List.of(this));
    inner.forEach(scope -> all.addAll(scope.withInner()));
    return all;
  }
}
