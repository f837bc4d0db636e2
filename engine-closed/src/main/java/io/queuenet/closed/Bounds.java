package io.queuenet.closed;

import io.queuenet.closed.internal.single.ResponseBounds;
import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.model.Network;

/**
 * Bounds on a closed class's throughput and response time, in time linear in the stations whatever
 * the population. They hold with think time, delays, several servers and speedups.
 *
 * <p>Throughput counts cycles, and response time is one cycle without think time. Classes joined by
 * switches count as one. A class with no customers has all four bounds 0. Instances are immutable.
 *
 * <p>The formulas below are those for single servers, where D is the sum of the demands, Dmax the
 * largest, Davg their mean, Z the think time and N the population.
 */
public final class Bounds {
  private final double lowerThroughput;
  private final double upperThroughput;
  private final double lowerResponseTime;
  private final double upperResponseTime;

  private Bounds(SingleChain chain, ResponseBounds response) {
    int population = chain.population();
    lowerResponseTime = population == 0 ? 0 : Preconditions.finite(response.lower());
    upperResponseTime = population == 0 ? 0 : Preconditions.finite(response.upper());
    lowerThroughput = throughput(population, chain.thinkTime() + upperResponseTime);
    upperThroughput = throughput(population, chain.thinkTime() + lowerResponseTime);
  }

  private static double throughput(int population, double cycle) {
    if (population > 0 && cycle == 0) {
      throw SingleChain.takesNoTime();
    }
    return population == 0 ? 0 : Preconditions.finite(population / cycle);
  }

  /**
   * Returns one class's asymptotic bounds: N / (Z + N′ D) ≤ X ≤ min(N / (Z + D), 1 / Dmax), where
   * N′ counts the customers of all classes.
   *
   * @throws InvalidModelException if there is no such class, or the network has an open class or is
   *     not in product form
   */
  public static Bounds asymptotic(Network network, String className) {
    Flows flows = Preconditions.closedProductForm(network, "asymptotic bounds");
    FlatNetwork flat = flows.network();
    SingleChain chain = SingleChain.of(flows, flat.chainOf(flat.classIndex(className)));
    long crowd = 0;
    for (Chain each : flat.chains()) {
      crowd += flat.population(each);
    }
    return new Bounds(chain, ResponseBounds.asymptotic(chain, crowd));
  }

  /**
   * Returns the balanced-job bounds of a network with one closed class, which are never wider than
   * the asymptotic ones: N / (Z + D + (N − 1) Dmax / (1 + Z / (N D))) ≤ X ≤ N / (Z + D + (N − 1)
   * Davg / (1 + Z / D)).
   *
   * @throws InvalidModelException if the network has an open class or several populations, or is
   *     not in product form
   */
  public static Bounds balancedJob(Network network) {
    SingleChain chain = SingleChain.of(Preconditions.singleChain(network, "balanced-job bounds"));
    return new Bounds(chain, ResponseBounds.balanced(chain));
  }

  /** Returns a rate that the throughput is not below. */
  public double lowerThroughput() {
    return lowerThroughput;
  }

  /** Returns a rate that the throughput is not above. */
  public double upperThroughput() {
    return upperThroughput;
  }

  /** Returns a time that the mean response time is not below. */
  public double lowerResponseTime() {
    return lowerResponseTime;
  }

  /** Returns a time that the mean response time is not above. */
  public double upperResponseTime() {
    return upperResponseTime;
  }

  @Override
  public String toString() {
    return "Bounds[throughput "
        + range(lowerThroughput, upperThroughput)
        + ", responseTime "
        + range(lowerResponseTime, upperResponseTime)
        + "]";
  }

  private static String range(double lower, double upper) {
    return Text.number(lower) + " to " + Text.number(upper);
  }
}
