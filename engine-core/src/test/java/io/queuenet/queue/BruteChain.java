package io.queuenet.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A queue's Markov chain with every server told apart, solved by dense elimination. */
final class BruteChain {
  /** A time that passes through its phases in turn, or takes just one of them. */
  record Law(double[] entry, double[] rates, boolean serial) {
    static Law of(double mean, double scv) {
      if (scv > 1) {
        double p = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
        return new Law(
            new double[] {p, 1 - p}, new double[] {2 * p / mean, 2 * (1 - p) / mean}, false);
      }
      double[] rates = new double[(int) Math.round(1 / scv)];
      Arrays.fill(rates, rates.length / mean);
      return new Law(new double[] {1}, rates, true);
    }

    boolean ends(int phase) {
      return !serial || phase == rates.length - 1;
    }
  }

  private final Law arrivals;
  private final Law service;
  private final int capacity;
  private final int arriving;
  private final int served;
  private final boolean full;

  // A state lists the arrival phase, those waiting, and each server's customers and phase.
  private final List<int[]> states = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<double[]> moves = new ArrayList<>();
  private final double[] chances;

  BruteChain(
      Law arrivals,
      Law service,
      int servers,
      int capacity,
      int arriving,
      int served,
      boolean full) {
    this.arrivals = arrivals;
    this.service = service;
    this.capacity = capacity;
    this.arriving = arriving;
    this.served = served;
    this.full = full;
    number(new int[2 + 2 * servers]);
    for (int from = 0; from < states.size(); from++) {
      explore(from);
    }
    int size = states.size();
    DMatrixRMaj balance = new DMatrixRMaj(size, size);
    for (double[] move : moves) {
      balance.add((int) move[1], (int) move[0], move[2]);
      balance.add((int) move[0], (int) move[0], -move[2]);
    }
    DMatrixRMaj sum = new DMatrixRMaj(size, 1);
    sum.set(0, 1);
    Arrays.fill(balance.data, 0, size, 1);
    DMatrixRMaj solution = new DMatrixRMaj(size, 1);
    assertThat(CommonOps_DDRM.solve(balance, sum, solution)).isTrue();
    chances = solution.data;
  }

  double mean(ToDoubleFunction<int[]> function) {
    return IntStream.range(0, chances.length)
        .mapToDouble(state -> chances[state] * function.applyAsDouble(states.get(state)))
        .sum();
  }

  static int present(int[] state) {
    return state[1] + IntStream.range(1, state.length / 2).map(server -> state[2 * server]).sum();
  }

  static long busy(int[] state) {
    return IntStream.range(1, state.length / 2).filter(server -> state[2 * server] > 0).count();
  }

  double lost(int[] state) {
    double rate = arrivals.ends(state[0]) ? arrivals.rates[state[0]] : 0;
    return rate * Math.max(0, present(state) + arriving - capacity);
  }

  private int number(int[] state) {
    return numbers.computeIfAbsent(
        Arrays.toString(state),
        key -> {
          states.add(state);
          return states.size() - 1;
        });
  }

  private void explore(int from) {
    int[] state = states.get(from);
    double rate = arrivals.rates[state[0]];
    if (arrivals.ends(state[0])) {
      int[] joined = with(state, 1, state[1] + Math.min(arriving, capacity - present(state)));
      for (int phase = 0; phase < arrivals.entry.length; phase++) {
        start(from, with(joined, 0, phase), rate * arrivals.entry[phase]);
      }
    } else {
      start(from, with(state, 0, state[0] + 1), rate);
    }
    for (int at = 2; at < state.length; at += 2) {
      int phase = state[at + 1];
      if (state[at] > 0) {
        int[] next =
            service.ends(phase)
                ? with(with(state, at, 0), at + 1, 0)
                : with(state, at + 1, phase + 1);
        start(from, next, service.rates[phase]);
      }
    }
  }

  private void start(int from, int[] state, double rate) {
    for (int at = 2; at < state.length; at += 2) {
      if (state[at] == 0 && state[1] >= (full ? served : 1)) {
        int taken = Math.min(served, state[1]);
        int[] next = with(with(state, at, taken), 1, state[1] - taken);
        for (int phase = 0; phase < service.entry.length; phase++) {
          start(from, with(next, at + 1, phase), rate * service.entry[phase]);
        }
        return;
      }
    }
    moves.add(new double[] {from, number(state), rate});
  }

  private static int[] with(int[] state, int index, int value) {
    int[] next = state.clone();
    next[index] = value;
    return next;
  }
}
