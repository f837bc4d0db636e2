package io.queuenet.systems.internal.station;

import io.queuenet.internal.queue.chain.Row;
import io.queuenet.internal.queue.chain.StateReduction;
import java.util.Arrays;

/** Collects the rates out of one state of a banded Markov chain after another. */
final class Rates {
  private final double[] scratch;
  private int first = Integer.MAX_VALUE;
  private int last = -1;

  Rates(int states) {
    scratch = new double[states];
  }

  /** Adds a move, whose target need not exist if its rate is 0. */
  void add(int target, double rate) {
    if (rate > 0) {
      scratch[target] += rate;
      first = Math.min(first, target);
      last = Math.max(last, target);
    }
  }

  /** Returns the moves added since the last cut, as those of this state. */
  Row cut(int state) {
    Row row = Row.cut(scratch, Math.min(first, state), Math.max(last, state));
    first = Integer.MAX_VALUE;
    last = -1;
    return row;
  }

  static double[] stationary(Row[] rows) {
    return chances(StateReduction.solve(rows).logs());
  }

  /** Returns the chances that are in proportion to the weights with these logarithms. */
  static double[] chances(double[] logs) {
    double highest = Arrays.stream(logs).max().orElseThrow();
    double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
