package io.queuenet.closed.internal.single;

/**
 * The population past which every further customer just joins the bottleneck's queue.
 *
 * <p>With one bottleneck, the other stations tend to an open network fed at its capacity, and the
 * closed one differs only in that they cannot hold more than N customers together. Chernoff's
 * bound, P(S &gt; K) ≤ E[t^S] / t^K, gives a K at which that chance is below e⁻⁵⁰. So a billion
 * customers cost no more than K.
 *
 * @param population K, or the chain's own population if that is not larger
 * @param demand the bottleneck's ρ
 */
record Saturation(int population, int bottleneck, double demand) {
  private static final double LOG_ODDS = 50;

  /** The base t lies this far from 1 towards the second station's pole, on a log scale. */
  private static final double REACH = 0.75;

  static Saturation of(Factorization chain) {
    Saturation none = new Saturation(chain.population(), -1, 0);
    if (chain.population() < 2 * LOG_ODDS) {
      return none;
    }
    double[] demand = chain.factors().isEmpty() ? chain.fixedDemand() : tailDemands(chain);
    int bottleneck = 0;
    double second = 0;
    for (int station = 1; station < demand.length; station++) {
      if (demand[station] > second) {
        second = Math.min(demand[station], demand[bottleneck]);
        bottleneck = demand[station] > demand[bottleneck] ? station : bottleneck;
      }
    }
    double largest = demand[bottleneck];
    if (second == largest) {
      return none;
    }
    double delayed = chain.delay() / largest;
    double logBase = Math.min(-REACH * Math.log(second / largest), Math.sqrt(LOG_ODDS / delayed));
    logBase = Math.min(1, logBase);
    if (!(LOG_ODDS < logBase * chain.population())) {
      return none;
    }
    double enough = bound(chain, demand, bottleneck, logBase);
    return enough < chain.population() ? new Saturation((int) enough, bottleneck, largest) : none;
  }

  /** Turns the solution for this population into that for a larger one, reusing its arrays. */
  ChainSolution addSurplus(ChainSolution solution, int customers) {
    int surplus = customers - population;
    if (surplus == 0) {
      return solution;
    }
    solution.customers()[bottleneck] += surplus;
    solution.waiting()[bottleneck] += surplus;
    return new ChainSolution(
        solution.algorithm(),
        solution.throughput(),
        solution.customers(),
        solution.waiting(),
        solution.busyProbability(),
        solution.logConstant() + surplus * Math.log(demand));
  }

  private static double bound(
      Factorization chain, double[] demand, int bottleneck, double logBase) {
    double largest = demand[bottleneck];
    double growth = Math.expm1(logBase);
    double logMoment = chain.delay() / largest * growth;
    for (int station = 0; station < demand.length; station++) {
      if (station != bottleneck) {
        double load = demand[station] / largest;
        logMoment += load * growth / (1 - load - load * growth);
      }
    }
    double customers = 1;
    for (RateFactor factor : chain.factors()) {
      customers += factor.length();
      logMoment += factor.station() == bottleneck ? factor.logHeadStart() : 0;
    }
    return Math.ceil(customers + (logMoment + LOG_ODDS) / logBase);
  }

  private static double[] tailDemands(Factorization chain) {
    double[] demand = chain.fixedDemand().clone();
    for (RateFactor factor : chain.factors()) {
      if (!factor.splits()) {
        demand[factor.station()] = factor.tailDemand();
      }
    }
    return demand;
  }
}
