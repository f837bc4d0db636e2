package io.queuenet.open;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Range;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.open.Jackson;
import io.queuenet.internal.open.OpenStation;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.internal.traffic.TrafficEquations;
import io.queuenet.model.Network;
import io.queuenet.result.Result;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The exact steady state of an open product-form network, by the theorems of Jackson and of
 * Baskett, Chandy, Muntz and Palacios.
 *
 * <p>At any moment the stations are independent. A station with offered load a holds n customers
 * with a chance in proportion to aⁿ / (f(1) ⋯ f(n)), where f(k) is k or the server count, whichever
 * is less, or else the k-th speedup. Counts are of all classes together and include those in
 * service. Instances are safe to share between threads.
 *
 * <pre>{@code
 * double idle = OpenAnalysis.of(network).marginalProbability("cpu", 0);
 * }</pre>
 */
public final class OpenAnalysis {
  private final FlatNetwork network;
  private final FlatResult result;
  private final double[] load;
  private volatile double @Nullable [] timeToExit;

  private OpenAnalysis(Flows flows) {
    network = flows.network();
    result = Jackson.solve(flows, Optional.empty());
    load = Stability.offeredLoads(flows);
  }

  /**
   * Solves a network.
   *
   * @throws InvalidModelException if a class is closed or the network has no product form
   * @throws UnstableException if a station is overloaded or customers can never leave
   */
  public static OpenAnalysis of(Network network) {
    FlatNetwork flat = FlatNetwork.of(network);
    Arguments.requireOpen(flat);
    Classical.OPEN.require(flat, "the open product form", "use a Solver");
    Flows flows = FlowSolver.solve(flat);
    Optional<String> obstacle = ProductForm.obstacle(flows);
    if (obstacle.isPresent()) {
      throw new InvalidModelException("", "the network has no product form: " + obstacle.get());
    }
    return new OpenAnalysis(flows);
  }

  /** Returns the means of all stations and classes. */
  public Result result() {
    return result;
  }

  /**
   * Returns the mean time from entry to exit of a customer who enters at a given station, followed
   * through any class switches. The first call solves for all stations; later ones look up.
   *
   * @throws InvalidModelException unless the class has routing and names the station
   * @throws UnstableException if such a customer may never leave
   */
  public double expectedTime(String className, String entryStation) {
    int stop =
        Arguments.entry(network, network.classIndex(className), network.stationIndex(entryStation));
    double[] times = timeToExit;
    if (times == null) {
      times =
          new TrafficEquations(network.routing(), network::stationNameOfStop, Execution.SERIAL)
              .solveAdjoint(result.stopResponseTime());
      timeToExit = times;
    }
    if (!Double.isFinite(times[stop])) {
      String name = network.stationNameOfStop(stop);
      throw new UnstableException(
          "a customer who enters at '" + name + "' may never leave", List.of(name));
    }
    return times[stop];
  }

  /** Returns the chance that a station holds exactly so many customers. */
  public double marginalProbability(String station, int customers) {
    return Math.exp(logMarginalProbability(station, customers));
  }

  /**
   * Returns the natural logarithm of {@link #marginalProbability}, which does not underflow. It is
   * negative infinity only for customers at a station that gets no work.
   */
  public double logMarginalProbability(String station, int customers) {
    return logProbability(network.stationIndex(station), customers);
  }

  private double logProbability(int station, int customers) {
    Range.COUNT.require("customers", customers);
    return OpenStation.logProbability(network.stations(), station, load[station], customers);
  }

  /** Returns the chance that the stations hold these customers, one count for each, all at once. */
  public double jointProbability(int... customers) {
    return Math.exp(logJointProbability(customers));
  }

  /**
   * Returns the natural logarithm of {@link #jointProbability}. Use it past a few hundred stations,
   * where every state's probability underflows to 0.
   */
  public double logJointProbability(int... customers) {
    Range.requireOnePerStation("customers", customers.length, load.length);
    double sum = 0;
    for (int station = 0; station < load.length; station++) {
      sum += logProbability(station, customers[station]);
    }
    return sum;
  }
}
