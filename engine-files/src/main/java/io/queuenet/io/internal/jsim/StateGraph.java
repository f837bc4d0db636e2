package io.queuenet.io.internal.jsim;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The states that customers can reach, and the chances of the moves between them. */
public final class StateGraph {
  /** Bypassing a state joins each way in to each way out; past this many, it is kept. */
  private static final long MOST_NEW_MOVES = 10_000;

  private final Map<State, Map<State, Double>> moves = new LinkedHashMap<>();
  private final Map<State, Set<State>> origins = new HashMap<>();

  /** Adds all that can be reached from a state. */
  void explore(State start, Function<State, Map<State, Double>> movesFrom) {
    Deque<State> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      State state = waiting.remove();
      if (!moves.containsKey(state)) {
        moves.put(state, new LinkedHashMap<>());
        movesFrom.apply(state).forEach((next, chance) -> add(state, next, chance));
        waiting.addAll(from(state).keySet());
      }
    }
  }

  public List<State> states() {
    return List.copyOf(moves.keySet());
  }

  /** Unlike {@link #from}, this does not add the state. */
  public Map<State, Double> movesIfAny(State state) {
    return moves.getOrDefault(state, Map.of());
  }

  public Map<State, Double> from(State state) {
    return moves.computeIfAbsent(state, unused -> new LinkedHashMap<>());
  }

  public Set<State> into(State state) {
    return origins.computeIfAbsent(state, unused -> new LinkedHashSet<>());
  }

  public void add(State state, State next, double chance) {
    from(state).merge(next, chance, Double::sum);
    into(next).add(state);
  }

  Set<State> reachedFrom(State start) {
    return search(start, state -> from(state).keySet());
  }

  Set<State> leadingTo(State end) {
    return search(end, this::into);
  }

  private static Set<State> search(State start, Function<State, Collection<State>> neighbours) {
    Set<State> found = new LinkedHashSet<>(List.of(start));
    Deque<State> waiting = new ArrayDeque<>(found);
    while (!waiting.isEmpty()) {
      neighbours.apply(waiting.remove()).stream().filter(found::add).forEach(waiting::add);
    }
    return found;
  }

  /**
   * Removes a state that takes no time, sending its customers straight on. Returns false, and
   * changes nothing, if they have no way on or the graph would grow too much.
   */
  public boolean bypass(State state) {
    Map<State, Double> onward = new LinkedHashMap<>(from(state));
    onward.remove(state);
    if (onward.isEmpty()
        || (long) (into(state).size() - 1) * (onward.size() - 1) > MOST_NEW_MOVES) {
      return false;
    }
    double leaving = onward.values().stream().mapToDouble(Double::doubleValue).sum();
    into(state).remove(state);
    for (State origin : into(state)) {
      double entering = from(origin).getOrDefault(state, 0.0);
      from(origin).remove(state);
      onward.forEach((next, chance) -> add(origin, next, entering * chance / leaving));
    }
    remove(state);
    return true;
  }

  /** Removes a state that no remaining state leads to. */
  void remove(State state) {
    from(state).keySet().forEach(next -> into(next).remove(state));
    moves.remove(state);
    origins.remove(state);
  }
}
