package io.queuenet.internal.traffic;

import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solves a network's traffic equations, for all its chains at once. An instance keeps the ordering
 * and factors of one routing between solves, and is not thread-safe.
 */
public final class FlowSolver {
  /** What multiplying a row can lose; a smaller exit or gain is neither. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  private final FlatNetwork prepared;
  private final Execution execution;
  private final boolean multiplied;
  private final TrafficEquations solver;
  private @Nullable TrafficEquations follower;
  private boolean loopsChecked;

  private FlowSolver(FlatNetwork network, Execution execution) {
    this.prepared = network;
    this.execution = execution;
    this.multiplied = network.uses(Feature.FLOW_MULTIPLIER);
    this.solver = solverOf(multiplied ? multiplied(network) : network.routing());
  }

  /** Prepares for networks with this one's stops, routing, references and flow multipliers. */
  public static FlowSolver prepare(FlatNetwork network, Execution execution) {
    return new FlowSolver(network, execution);
  }

  /** Solves on the calling thread; see {@link #solve(FlatNetwork, Execution)}. */
  public static Flows solve(FlatNetwork network) {
    return solve(network, Execution.SERIAL);
  }

  /**
   * Returns the flows, whether or not the stations can carry them.
   *
   * @throws UnstableException if open flow is trapped or grows without bound
   * @throws io.queuenet.error.InvalidModelException if a closed chain is not one loop through its
   *     references
   */
  public static Flows solve(FlatNetwork network, Execution execution) {
    if (Matrices.entries(network.routing()) > 0 || network.uses(Feature.FLOW_MULTIPLIER)) {
      return new FlowSolver(network, execution).flows(network);
    }
    double[] rate = network.stops().arrivalRate().clone();
    addFixedVisits(network, rate);
    return new Flows(network, checkRange(network, rate), Map.of());
  }

  /**
   * Does as {@link #solve(FlatNetwork, Execution)} for a network that differs from the prepared one
   * at most in its stations' servers and times and its classes' arrivals, visits and populations.
   */
  public Flows flows(FlatNetwork network) {
    double[] rate = network.stops().arrivalRate().clone();
    boolean cycles = ClosedChains.startCycles(network, rate);
    if (cycles && !loopsChecked) {
      ClosedChains.checkLoops(network, solver);
      loopsChecked = true;
    }
    try {
      solver.solveInPlace(rate);
    } catch (UnstableException trap) {
      throw multiplied ? blame(network, trap) : trap;
    }
    addFixedVisits(network, rate);
    checkRange(network, rate);
    if (cycles) {
      // Rounding in its row can leave a reference a last digit away from its one visit.
      ClosedChains.startCycles(network, rate);
      ClosedChains.checkReferences(network, rate);
    }
    return new Flows(network, rate, journeys(network));
  }

  /**
   * Returns, by stop, the total price of the visits that one more open arrival there causes, its
   * own and those that flow multipliers add. It is not finite at stops that lead to a priced trap.
   */
  public double[] adjoint(double[] priceByStop) {
    return solver.solveAdjoint(priceByStop);
  }

  /** Returns the solver that follows one customer, whom flow multipliers do not copy. */
  public TrafficEquations follower() {
    if (follower == null) {
      follower = multiplied ? solverOf(prepared.routing()) : solver;
    }
    return follower;
  }

  /**
   * Returns the routing with each row scaled by its station's flow multiplier: the matrix of the
   * open chains' traffic equations.
   */
  private static Transitions multiplied(FlatNetwork network) {
    Transitions routing = network.routing();
    double[] probability = routing.probability().clone();
    double[] exit = routing.exit().clone();
    for (int stop = 0; stop < exit.length; stop++) {
      double multiplier = multiplier(network, stop);
      if (multiplier != 1 && routing.start()[stop] < routing.start()[stop + 1]) {
        double sum = 0;
        for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
          probability[move] *= multiplier;
          sum += probability[move];
        }
        exit[stop] = multiplier > 2 ? 1 - sum : (1 - multiplier) + multiplier * exit[stop];
        exit[stop] = Math.abs(exit[stop]) <= ROUNDING ? 0 : exit[stop];
      }
    }
    return new Transitions(routing.start(), routing.target(), probability, exit);
  }

  /** A multiplier that exactly makes up for a loop's exits looks like a trap to the equations. */
  private static UnstableException blame(FlatNetwork network, UnstableException trap) {
    for (String station : trap.stations()) {
      if (network.stations().flowMultiplier()[network.stationIndex(station)] > 1) {
        return new UnstableException(
            "flow multipliers make the flow through "
                + Text.names(trap.stations())
                + " grow without bound",
            trap.stations());
      }
    }
    return trap;
  }

  private TrafficEquations solverOf(Transitions matrix) {
    return new TrafficEquations(
        ClosedChains.cut(prepared, matrix), prepared::stationNameOfStop, execution);
  }

  private static double multiplier(FlatNetwork network, int stop) {
    return network.stations().flowMultiplier()[network.stops().station()[stop]];
  }

  private static void addFixedVisits(FlatNetwork network, double[] rate) {
    double[] visits = network.stops().visits();
    for (FlatClass owner : network.classes()) {
      if (owner.path() != FlatClass.Path.ROUTING) {
        double scale = owner.workload() == FlatClass.Workload.OPEN ? owner.arrivalRate() : 1;
        for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
          rate[stop] = scale * visits[stop];
        }
      }
    }
  }

  private static double[] checkRange(FlatNetwork network, double[] rate) {
    for (int stop = 0; stop < rate.length; stop++) {
      if (!(rate[stop] <= Double.MAX_VALUE)) {
        String station = network.stationNameOfStop(stop);
        boolean closed = network.chainOf(network.stops().classIndex()[stop]).closed();
        throw new TooLargeException(
            "the flow through station '"
                + station
                + "' is beyond the range of a double"
                + (closed ? "; choose a reference station that is visited more often" : ""),
            List.of(station));
      }
    }
    return rate;
  }

  private Map<Integer, double[]> journeys(FlatNetwork network) {
    Map<Integer, double[]> journeys = Map.of();
    StopTable stops = network.stops();
    for (Chain chain : network.chains()) {
      if (chain.closed() || !needsJourneys(network, chain)) {
        continue;
      }
      journeys = journeys.isEmpty() ? new HashMap<>() : journeys;
      checkRoom((long) (journeys.size() + chain.classes().length) * stops.count());
      for (int member : chain.classes()) {
        FlatClass owner = network.classes().get(member);
        if (owner.arrivalRate() > 0) {
          double[] visits = new double[stops.count()];
          for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
            visits[stop] = stops.arrivalRate()[stop] / owner.arrivalRate();
          }
          follower().solveInPlace(visits);
          journeys.put(member, checkRange(network, visits));
        }
      }
    }
    return journeys;
  }

  private boolean needsJourneys(FlatNetwork network, Chain chain) {
    int sources = 0;
    for (int member : chain.classes()) {
      FlatClass owner = network.classes().get(member);
      sources += owner.arrivalRate() > 0 ? 1 : 0;
      for (int stop = owner.firstStop(); stop < owner.endStop() && multiplied; stop++) {
        if (multiplier(network, stop) != 1) {
          return true;
        }
      }
    }
    return sources > 1;
  }

  private static void checkRoom(long values) {
    if (!Budget.fits((double) values * Double.BYTES, 0.5)) {
      throw new TooLargeException(
          "following each open class through its switches and flow multipliers needs "
              + ((values * Double.BYTES) >> 20)
              + " MB; merge classes or raise the heap with -Xmx");
    }
  }
}
