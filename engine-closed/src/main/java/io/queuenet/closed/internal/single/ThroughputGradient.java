package io.queuenet.closed.internal.single;

import io.queuenet.internal.Execution;

/**
 * The derivatives of a chain's throughput: ∂X/∂Dᵢ = −X (Qᵢ(N) − Qᵢ(N − 1)) / Dᵢ and ∂X/∂Z = −X
 * (X(N) − X(N − 1)).
 *
 * <p>Near saturation those differences vanish in rounding. There they come from the network H that
 * lacks the bottleneck's fixed-rate part: with p = H(N) / G(N), any mean changes by p times its
 * value in H at N less its value at N − 1. That takes three solves in place of two. A bottleneck
 * whose speedup falls has no such part, so then derivatives below about 10⁻¹³ N of its own are
 * noise.
 *
 * @param byDemand ∂X/∂D by station
 * @param byThinkTime ∂X/∂Z
 */
public record ThroughputGradient(double throughput, double[] byDemand, double byThinkTime) {
  /** The bottleneck's load from which plain differences lose two digits more than they need to. */
  private static final double SATURATED = 0.99;

  /** At this multiple of the saturating population, p is below the smallest double. */
  private static final int UNDERFLOW_FACTOR = 16;

  /** Returns the gradient at the chain's population. */
  public static ThroughputGradient of(SingleChain chain, Execution execution) {
    int population = chain.population();
    if (population == 0) {
      return new ThroughputGradient(0, new double[chain.stations()], 0);
    }
    Factorization parts = Factorization.of(chain);
    ChainSolution now = SingleChainSolver.solve(chain, parts, Algorithm.AUTO, third(execution, 0));
    ChainSolution before =
        SingleChainSolver.solve(
            chain.withPopulation(population - 1), Algorithm.AUTO, third(execution, 1));
    int bottleneck = parts.busiestFixed();
    double load = now.throughput() * parts.fixedDemand()[bottleneck];
    if (load < SATURATED || parts.fixedDemand()[bottleneck] < parts.largestTailDemand()) {
      return fromChanges(chain, now.throughput(), before, now, 1);
    }
    Factorization rest = parts.withoutFixedPart(bottleneck);
    ThroughputGradient gradient;
    if (cannotHoldAll(rest) || Saturation.of(parts).population() < population / UNDERFLOW_FACTOR) {
      gradient = fromChanges(chain, now.throughput(), before, before, 0);
    } else {
      ChainSolution without =
          SingleChainSolver.solve(chain, rest, Algorithm.AUTO, third(execution, 2));
      double idle = Math.exp(without.logConstant() - now.logConstant());
      gradient = fromChanges(chain, now.throughput(), before, without, idle);
    }
    // Unless its fixed-rate part is idle, that is where the last customer went.
    gradient.byDemand[bottleneck] -= now.throughput() * (load / chain.demand()[bottleneck]);
    return gradient;
  }

  private static boolean cannotHoldAll(Factorization rest) {
    return rest.largestTailDemand() == 0 && rest.delay() == 0 && rest.degree() < rest.population();
  }

  private static ThroughputGradient fromChanges(
      SingleChain chain, double throughput, ChainSolution from, ChainSolution to, double weight) {
    double byThinkTime = throughput * (weight * (from.throughput() - to.throughput()));
    double[] byDemand = new double[chain.stations()];
    for (int station = 0; station < byDemand.length; station++) {
      double demand = chain.demand()[station];
      double fall = weight * (from.customers()[station] - to.customers()[station]);
      // A station with next to no demand is a delay, served at its first rate.
      byDemand[station] =
          demand > 0 ? throughput * (fall / demand) : byThinkTime / chain.rate(station, 1);
    }
    return new ThroughputGradient(throughput, byDemand, byThinkTime);
  }

  private static Execution third(Execution execution, int index) {
    return new Execution(1, null, done -> execution.listener().accept((index + done) / 3));
  }
}
