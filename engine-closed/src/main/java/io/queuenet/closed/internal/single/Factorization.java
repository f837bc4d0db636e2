package io.queuenet.closed.internal.single;

import io.queuenet.error.TooLargeException;
import java.util.ArrayList;
import java.util.List;

/**
 * A chain's generating function, exp(Zz) · Π 1 / (1 − ρᵢz) · Π Pⱼ(z): a network of fixed-rate
 * stations and one delay, and the factors that multi-server and load-dependent stations add.
 *
 * @param fixedDemand ρ by station; 0 at a delay and at a station that does not split
 * @param delay the think time and the demands of all stations where nobody can wait
 * @param population at least 1
 */
record Factorization(double[] fixedDemand, double delay, List<RateFactor> factors, int population) {

  static Factorization of(SingleChain chain) {
    int population = chain.population();
    // A chain that only thinks gets one idle station, so that there is always a busiest.
    double[] fixedDemand = new double[Math.max(1, chain.stations())];
    List<RateFactor> factors = new ArrayList<>();
    double delay = chain.thinkTime();
    double largest = 0;
    for (int station = 0; station < chain.stations(); station++) {
      double demand = chain.demand()[station];
      if (demand == 0 || chain.isDelay(station)) {
        delay += demand;
        continue;
      }
      if (chain.servers()[station] == 1 && chain.speedup()[station].length == 0) {
        fixedDemand[station] = demand;
      } else {
        RateFactor factor = new RateFactor(chain, station, population);
        demand = factor.tailDemand();
        if (!(demand > 0 && demand <= Double.MAX_VALUE)) {
          throw outOfRange();
        }
        fixedDemand[station] = factor.splits() ? demand : 0;
        if (factor.length() > 1) {
          factors.add(factor);
        }
      }
      largest = demand > largest ? demand : largest;
    }
    if (!(delay <= Double.MAX_VALUE && largest <= Double.MAX_VALUE)) {
      throw outOfRange();
    }
    if (delay == 0 && largest == 0) {
      throw SingleChain.takesNoTime();
    }
    return new Factorization(fixedDemand, delay, factors, population);
  }

  private static TooLargeException outOfRange() {
    return new TooLargeException(
        "the demands are beyond the range of a double; state the model in another time unit");
  }

  Factorization withPopulation(int customers) {
    return new Factorization(fixedDemand, delay, factors, customers);
  }

  /** Returns this without one station's factor 1 / (1 − ρz). */
  Factorization withoutFixedPart(int station) {
    double[] demand = fixedDemand.clone();
    demand[station] = 0;
    return new Factorization(demand, delay, factors, population);
  }

  /** Returns the station with the largest fixed-rate demand. */
  int busiestFixed() {
    int busiest = 0;
    for (int station = 1; station < fixedDemand.length; station++) {
      busiest = fixedDemand[station] > fixedDemand[busiest] ? station : busiest;
    }
    return busiest;
  }

  /** Returns the largest ρ, of stations that do not split too. */
  double largestTailDemand() {
    double largest = fixedDemand[busiestFixed()];
    for (RateFactor factor : factors) {
      largest = factor.splits() ? largest : Math.max(largest, factor.tailDemand());
    }
    return largest;
  }

  /** Returns the sum of the factors' degrees. */
  long degree() {
    long degree = 0;
    for (RateFactor factor : factors) {
      degree += factor.degree(population);
    }
    return degree;
  }
}
