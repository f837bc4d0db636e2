package io.queuenet.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** A small Markov chain, found from its moves and solved by Gauss-Seidel. */
final class Markov {
  private final List<int[]> states = new ArrayList<>();
  private final Map<List<Integer>, Integer> indices = new HashMap<>();
  private final List<List<double[]>> inflows = new ArrayList<>();
  private final double[] probability;

  interface Moves {
    /** Adds a move that changes the state's entries by so much. */
    void add(double rate, int... change);
  }

  Markov(int[] start, BiConsumer<int[], Moves> rules) {
    index(start);
    List<Double> outflow = new ArrayList<>();
    for (int at = 0; at < states.size(); at++) {
      int from = at;
      int[] state = states.get(at);
      outflow.add(0.0);
      rules.accept(
          state,
          (rate, change) -> {
            if (rate > 0) {
              int[] next = state.clone();
              Arrays.setAll(next, k -> state[k] + change[k]);
              int to = index(next);
              inflows.get(to).add(new double[] {from, rate});
              outflow.set(from, outflow.get(from) + rate);
            }
          });
    }
    probability = new double[states.size()];
    Arrays.fill(probability, 1);
    for (int sweep = 0; sweep < 3000; sweep++) {
      for (int at = 0; at < probability.length; at++) {
        double inflow = 0;
        for (double[] move : inflows.get(at)) {
          inflow += probability[(int) move[0]] * move[1];
        }
        probability[at] = 0.1 * probability[at] + 0.9 * inflow / outflow.get(at);
      }
    }
  }

  private int index(int[] state) {
    return indices.computeIfAbsent(
        Arrays.stream(state).boxed().toList(),
        unused -> {
          states.add(state);
          inflows.add(new ArrayList<>());
          return states.size() - 1;
        });
  }

  double mean(ToDoubleFunction<int[]> value) {
    double sum = 0;
    for (int at = 0; at < probability.length; at++) {
      sum += probability[at] * value.applyAsDouble(states.get(at));
    }
    return sum / Arrays.stream(probability).sum();
  }
}
