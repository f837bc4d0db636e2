package io.queuenet.internal.queue.chain;

import io.queuenet.internal.Execution;
import java.util.Arrays;

/** Follows a distribution through the events of a Poisson process that drives a chain's moves. */
final class Stepper {
  /** Chances below this are dropped, which keeps the window narrow. */
  private static final double NEGLIGIBLE = 1e-80;

  /** One move here takes as long as this many steps of an elimination. */
  private static final int MOVE_COST = 8;

  private final StateSpace.Exits[] exits;
  private final double rate;
  private double[] now;
  private double[] next;
  private int first;
  private int last;
  private double work;

  Stepper(StateSpace.Exits[] exits) {
    this.exits = exits;
    rate =
        Arrays.stream(exits)
            .mapToDouble(StateSpace.Exits::total)
            .reduce(Double.MIN_NORMAL, Math::max);
    now = new double[exits.length];
    next = new double[exits.length];
  }

  /** Returns the rate of the events. */
  double rate() {
    return rate;
  }

  /** Returns the work done so far, in the steps of {@link ChainLimit}. */
  double work() {
    return work;
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  double chance(int state) {
    return now[state];
  }

  void start(Row distribution) {
    Arrays.fill(now, first, last + 1, 0);
    first = distribution.first();
    last = distribution.last();
    System.arraycopy(distribution.values(), 0, now, first, distribution.values().length);
  }

  /** Applies one event, and tells whether anything moved. */
  boolean step() {
    Execution.checkInterrupt();
    int low = first;
    int high = last;
    boolean moved = false;
    for (int state = first; state <= last; state++) {
      double chance = now[state];
      now[state] = 0;
      if (chance > NEGLIGIBLE) {
        StateSpace.Exits out = exits[state];
        next[state] += chance * (1 - out.total() / rate);
        for (int i = 0; i < out.targets().length; i++) {
          int target = out.targets()[i];
          next[target] += chance * (out.rates()[i] / rate);
          low = Math.min(low, target);
          high = Math.max(high, target);
          moved = true;
        }
        work += MOVE_COST * out.targets().length;
      }
    }
    work += last - first + MOVE_COST;
    ChainLimit.require(work, 0);
    double[] spare = now;
    now = next;
    next = spare;
    first = low;
    last = high;
    while (first < last && now[first] == 0) {
      first++;
    }
    while (last > first && now[last] == 0) {
      last--;
    }
    return moved;
  }
}
