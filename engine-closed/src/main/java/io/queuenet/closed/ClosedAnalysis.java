package io.queuenet.closed;

import io.queuenet.closed.internal.single.Algorithm;
import io.queuenet.closed.internal.single.ChainDistribution;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.closed.internal.single.SingleChainSolver;
import io.queuenet.error.InvalidModelException;
import io.queuenet.error.SolveInterruptedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.model.Network;
import java.util.Arrays;
import java.util.List;

/**
 * What the normalizing constants tell about a closed network with one class, beyond its means.
 *
 * <p>By the theorem of Gordon and Newell, the chance of nᵢ customers at each station i is Π fᵢ(nᵢ)
 * / G(N), where fᵢ(n) = Dᵢⁿ / (μᵢ(1) ⋯ μᵢ(n)), Dᵢ is the station's visits per cycle times its
 * service time, and μᵢ(n) is its busy servers or its speedup. Think time counts as one more delay
 * station. Classes joined by switches count as one class.
 *
 * <p>All answers are exact, to about ten digits or better, and nothing overflows whatever the scale
 * of the demands. A method that returns an array computes it anew, at about the cost of one solve.
 * It throws {@link TooLargeException} at once if that would take over a minute or not fit in the
 * heap, and {@link SolveInterruptedException} if its thread is interrupted. Instances are immutable
 * and safe to share between threads.
 */
public final class ClosedAnalysis {
  private final Network network;
  private final SingleChain chain;
  private volatile double logConstant = Double.NaN;

  private ClosedAnalysis(Network network, SingleChain chain) {
    this.network = network;
    this.chain = chain;
  }

  /**
   * Prepares a network for analysis.
   *
   * @throws InvalidModelException if it has an open class or several populations, or is not in
   *     product form
   */
  public static ClosedAnalysis of(Network network) {
    return new ClosedAnalysis(
        network, SingleChain.of(Preconditions.singleChain(network, "normalizing constants")));
  }

  /** Returns the natural logarithms of G(0) to G(N), indexed by population. */
  public double[] logNormalizingConstants() {
    return ChainDistribution.logConstants(chain, Execution.SERIAL);
  }

  /** Returns the cycles per unit time with 0 to N customers, indexed by population. */
  public double[] throughputCurve() {
    return curve(chain);
  }

  /**
   * Returns the chances of 0 to N customers at a station, indexed by their number.
   *
   * @throws InvalidModelException if there is no such station
   */
  public double[] marginalProbabilities(String station) {
    return ChainDistribution.marginal(chain, network.stationIndex(station), Execution.SERIAL);
  }

  /**
   * Returns the chance of exactly these numbers of customers. Those at no station are thinking, so
   * without think time the chance is 0 unless they sum to the population. In a large network it
   * underflows to 0; see {@link #logJointProbability}.
   *
   * @param customers by station index
   * @throws InvalidModelException unless there is one count, 0 or more, for each station
   */
  public double jointProbability(int... customers) {
    return Math.exp(logJointProbability(customers));
  }

  /**
   * Returns the natural logarithm of {@link #jointProbability}, which is negative infinity for a
   * state that cannot occur. Its absolute error grows with |log G(N)|, at about 10⁻¹⁵ of it. The
   * first call costs one solve, and later ones a pass over the stations.
   *
   * @param customers by station index
   * @throws InvalidModelException unless there is one count, 0 or more, for each station
   */
  public double logJointProbability(int... customers) {
    if (customers.length != chain.stations()) {
      throw new InvalidModelException(
          "customers", "needs one count for each of the " + chain.stations() + " stations");
    }
    long total = 0;
    for (int station = 0; station < customers.length; station++) {
      if (customers[station] < 0) {
        throw new InvalidModelException(
            "customers." + network.stationNames().get(station),
            Range.COUNT.complaint(customers[station]));
      }
      total += customers[station];
    }
    if (total > chain.population()) {
      return Double.NEGATIVE_INFINITY;
    }
    if (Double.isNaN(logConstant)) {
      logConstant = SingleChainSolver.solve(chain, Algorithm.AUTO, Execution.SERIAL).logConstant();
    }
    return Math.min(0, ChainDistribution.logWeight(chain, customers) - logConstant);
  }

  /**
   * Returns the flow-equivalent server of some stations (Chandy, Herzog and Woo, 1975): their
   * throughput in cycles per unit time with 1 to N customers among them, from index 0.
   *
   * <p>Replace them by one station with service time 1, one visit per cycle and this array as its
   * {@code speedup}, and the rest of the network behaves exactly as before.
   *
   * @throws InvalidModelException if a station is unknown, or none of them has any demand
   */
  public double[] flowEquivalent(String... stations) {
    if (stations.length == 0) {
      throw new InvalidModelException("stations", "a subnetwork needs at least one station");
    }
    double[] demand = new double[chain.stations()];
    boolean serves = false;
    for (String name : stations) {
      int station = network.stationIndex(name);
      demand[station] = chain.demand()[station];
      serves |= demand[station] > 0;
    }
    if (!serves) {
      throw new InvalidModelException(
          "stations", "customers spend no time at " + Text.names(List.of(stations)));
    }
    double[] curve = curve(chain.withDemands(demand, 0));
    return Arrays.copyOfRange(curve, 1, curve.length);
  }

  private static double[] curve(SingleChain chain) {
    double[] curve = SingleChainSolver.throughputCurve(chain, Execution.SERIAL);
    for (double throughput : curve) {
      Preconditions.finite(throughput);
    }
    return curve;
  }
}
