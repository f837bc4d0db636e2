package io.queuenet.closed.internal.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The steady state of a small cyclic network from its generator, knowing nothing of product form.
 * Demands must be above 0. The think time, if any, is one more station at the end.
 */
public final class MarkovChain {
  private final SingleChain chain;
  private final List<int[]> states = new ArrayList<>();
  private final double[] probability;

  public MarkovChain(SingleChain chain) {
    this.chain = chain;
    int places = chain.stations() + (chain.thinkTime() > 0 ? 1 : 0);
    enumerate(new int[places], 0, chain.population());
    List<String> keys = states.stream().map(Arrays::toString).toList();
    double[][] rates = new double[states.size()][states.size()];
    for (int from = 0; from < rates.length; from++) {
      for (int place = 0; place < places; place++) {
        int[] next = states.get(from).clone();
        if (next[place] > 0) {
          double rate = departureRate(place, next[place]--);
          next[(place + 1) % places]++;
          rates[from][keys.indexOf(Arrays.toString(next))] += rate;
        }
      }
    }
    probability = stationary(rates);
  }

  private void enumerate(int[] state, int place, int left) {
    if (place == state.length - 1) {
      state[place] = left;
      states.add(state.clone());
      return;
    }
    for (state[place] = 0; state[place] <= left; state[place]++) {
      enumerate(state, place + 1, left - state[place]);
    }
  }

  private double departureRate(int place, int present) {
    return place == chain.stations()
        ? present / chain.thinkTime()
        : DecimalConvolution.rate(chain, place, present) / chain.demand()[place];
  }

  /** State reduction, which never subtracts. */
  private static double[] stationary(double[][] rates) {
    for (int last = rates.length - 1; last > 0; last--) {
      double out = Arrays.stream(rates[last], 0, last).sum();
      for (int from = 0; from < last; from++) {
        rates[from][last] /= out;
        for (int to = 0; to < last; to++) {
          rates[from][to] += rates[from][last] * rates[last][to];
        }
      }
    }
    double[] weight = new double[rates.length];
    weight[0] = 1;
    for (int to = 1; to < weight.length; to++) {
      for (int from = 0; from < to; from++) {
        weight[to] += weight[from] * rates[from][to];
      }
    }
    double total = Arrays.stream(weight).sum();
    return Arrays.stream(weight).map(w -> w / total).toArray();
  }

  public int states() {
    return states.size();
  }

  /** Returns the customers by station. */
  public int[] state(int index) {
    return Arrays.copyOf(states.get(index), chain.stations());
  }

  public double probability(int index) {
    return probability[index];
  }

  double throughput() {
    double sum = 0;
    for (int s = 0; s < probability.length; s++) {
      sum += states.get(s)[0] == 0 ? 0 : probability[s] * departureRate(0, states.get(s)[0]);
    }
    return sum;
  }

  /** Returns the mean number of customers beyond so many. */
  double excess(int station, int threshold) {
    double sum = 0;
    for (int s = 0; s < probability.length; s++) {
      sum += probability[s] * Math.max(0, states.get(s)[station] - threshold);
    }
    return sum;
  }
}
