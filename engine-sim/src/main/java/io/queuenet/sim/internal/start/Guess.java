package io.queuenet.sim.internal.start;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.Arrays;
import java.util.List;

/**
 * Guesses where customers are in the steady state, so that a replication need not first carry a
 * large population to its bottleneck. No station slows down as it fills in this guess, so it is the
 * calm state of a network that can thrash.
 */
final class Guess {
  private static final int MOST_ITERATIONS = 500;
  private static final int MOST_WORK = 10_000_000;

  /** Open customers start with a queue only behind more closed ones than this. */
  private static final double CROWD = 10;

  private final FlatNetwork network;
  private final List<Step> steps;
  private final double[] customers;
  private final double[] load;

  /** By station, the highest speedup up to each number of customers. */
  private final double[][] fastest;

  private Guess(FlatNetwork network, List<Step> steps) {
    this.network = network;
    this.steps = steps;
    this.customers = new double[steps.size()];
    this.load = new double[network.stations().count()];
    this.fastest = network.stations().speedup().clone();
    for (int station = 0; station < fastest.length; station++) {
      if (fastest[station].length > 0) {
        fastest[station] = fastest[station].clone();
        double[] rates = fastest[station];
        Arrays.setAll(rates, k -> Math.max(rates[k], rates[Math.max(0, k - 1)]));
      }
    }
  }

  static Guess of(FlatNetwork network, List<Step> steps) {
    Guess guess = new Guess(network, steps);
    int iterations = Math.max(2, Math.min(MOST_ITERATIONS, MOST_WORK / (steps.size() + 1)));
    for (int left = network.hasClosedChain() ? iterations : 1; left > 0; left--) {
      guess.refine();
    }
    return guess;
  }

  /**
   * Returns the customers by step: in open chains the whole number in service, and in closed ones
   * the fixed point of Bard's large-population mean value analysis.
   */
  double[] customers() {
    return customers.clone();
  }

  /** Returns the work that all chains bring to a station per unit time. */
  double load(int station) {
    return load[station];
  }

  private double rate(int station, int present) {
    double[] rates = fastest[station];
    return rates.length > 0
        ? rates[Math.min(present, rates.length) - 1]
        : network.stations().rate(station, present);
  }

  private void refine() {
    StationTable stations = network.stations();
    int[] stationOf = network.stops().station();
    double[] present = new double[stations.count()];
    double[] closed = new double[stations.count()];
    for (int index = 0; index < customers.length; index++) {
      Step step = steps.get(index);
      if (step.kind() == Kind.VISIT) {
        present[stationOf[step.stop()]] += customers[index];
        closed[stationOf[step.stop()]] += isClosed(step) ? customers[index] : 0;
      }
    }
    double[] cycle = new double[network.chains().size()];
    for (int index = 0; index < customers.length; index++) {
      Step step = steps.get(index);
      customers[index] = step.kind() == Kind.SOURCE ? 0 : step.work();
      if (step.kind() == Kind.VISIT && (isClosed(step) || closed[stationOf[step.stop()]] > CROWD)) {
        int station = stationOf[step.stop()];
        double found = 1 + present[station] / Stability.copies(stations, station);
        customers[index] *= Math.max(1, found / rate(station, (int) Math.ceil(found)));
      }
      cycle[chainIndex(step)] += customers[index];
    }
    double[] population = network.chains().stream().mapToDouble(network::population).toArray();
    Arrays.fill(load, 0);
    for (int index = 0; index < customers.length; index++) {
      Step step = steps.get(index);
      int chain = chainIndex(step);
      if (step.kind() == Kind.VISIT && (population[chain] > 0 || !isClosed(step))) {
        double throughput = isClosed(step) ? population[chain] / cycle[chain] : 1;
        load[stationOf[step.stop()]] += throughput * step.work();
      }
      customers[index] =
          population[chain] > 0
              ? customers[index] / cycle[chain] * population[chain]
              : network.chains().get(chain).closed() ? 0 : Math.floor(customers[index]);
    }
  }

  private boolean isClosed(Step step) {
    return network.chainOf(step.classIndex()).closed();
  }

  private int chainIndex(Step step) {
    return network.classes().get(step.classIndex()).chain();
  }
}
