package io.queuenet.internal.queue.chain;

import io.queuenet.internal.Execution;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;

/** The states that some moves reach, numbered by rising level so that the chain is banded. */
final class StateSpace {
  private static final int MOST_STATES = 300_000;
  private static final int MOST_MOVES = 5_000_000;
  private static final int MOST_COUNTS = 10_000_000;

  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> index = new HashMap<>();
  private int moveCount;

  /** Names each state that one leads to, with the rate. */
  interface Moves {
    void from(State state, ObjDoubleConsumer<State> target);
  }

  /** The moves out of one state, by the numbers of their targets. */
  record Exits(int[] targets, double[] rates, double total) {}

  StateSpace(Collection<State> seeds, List<Moves> kinds) {
    seeds.forEach(this::add);
    for (int next = 0; next < states.size(); next++) {
      Execution.checkInterrupt();
      for (Moves moves : kinds) {
        moves.from(states.get(next), (target, rate) -> add(target));
      }
    }
    states.sort(Comparator.comparingInt(State::level));
    for (int number = 0; number < states.size(); number++) {
      index.put(states.get(number), number);
    }
  }

  static void requireRoom(double states, double moves) {
    if (states > MOST_STATES || moves > MOST_MOVES) {
      throw ChainLimit.exceeded();
    }
  }

  private void add(State state) {
    requireRoom(states.size(), ++moveCount);
    if ((long) states.size() * state.busy().size() > MOST_COUNTS) {
      throw ChainLimit.exceeded();
    }
    if (index.putIfAbsent(state, states.size()) == null) {
      states.add(state);
    }
  }

  int size() {
    return states.size();
  }

  State state(int number) {
    return states.get(number);
  }

  int number(State state) {
    return Objects.requireNonNull(index.get(state));
  }

  /** Lists every state's moves, with or without those that change nothing. */
  Exits[] exits(Moves moves, boolean withLoops) {
    Exits[] exits = new Exits[size()];
    for (int number = 0; number < exits.length; number++) {
      Execution.checkInterrupt();
      State source = state(number);
      IntArrayList targets = new IntArrayList();
      DoubleArrayList rates = new DoubleArrayList();
      moves.from(
          source,
          (target, rate) -> {
            if (withLoops || !target.equals(source)) {
              targets.add(number(target));
              rates.add(rate);
            }
          });
      double total = 0;
      for (int i = 0; i < rates.size(); i++) {
        total += rates.getDouble(i);
      }
      exits[number] = new Exits(targets.toIntArray(), rates.toDoubleArray(), total);
    }
    return exits;
  }
}
