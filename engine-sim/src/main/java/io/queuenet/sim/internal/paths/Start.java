package io.queuenet.sim.internal.paths;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.List;

/**
 * Guesses where customers are in the steady state, so that a replication need not first carry a
 * large population to its bottleneck. Only the length of the warm-up depends on the guess.
 */
public final class Start {
  private static final int MOST_ITERATIONS = 500;
  private static final int MOST_WORK = 10_000_000;

  /** Open customers start with a queue only behind more closed ones than this. */
  private static final double CROWD = 10;

  private final FlatNetwork network;
  private final List<Step> steps;
  private final double[] customers;

  private Start(FlatNetwork network, List<Step> steps) {
    this.network = network;
    this.steps = steps;
    this.customers = new double[steps.size()];
  }

  /**
   * Returns the customers by step: in open chains the whole number in service, and in closed ones
   * the fixed point of Bard's large-population mean value analysis.
   */
  public static double[] customers(FlatNetwork network, List<Step> steps) {
    Start start = new Start(network, steps);
    int iterations = Math.max(2, Math.min(MOST_ITERATIONS, MOST_WORK / (steps.size() + 1)));
    for (int left = network.hasClosedChain() ? iterations : 1; left > 0; left--) {
      start.refine();
    }
    return start.customers;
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
      customers[index] = step.kind() == Kind.SOURCE ? 0 : step.rate() * step.mean();
      if (step.kind() == Kind.VISIT && (isClosed(step) || closed[stationOf[step.stop()]] > CROWD)) {
        int station = stationOf[step.stop()];
        double found = 1 + present[station];
        customers[index] *= Math.max(1, found / stations.rate(station, (int) Math.ceil(found)));
      }
      cycle[chainIndex(step)] += customers[index];
    }
    double[] population = network.chains().stream().mapToDouble(network::population).toArray();
    for (int index = 0; index < customers.length; index++) {
      int chain = chainIndex(steps.get(index));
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
