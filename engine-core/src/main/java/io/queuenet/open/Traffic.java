package io.queuenet.open;

import static io.queuenet.internal.model.Feature.BREAKDOWNS;
import static io.queuenet.internal.model.Feature.FULL_BATCHES;
import static io.queuenet.internal.model.Feature.PRIORITY;
import static io.queuenet.internal.model.Feature.PRIORITY_PR;
import static io.queuenet.internal.model.Feature.REPLICAS;
import static io.queuenet.internal.model.Feature.REPLICA_BALANCING;
import static io.queuenet.internal.model.Feature.SERVICE_BATCH;
import static io.queuenet.internal.model.Feature.SETUP;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import java.util.List;

/**
 * The solution of a network's traffic equations, λ = γ + Pᵀλ. It depends on the routing alone, so
 * it holds for any service times, and for a network whose stations are overloaded.
 *
 * <p>Every value, however small, has a relative error of about 1e-11 or less, even if customers
 * hardly ever leave. Arrays are indexed by station and belong to the caller. Instances are safe to
 * share between threads.
 *
 * <pre>{@code
 * double[] rates = Traffic.of(network).arrivalRates();
 * }</pre>
 */
public final class Traffic {
  /** Whatever loses no customer and leaves the routing to chance. */
  private static final Support SUPPORT =
      Classical.MIXED
          .exact(PRIORITY, PRIORITY_PR, BREAKDOWNS, SETUP)
          .exact(SERVICE_BATCH, FULL_BATCHES, REPLICAS, REPLICA_BALANCING);

  private final FlatNetwork network;
  private final Flows flows;
  private final FlowSolver solver;

  private Traffic(FlatNetwork network) {
    SUPPORT.require(network, "the traffic equations", "use a Solver");
    this.network = network;
    this.solver = FlowSolver.prepare(network, Execution.SERIAL);
    this.flows = solver.flows(network);
  }

  /**
   * Solves the traffic equations of all the classes.
   *
   * @throws UnstableException if open customers reach stations that they can never leave, or flow
   *     multipliers make the flow grow without bound
   * @throws InvalidModelException if a closed class's routing is not one loop through its
   *     reference, or the network has operations, balanced routing or a way to lose customers
   */
  public static Traffic of(Network network) {
    return new Traffic(FlatNetwork.of(network));
  }

  /**
   * Returns each station's arrival rate, from outside and from other stations.
   *
   * @throws InvalidModelException if a class is closed, since its rate depends on the queues
   */
  public double[] arrivalRates() {
    Arguments.requireOpen(network);
    return byStation(flows.rate(), 0, network.stops().count());
  }

  /**
   * Returns each station's arrival rate of one open class.
   *
   * @throws InvalidModelException if the class is closed
   */
  public double[] arrivalRates(int classIndex) {
    FlatClass owner = Arguments.requireClass(network, classIndex, false);
    return byStation(flows.rate(), owner.firstStop(), owner.endStop());
  }

  /**
   * Returns a closed class's mean visits to each station per cycle. Classes joined by switches
   * share the cycle of the first of them that has a population.
   *
   * @throws InvalidModelException if the class is open
   */
  public double[] visitsPerCycle(int classIndex) {
    FlatClass owner = Arguments.requireClass(network, classIndex, true);
    return byStation(flows.rate(), owner.firstStop(), owner.endStop());
  }

  /**
   * Returns the mean visits to each station of one customer who enters at a given station, that
   * first visit included. The customer is followed through class switches; those whom a flow
   * multiplier adds are not counted. Every call reuses the ordering and factors.
   *
   * @throws InvalidModelException unless the class is open, has routing and names the station
   * @throws UnstableException if such a customer may never leave
   */
  public double[] expectedVisits(int classIndex, int entryStation) {
    double[] visits = new double[network.stops().count()];
    visits[Arguments.entry(network, classIndex, entryStation)] = 1;
    synchronized (solver) {
      solver.follower().solveInPlace(visits);
    }
    return byStation(visits, 0, visits.length);
  }

  private double[] byStation(double[] byStop, int firstStop, int endStop) {
    double[] sums = new double[network.stations().count()];
    for (int stop = firstStop; stop < endStop; stop++) {
      int station = network.stops().station()[stop];
      sums[station] += byStop[stop];
      if (!Double.isFinite(sums[station])) {
        String name = network.stationNames().get(station);
        throw new TooLargeException(
            "the flow through station '" + name + "' is beyond the range of a double",
            List.of(name));
      }
    }
    return sums;
  }
}
