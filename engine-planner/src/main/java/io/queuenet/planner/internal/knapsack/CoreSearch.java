package io.queuenet.planner.internal.knapsack;

import io.queuenet.internal.Execution;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap above the Lagrangian bound by dynamic programming over an expanding core.
 *
 * <p>A solution's objective is at least the bound plus its pools' regrets. Pools are opened in the
 * {@link Core}'s order; a state is a whole solution that leaves the unopened ones at their relaxed
 * counts. It is dropped once its regret fills the gap, or another is as good in every row.
 */
final class CoreSearch {
  /** With several limits, a state is compared with this many of the last ones kept. */
  private static final int RIVALS = 16;

  /** Objectives this close, relatively, cannot be told apart. */
  private static final double NOISE = 1e-12;

  private static final Comparator<State> BY_ROWS = (a, b) -> Arrays.compare(a.sums, b.sums);

  private final WaitCurve[] curves;
  private final Row[] rows;
  private final Relaxation relaxation;
  private final int[] relaxed;
  private final double bound;
  private final double grain;
  private final Core core;
  private int[] best;
  private double bestObjective;
  private @Nullable State bestState;
  private double unexploredRegret;

  /** A solution, as the last of its departures from the relaxed counts. */
  private record State(double[] sums, double regret, @Nullable State parent, int pool, int count) {}

  /**
   * Starts from counts that meet all limits.
   *
   * @param grain the least amount by which one objective can beat another; may be 0
   */
  CoreSearch(WaitCurve[] curves, Row[] rows, Relaxation relaxation, double grain, int[] start) {
    this.curves = curves;
    this.rows = rows;
    this.relaxation = relaxation;
    this.grain = grain;
    relaxed = relaxation.counts();
    bound = relaxation.bound(relaxed);
    core = new Core(curves, rows, relaxation, relaxed);
    best = start.clone();
    spendSlack();
  }

  int[] best() {
    return best;
  }

  boolean isProven() {
    return unexploredRegret > allowance();
  }

  /** Returns a value that no solution's objective is below. */
  double lowerBound() {
    if (isProven()) {
      return bestObjective;
    }
    double lowest = bound + unexploredRegret;
    return grain > 0 ? Math.ceil(lowest / grain - 1e-6) * grain : lowest;
  }

  /** Returns the most regret that a solution can have and still beat the best one. */
  private double allowance() {
    double noise = NOISE * Math.abs(bestObjective);
    double margin = grain > 0 ? grain * (1 - 1e-6) - noise : Math.max(noise, Double.MIN_NORMAL);
    return bestObjective - margin - bound;
  }

  private double regret(int pool, int step) {
    return relaxation.regret(pool, relaxed[pool], relaxed[pool] + step);
  }

  /** Improves the first solution greedily, since a narrow gap keeps the states few. */
  private void spendSlack() {
    double[] sums = sums(best);
    int step = rows[0].isCost() ? -1 : 1;
    double[] rise = new double[best.length];
    Arrays.setAll(rise, pool -> regretOfStep(pool, step));
    IntPriorityQueue pools =
        new IntHeapPriorityQueue(core.order.clone(), (a, b) -> Double.compare(rise[a], rise[b]));
    while (!pools.isEmpty() && Double.isFinite(rise[pools.firstInt()])) {
      int pool = pools.dequeueInt();
      double[] next = moved(sums, pool, best[pool], best[pool] + step);
      if (next[0] < sums[0] && fits(next)) {
        sums = next;
        best[pool] += step;
        rise[pool] = regretOfStep(pool, step);
        pools.enqueue(pool);
      }
    }
    bestObjective = rows[0].sum(curves, best);
  }

  private double regretOfStep(int pool, int step) {
    int offset = best[pool] - relaxed[pool];
    return regret(pool, offset + step) - regret(pool, offset);
  }

