package io.queuenet.closed.internal.single;

/**
 * Bounds on the time that a cycle spends at the stations, in O(M) plus the speedups' lengths.
 *
 * <p>A customer who arrives to be one of n at a station stays D s(n) on average, where the stretch
 * s(n) is n / μₙ. The bounds follow from the extremes of s and of μ.
 */
public record ResponseBounds(double lower, double upper) {
  /**
   * Returns the asymptotic bounds (Muntz and Wong, 1974).
   *
   * @param crowd the customers of all chains together
   */
  public static ResponseBounds asymptotic(SingleChain chain, long crowd) {
    double unhindered = 0;
    double hindered = 0;
    double busiest = 0;
    for (int station = 0; station < chain.stations(); station++) {
      Extremes extremes = Extremes.of(chain, station, crowd);
      double demand = chain.demand()[station];
      unhindered += demand * extremes.leastStretch();
      hindered += demand * extremes.mostStretch();
      busiest = Math.max(busiest, demand / extremes.capacity());
    }
    double saturated = chain.population() * busiest - chain.thinkTime();
    return new ResponseBounds(Math.min(hindered, Math.max(unhindered, saturated)), hindered);
  }

  /**
   * Returns the balanced-job bounds (Zahorjan, Sevcik, Eager and Galler, 1982) of a chain that has
   * the network to itself, narrowed by the asymptotic ones.
   *
   * <p>At worst, all the other customers who are not thinking are found at the station where each
   * adds most. At best, those at single servers are spread evenly, since the longer queues are in
   * truth at the larger demands.
   */
  public static ResponseBounds balanced(SingleChain chain) {
    int population = chain.population();
    double alone = 0;
    double steepest = 0;
    double single = 0;
    int singles = 0;
    double otherLeast = 0;
    double otherMost = 0;
    for (int station = 0; station < chain.stations(); station++) {
      Extremes extremes = Extremes.of(chain, station, population);
      double demand = chain.demand()[station];
      alone += demand / chain.rate(station, 1);
      steepest = Math.max(steepest, demand * extremes.slope());
      if (demand > 0 && chain.servers()[station] == 1 && chain.speedup()[station].length == 0) {
        single += demand;
        singles++;
      } else {
        otherLeast += demand * extremes.leastStretch();
        otherMost += demand * extremes.mostStretch();
      }
    }
    ResponseBounds wide = asymptotic(chain, population);
    if (wide.upper == 0) {
      return wide;
    }
    double mostFound = (population - 1) * (wide.upper / (wide.upper + chain.thinkTime()));
    double upper = Math.min(wide.upper, alone + steepest * mostFound);
    double leastFound = (population - 1) * (single / (single + otherMost + chain.thinkTime()));
    double lower = single + otherLeast + single / Math.max(1, singles) * leastFound;
    return new ResponseBounds(Math.min(upper, Math.max(wide.lower, lower)), upper);
  }

  /**
   * A station's extremes over 1 to N customers.
   *
   * @param slope the least β of 0 or more with s(n) ≤ s(1) + β (n − 1)
   */
  private record Extremes(double leastStretch, double mostStretch, double slope, double capacity) {
    static Extremes of(SingleChain chain, int station, long crowd) {
      double alone = 1 / chain.rate(station, 1);
      double least = alone;
      double most = alone;
      double slope = 0;
      double capacity = chain.rate(station, 1);
      // Past the list, and at a pool, each of these is monotone, so N stands for the rest.
      int listed = (int) Math.min(chain.speedup()[station].length, crowd);
      for (int k = 2; k <= Math.max(2, listed + 1) && crowd > 1; k++) {
        double n = k > listed ? (double) crowd : k;
        double stretch = n / chain.rate(station, (int) n);
        least = Math.min(least, stretch);
        most = Math.max(most, stretch);
        slope = Math.max(slope, (stretch - alone) / (n - 1));
        capacity = Math.max(capacity, chain.rate(station, (int) n));
      }
      return new Extremes(least, most, slope, capacity);
    }
  }
}
