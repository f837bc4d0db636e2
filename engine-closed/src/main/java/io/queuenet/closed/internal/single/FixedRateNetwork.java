package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.single.series.Series;
import io.queuenet.internal.numeric.WideNumber;
import org.jspecify.annotations.Nullable;

/**
 * The fixed-rate stations and the delay of a {@link Factorization}, under one algorithm. Times are
 * scaled inside by a power of two, so the model's unit changes no digit.
 */
final class FixedRateNetwork {
  static final double REPLAY_STEPS_PER_ELEMENT = 0.15;

  private static final double[] NO_CURVE = {};

  private final Algorithm algorithm;
  private final int population;
  private final Progress progress;
  private final int scaleBits;
  private final boolean empty;
  private final double delay;
  private final @Nullable Compression compression;
  private final Nodes nodes;
  private double[] curve = NO_CURVE;

  /**
   * The answer for a whole population N.
   *
   * @param arrivalQueue the mean queues with N − 1 customers, by station; may be padded
   * @param logConstant log G(N)
   */
  record Means(double throughput, double[] arrivalQueue, double logConstant) {}

  FixedRateNetwork(Factorization chain, Algorithm algorithm, Progress progress) {
    this.algorithm = algorithm;
    this.population = chain.population();
    this.progress = progress;
    double largest = chain.fixedDemand()[chain.busiestFixed()];
    this.empty = largest == 0 && chain.delay() == 0;
    this.scaleBits = empty ? 0 : Math.getExponent(Math.max(largest, chain.delay()));
    double scale = Math.scalb(1.0, -scaleBits);
    this.delay = chain.delay() * scale;
    double[] demand = new double[chain.fixedDemand().length];
    for (int station = 0; station < demand.length; station++) {
      demand[station] = chain.fixedDemand()[station] * scale;
    }
    // Demands that vanish beside the delay leave no room for points between them.
    boolean compresses = algorithm == Algorithm.COMPRESSED && largest * scale > 1e-200;
    this.compression = compresses ? new Compression(demand, largest * scale, population) : null;
    this.nodes = compression == null ? Nodes.of(demand) : compression.nodes();
  }

  /** Solves the network as it stands, in O(M) memory unless by convolution. */
  Means solve() {
    if (algorithm == Algorithm.CONVOLUTION) {
      double logConstant = constants(population).get(population, new WideNumber()).log();
      double[] queue = meanQueues(population - 1, new double[] {1});
      return new Means(Math.scalb(curve[population], -scaleBits), queue, logConstant);
    }
    MeanValueAnalysis analysis = new MeanValueAnalysis(nodes, delay);
    analysis.run(population, NO_CURVE, progress);
    return new Means(
        Math.scalb(analysis.throughput(), -scaleBits),
        byStation(analysis.arrivalQueues()),
        analysis.constant().shift((long) scaleBits * population).log());
  }

  /** Returns X(0) to X(N). */
  double[] throughputs() {
    double[] throughput = scaledCurve();
    curve = NO_CURVE;
    double scale = Math.scalb(1.0, -scaleBits);
    for (int n = 1; n < throughput.length; n++) {
      throughput[n] *= scale;
    }
    return throughput;
  }

  /** Returns the normalizing constants from G({@code from}) to G(N). */
  Series constants(int from) {
    if (empty) {
      return Series.one();
    }
    double[] throughput = scaledCurve();
    Series series = new Series(from, population);
    WideNumber constant = new WideNumber();
    for (int n = 0; n <= population; n++) {
      if (n > 0) {
        constant.divide(throughput[n]).shift(scaleBits);
      }
      if (n >= from) {
        series.set(n, constant, 1);
      }
      progress.accept(1);
    }
    return series;
  }

  /**
   * Returns the mean queues by station when the population is random, by replaying Q(n) = X(n) d (1
   * + Q(n − 1)). The array may be padded.
   *
   * @param probability of each population from {@code from} on
   */
  double[] meanQueues(int from, double[] probability) {
    double[] mean = new double[nodes.count()];
    if (empty) {
      return mean;
    }
    double[] throughput = scaledCurve();
    double[] queue = new double[mean.length];
    for (int n = 1; n < from + probability.length; n++) {
      addCustomer(nodes.demand(), throughput[n], queue);
      if (n >= from && probability[n - from] >= Double.MIN_NORMAL) {
        accumulate(probability[n - from], queue, mean);
      }
      progress.accept(1 + REPLAY_STEPS_PER_ELEMENT * queue.length);
    }
    return byStation(mean);
  }

  private static void addCustomer(double[] demand, double throughput, double[] queue) {
    for (int node = 0; node < queue.length; node++) {
      queue[node] = throughput * demand[node] * (1 + queue[node]);
    }
  }

  private static void accumulate(double weight, double[] queue, double[] mean) {
    for (int node = 0; node < mean.length; node++) {
      mean[node] += weight * queue[node];
    }
  }

  private double[] scaledCurve() {
    if (curve.length == 0) {
      curve = new double[population + 1];
      if (algorithm == Algorithm.CONVOLUTION) {
        BuzenConvolution.fillCurve(nodes.demand(), delay, curve, progress);
      } else {
        new MeanValueAnalysis(nodes, delay).run(population, curve, progress);
      }
    }
    return curve;
  }

  private double[] byStation(double[] nodeQueue) {
    return compression == null ? nodeQueue : compression.expand(nodes, nodeQueue);
  }
}
