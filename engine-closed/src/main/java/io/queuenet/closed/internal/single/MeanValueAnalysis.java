package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.kernel.MvaKernel;
import io.queuenet.internal.numeric.WideNumber;

/**
 * Mean value analysis (Reiser and Lavenberg, 1980) of weighted fixed-rate stations and a delay:
 * r(n) = d (1 + X(n − 1) r(n − 1)) and X(n) = n / (Z + Σ w r(n)).
 *
 * <p>Since Σ w r(n + 1) = Σ w d + X(n) Σ w d r(n), two sums from one pass give two throughputs, and
 * the kernel adds two customers at a time. It costs O(M·N) and never subtracts.
 */
final class MeanValueAnalysis {
  private static final double STEPS_PER_CUSTOMER = 8;
  private static final double STEPS_PER_ELEMENT = 0.07;
  private static final double STEPS_PER_UNCACHED_ELEMENT = 0.25;
  private static final int CACHED_NODES = 30_000;

  /** A running product is handed to a wide number before it can leave the range of a double. */
  private static final double PRODUCT_LIMIT = 1e200;

  private final Nodes nodes;
  private final double delay;
  private final double[] residence;
  private final WideNumber constant = new WideNumber();
  private double priorThroughput;
  private double throughput;

  /** The larger of the delay and the largest demand should be near 1. */
  MeanValueAnalysis(Nodes nodes, double delay) {
    this.nodes = nodes;
    this.delay = delay;
    this.residence = new double[nodes.count()];
  }

  static double steps(int nodes, int population) {
    double perElement = nodes > CACHED_NODES ? STEPS_PER_UNCACHED_ELEMENT : STEPS_PER_ELEMENT;
    return population * (STEPS_PER_CUSTOMER + perElement * nodes);
  }

  /**
   * Runs up to a population of at least 1.
   *
   * @param curve receives X(n) at index n, unless it is empty
   */
  void run(int population, double[] curve, Progress progress) {
    MvaKernel kernel = MvaKernel.forSize(nodes.count(), population);
    double emptyCycle = delay;
    for (int node = 0; node < nodes.count(); node++) {
      emptyCycle += nodes.weight()[node] * nodes.demand()[node];
    }
    // The pairs are (n − 1, n), and must end at the population.
    double first = 0;
    double second = population % 2 == 0 ? 0 : 1 / emptyCycle;
    double product = population % 2 == 0 ? 1 : second;
    if (curve.length > 0) {
      curve[1] = second;
    }
    double[] sums = new double[MvaKernel.SUMS_LENGTH];
    double passSteps = steps(nodes.count(), 2);
    for (int pair = population / 2 - 1; pair >= 0; pair--) {
      int n = population - 2 * pair;
      kernel.addTwoCustomers(nodes.demand(), nodes.weight(), residence, first, second, sums);
      double cycle = delay + sums[0];
      first = (n - 1) / cycle;
      second = n * cycle / (emptyCycle * cycle + (n - 1) * sums[1]);
      if (curve.length > 0) {
        curve[n - 1] = first;
        curve[n] = second;
      }
      product *= first * second;
      if (product > PRODUCT_LIMIT || product < 1 / PRODUCT_LIMIT) {
        constant.divide(product);
        product = 1;
      }
      progress.accept(passSteps);
    }
    constant.divide(product);
    priorThroughput = first;
    throughput = second;
  }

  /** Returns X(N). */
  double throughput() {
    return throughput;
  }

  /** Returns G(N). */
  WideNumber constant() {
    return constant;
  }

  /** Returns the queues by node with one customer fewer, which are those that an arrival finds. */
  double[] arrivalQueues() {
    double[] queue = new double[residence.length];
    for (int node = 0; node < queue.length; node++) {
      queue[node] = priorThroughput * residence[node];
    }
    return queue;
  }
}
