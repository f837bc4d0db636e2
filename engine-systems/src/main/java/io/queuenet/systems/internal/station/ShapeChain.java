package io.queuenet.systems.internal.station;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.queue.chain.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The Markov chain of identical exponential queues behind a balancer. A state is a <em>shape</em>:
 * the shortest length, then how many queues have that length, one more, and so on.
 *
 * <p>The balancer keeps the lengths close, so shapes wider than a limit are left out: a move that
 * would make one is made at the other end. Once every server is busy the total is geometric. The
 * limit keeps the chain to some tens of shapes for each total.
 */
final class ShapeChain {
  private static final int MOST_SHAPES_PER_TOTAL = 45;
  private static final int WIDEST = 10;
  private static final double MOST_STEPS = 2e8;
  private static final double MOST_STATES = 5e4;

  private final int replicas;
  private final int servers;
  private final boolean twoChoices;
  private final int width;
  private final int top;
  private final List<IntArrayList> shapes = new ArrayList<>();
  private final Map<IntArrayList, Integer> indices = new HashMap<>();

  ShapeChain(int replicas, int servers, boolean twoChoices) {
    this.replicas = replicas;
    this.servers = servers;
    this.twoChoices = twoChoices;
    int widest = 2;
    double perTotal = (replicas + 1) / 2.0;
    while (widest < WIDEST
        && perTotal * (replicas + widest) / (widest + 1) <= MOST_SHAPES_PER_TOTAL) {
      perTotal *= (replicas + widest) / (widest + 1.0);
      widest++;
    }
    width = widest;
    double totals = replicas * (servers + width + 1.0);
    if (totals * perTotal > MOST_STATES || totals * Math.pow(perTotal, 3) > MOST_STEPS) {
      throw new TooLargeException("there are too many replicas and servers for a Markov chain");
    }
    top = (int) totals;
    IntArrayList empty = IntArrayList.wrap(new int[width + 2]);
    empty.set(1, replicas);
    register(empty);
    for (int state = 0; state < shapes.size() && total(shapes.get(state)) < top; state++) {
      for (int step = 0; step < width; step++) {
        if (count(shapes.get(state), step) > 0) {
          register(longer(shapes.get(state), step));
        }
      }
    }
  }

  private void register(IntArrayList shape) {
    if (indices.putIfAbsent(shape, shapes.size()) == null) {
      shapes.add(shape);
    }
  }

  private int index(IntArrayList shape) {
    return Objects.requireNonNull(indices.get(shape));
  }

  BalancedQueues.Markovian solve(double work) {
    Row[] rows = new Row[shapes.size()];
    Rates rates = new Rates(rows.length);
    for (int state = 0; state < rows.length; state++) {
      IntArrayList shape = shapes.get(state);
      boolean open = total(shape) < top;
      for (int step = 0; step <= width; step++) {
        int length = shape.getInt(0) + step;
        if (open && picked(shape, step) > 0) {
          rates.add(index(longer(shape, step)), work * picked(shape, step));
        }
        if (length > 0 && count(shape, step) > 0) {
          rates.add(
              index(shorter(shape, step)), (double) count(shape, step) * Math.min(length, servers));
        }
      }
      rows[state] = rates.cut(state);
    }
    double[] chance = Rates.stationary(rows);
    double load = work / replicas / servers;
    double[] joining = new double[2 * width + 2];
    double mass = 0;
    double waiting = 0;
    for (int state = 0; state < rows.length; state++) {
      IntArrayList shape = shapes.get(state);
      // The highest total stands for all beyond it too.
      double beyond = total(shape) == top ? load / (1 - load) : 0;
      double weight = chance[state] * (1 + beyond);
      mass += weight;
      waiting += weight * beyond;
      for (int step = 0; step <= width; step++) {
        int ahead = shape.getInt(0) + step - servers;
        if (ahead >= 0) {
          waiting += weight * count(shape, step) * ahead;
          joining[ahead] += weight * picked(shape, step);
        }
      }
    }
    double whole = mass;
    return new BalancedQueues.Markovian(
        waiting / whole, Arrays.stream(joining).map(weight -> weight / whole).toArray());
  }

  private static int count(IntArrayList shape, int step) {
    return shape.getInt(step + 1);
  }

  private int total(IntArrayList shape) {
    int total = shape.getInt(0) * replicas;
    for (int step = 1; step <= width; step++) {
      total += step * count(shape, step);
    }
    return total;
  }

  /** Returns the chance that an arrival joins a queue this much longer than the shortest. */
  private double picked(IntArrayList shape, int step) {
    if (!twoChoices) {
      return step == 0 ? 1 : 0;
    }
    double longer = 0;
    for (int other = step + 1; other <= width; other++) {
      longer += count(shape, other);
    }
    double equal = count(shape, step);
    return equal * (equal - 1 + 2 * longer) / (replicas * (replicas - 1.0));
  }

  private IntArrayList longer(IntArrayList shape, int step) {
    int from = step < width ? step + 1 : 1;
    int[] next = shape.toIntArray();
    next[from]--;
    next[from + 1]++;
    if (next[1] == 0) {
      next[0]++;
      System.arraycopy(next, 2, next, 1, width);
      next[width + 1] = 0;
    }
    return IntArrayList.wrap(next);
  }

  private IntArrayList shorter(IntArrayList shape, int step) {
    int from = step == 0 && count(shape, width) > 0 ? width + 1 : step + 1;
    int[] next = shape.toIntArray();
    next[from]--;
    if (from == 1) {
      next[0]--;
      System.arraycopy(next, 1, next, 2, width);
      next[1] = 1;
    } else {
      next[from - 1]++;
    }
    return IntArrayList.wrap(next);
  }
}
