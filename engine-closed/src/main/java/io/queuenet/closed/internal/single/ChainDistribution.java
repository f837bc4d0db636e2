package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.single.series.Series;
import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.WideNumber;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;

/** The steady-state distribution of a chain: P(n₁, ..., n_M) = Π fᵢ(nᵢ) / G(N). */
public final class ChainDistribution {
  private ChainDistribution() {}

  /** Returns log G(0) to log G(N). */
  public static double[] logConstants(SingleChain chain, Execution execution) {
    if (chain.population() == 0) {
      return new double[1];
    }
    Series constants = SingleChainSolver.constants(Factorization.of(chain), execution);
    double[] logs = new double[chain.population() + 1];
    WideNumber constant = new WideNumber();
    for (int n = 0; n < logs.length; n++) {
      logs[n] = constants.get(n, constant).log();
    }
    return logs;
  }

  /**
   * Returns the chances of 0 to N customers at a station: f(n) G′(N − n) / G(N), where G′ belongs
   * to the chain without it. That is computed afresh, since taking it out of G would subtract.
   */
  public static double[] marginal(SingleChain chain, int station, Execution execution) {
    int population = chain.population();
    if (population == 0) {
      return new double[] {1};
    }
    double[] demand = chain.demand().clone();
    demand[station] = 0;
    SingleChain others = chain.withDemands(demand, chain.thinkTime());
    Series rest;
    if (others.thinkTime() > 0 || Arrays.stream(demand).anyMatch(d -> d > 0)) {
      rest = SingleChainSolver.constants(Factorization.of(others), execution);
    } else {
      new Cost(Factorization.of(chain), Algorithm.AUTO, Cost.Job.CURVE).requireAffordable();
      rest = Series.one();
    }
    Series own = new Series(0, population);
    WideNumber weight = new WideNumber();
    own.set(0, weight, 1);
    for (int n = 1; n <= population; n++) {
      own.set(n, weight.multiply(chain.demand()[station]).divide(chain.rate(station, n)), 1);
    }
    WideNumber constant = own.productAt(rest, population);
    double[] probability = new double[population + 1];
    for (int n = 0; n <= population; n++) {
      probability[n] = rest.share(population - n, own.get(n, weight), constant);
    }
    return probability;
  }

  /**
   * Returns log Π fᵢ(nᵢ), with the customers who are at no station thinking.
   *
   * @param customers by station; none negative, and no more than the population in all
   */
  public static double logWeight(SingleChain chain, int[] customers) {
    double sum = 0;
    int thinking = chain.population();
    for (int station = 0; station < customers.length; station++) {
      int present = customers[station];
      thinking -= present;
      double[] speedup = chain.speedup()[station];
      int varying = Math.min(present, Math.max(speedup.length, chain.servers()[station]));
      if (speedup.length == 0) {
        sum += logDelayWeight(chain.demand()[station], varying);
      }
      for (int n = 0; n < varying && speedup.length > 0; n++) {
        sum += Math.log(chain.demand()[station]) - Math.log(speedup[n]);
      }
      if (present > varying) {
        double step = Math.log(chain.demand()[station]) - Math.log(chain.rate(station, present));
        sum += (present - varying) * step;
      }
    }
    return sum + logDelayWeight(chain.thinkTime(), thinking);
  }

  private static double logDelayWeight(double demand, int customers) {
    return customers == 0 ? 0 : customers * Math.log(demand) - LogGamma.value(customers + 1.0);
  }
}