  /** Searches with at most {@code width} states at a time, and {@code work} states in all. */
  void run(int width, long work) {
    double lost = Double.POSITIVE_INFINITY;
    List<State> states = new ArrayList<>(List.of(new State(sums(relaxed), 0, null, -1, 0)));
    offer(states.get(0));
    long left = work;
    for (int position = 0; position < core.order.length; position++) {
      Execution.checkInterrupt();
      ToDoubleFunction<State> outlook = outlook(position);
      double allowance = allowance();
      states.removeIf(state -> outlook.applyAsDouble(state) > allowance);
      int room = left > 0 ? width : 0;
      if (states.size() > room) {
        lost = Math.min(lost, narrow(states, room, outlook));
      }
      if (states.isEmpty()) {
        break;
      }
      List<State> grown = new ArrayList<>(states);
      long most = Math.min(left, 10L * width) + states.size();
      lost = Math.min(lost, expand(states, core.order[position], grown, most));
      left -= grown.size();
      states = grown.size() > states.size() ? undominated(grown) : states;
    }
    unexploredRegret = Math.max(unexploredRegret, lost);
    adoptBestState();
  }

  /** Gives how far above the bound a state must end if it changes a pool from this position on. */
  private ToDoubleFunction<State> outlook(int position) {
    return state -> {
      double slack = state.sums[0] - bound - state.regret;
      boolean rounding = Math.abs(slack) <= NOISE * Math.abs(bound);
      return state.regret + core.leastAdded(position, rounding ? 0 : slack);
    };
  }

  /** Keeps the states with the best outlook, in order, and returns the best outlook dropped. */
  private static double narrow(List<State> states, int width, ToDoubleFunction<State> outlook) {
    states.sort(Comparator.comparingDouble(outlook));
    double dropped = outlook.applyAsDouble(states.get(width));
    states.subList(width, states.size()).clear();
    states.sort(BY_ROWS);
    return dropped;
  }

  /** Adds a pool's other counts, least regret first, and returns the least regret left untried. */
  private double expand(List<State> states, int pool, List<State> grown, long most) {
    int down = -1;
    int up = 1;
    while (true) {
      int step = regret(pool, down) <= regret(pool, up) ? down-- : up++;
      double regret = regret(pool, step);
      if (regret > allowance() || grown.size() >= most) {
        return regret;
      }
      int count = relaxed[pool] + step;
      for (State state : states) {
        if (state.regret + regret <= allowance()) {
          double[] sums = moved(state.sums, pool, relaxed[pool], count);
          State next = new State(sums, state.regret + regret, state, pool, count);
          offer(next);
          grown.add(next);
        }
      }
    }
  }

  private List<State> undominated(List<State> states) {
    states.sort(BY_ROWS);
    int rivals = rows.length == 2 ? 1 : RIVALS;
    List<State> kept = new ArrayList<>(states.size());
    for (State state : states) {
      boolean dominated = false;
      for (int k = Math.max(0, kept.size() - rivals); k < kept.size() && !dominated; k++) {
        dominated = dominates(kept.get(k).sums, state.sums);
      }
      if (!dominated) {
        kept.add(state);
      }
    }
    return kept;
  }

  private static boolean dominates(double[] one, double[] other) {
    for (int row = 1; row < one.length; row++) {
      if (one[row] > other[row]) {
        return false;
      }
    }
    return true;
  }

  private void offer(State state) {
    if (state.sums[0] < bestObjective && fits(state.sums)) {
      bestObjective = state.sums[0];
      bestState = state;
    }
  }

  private void adoptBestState() {
    if (bestState != null) {
      best = relaxed.clone();
      for (State state = bestState; state.parent != null; state = state.parent) {
        best[state.pool] = state.count;
      }
    }
  }

  private boolean fits(double[] sums) {
    for (int row = 1; row < rows.length; row++) {
      if (sums[row] > rows[row].limit()) {
        return false;
      }
    }
    return true;
  }

  private double[] sums(int[] counts) {
    double[] sums = new double[rows.length];
    Arrays.setAll(sums, row -> rows[row].sum(curves, counts));
    return sums;
  }

  private double[] moved(double[] sums, int pool, int from, int to) {
    double[] next = new double[sums.length];
    for (int row = 0; row < next.length; row++) {
      next[row] =
          sums[row] + (rows[row].term(curves, pool, to) - rows[row].term(curves, pool, from));
    }
    return next;
  }
}
