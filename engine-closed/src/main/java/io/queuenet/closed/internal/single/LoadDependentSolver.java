package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.single.series.Series;
import io.queuenet.closed.internal.single.series.SeriesMultiplier;
import io.queuenet.internal.numeric.WideNumber;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Solves a chain that has {@link RateFactor}s, with sums of positive terms.
 *
 * <p>With P the factors' product and g the constants of the fixed-rate network, G(N) = Σ P(k) g(N −
 * k). Each term is the weight of the factors holding k customers, so the fixed-rate queues are
 * those of that network with a random population. A station's customers are those of its fixed-rate
 * part and of its factor. With s servers and T(n) the weight of all but its factor at N − n, its
 * waiting customers are Σ f(n) (1 + (n − 1 − s)(1 − μₙ / μ_L)) T(n) / G(N) over n above s.
 */
final class LoadDependentSolver implements FactorTree.Visitor {
  /** A geometric tail is summed until its terms have fallen by e to this power. */
  private static final double TAIL_DECAY = 40;

  /** The error of a waiting line found by subtraction, as a share of the station's customers. */
  private static final double SUBTRACTION_ERROR = 1e-10;

  private final Factorization chain;
  private final int population;
  private final FixedRateNetwork fixed;
  private final FactorTree tree;
  private final Series fixedConstants;
  private final WideNumber constant;
  private final WideNumber priorConstant;
  private final int[] overhang;
  private @Nullable ChainSolution solution;

  LoadDependentSolver(
      Factorization chain,
      FixedRateNetwork fixed,
      SeriesMultiplier multiplier,
      @Nullable SaddlePoint saddle) {
    this.chain = chain;
    this.population = chain.population();
    this.fixed = fixed;
    this.tree = new FactorTree(chain, multiplier, saddle);
    int reach = 1;
    for (RateFactor factor : chain.factors()) {
      reach = Math.max(reach, longestTail(factor) + 1);
    }
    this.fixedConstants = fixed.constants(Math.max(0, population - tree.product().last() - reach));
    this.constant = tree.product().productAt(fixedConstants, population);
    this.priorConstant = tree.product().productAt(fixedConstants, population - 1);
    this.overhang = new int[chain.factors().size()];
  }

  /** Tells whether the tails that were dropped at a saddle point have proved negligible. */
  boolean isSoundAt(SaddlePoint saddle) {
    return saddle.vouchesFor(constant, population)
        && saddle.vouchesFor(priorConstant, population - 1);
  }

  /** Returns the means of the fixed-rate parts. */
  FixedRateNetwork.Means fixedMeans() {
    Series product = tree.product();
    int from = Math.max(0, population - 1 - product.last());
    double[] probability = new double[Math.max(0, population - product.first() - from)];
    WideNumber weight = new WideNumber();
    for (int i = 0; i < probability.length; i++) {
      product.get(population - 1 - from - i, weight);
      probability[i] = fixedConstants.share(from + i, weight, priorConstant);
    }
    return new FixedRateNetwork.Means(
        priorConstant.over(constant), fixed.meanQueues(from, probability), constant.log());
  }

  /** Completes a solution that so far holds the fixed-rate parts alone. */
  void addFactors(ChainSolution partial) {
    solution = partial;
    for (int i = 0; i < overhang.length; i++) {
      RateFactor factor = chain.factors().get(i);
      overhang[i] = factor.splits() ? 1 + tail(factor, partial.throughput()) : 0;
    }
    tree.descend(fixedConstants, overhang, this);
  }

  /** A station with a longer tail than this is so busy that subtraction loses nothing. */
  private static int longestTail(RateFactor factor) {
    return 100 + (int) (TAIL_DECAY * Math.sqrt(factor.length()));
  }

  /** Returns how many terms past L the waiting line needs, or 0 if it is left to subtraction. */
  private int tail(RateFactor factor, double throughput) {
    double load = factor.tailDemand() * throughput;
    double needed = load < 1 ? 2 - TAIL_DECAY / Math.log(load) : Double.POSITIVE_INFINITY;
    needed = Math.min(needed, Math.max(0, population - factor.length()));
    return needed <= longestTail(factor) ? (int) needed : 0;
  }

  @Override
  public void visit(int index, Series coefficients, Series rest) {
    ChainSolution means = Objects.requireNonNull(solution);
    RateFactor factor = chain.factors().get(index);
    int station = factor.station();
    int servers = factor.servers();
    double held = 0;
    double occupied = 0;
    double waiting = 0;
    WideNumber weight = new WideNumber();
    int last = Math.min(population, coefficients.last() + overhang[index]);
    for (int n = 1; n <= last; n++) {
      factor.advance(weight, n);
      double term = rest.share(population - n, weight, constant);
      double share = factor.share(n);
      held += n * share * term;
      // At n = 1 this takes in the states where only the fixed-rate part is occupied.
      occupied += n == 1 ? term : share * term;
      waiting += n > servers ? term * (1 + (n - 1 - servers) * share) : 0;
    }
    double customers = means.customers()[station] + held;
    double busy = servers > 1 ? means.throughput() * factor.demand() : Math.min(1, occupied);
    // The sum is a lower bound, which falls short only where the waiting line is long.
    boolean cutShort =
        customers - busy - waiting > SUBTRACTION_ERROR * customers
            || (factor.splits() && overhang[index] == 1 && population > factor.length());
    means.customers()[station] = customers;
    means.waiting()[station] = cutShort ? Math.max(waiting, customers - busy) : waiting;
    if (servers == 1) {
      means.busyProbability()[station] = busy;
    }
  }
}
