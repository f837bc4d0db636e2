package io.queuenet.internal.traffic;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.Problem;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Transitions;
import java.util.Arrays;
import java.util.List;

/**
 * Opens the routed closed chains: one customer enters at the lead class's reference and leaves on
 * coming back to it, so that the flows are the visits per cycle.
 */
final class ClosedChains {
  private ClosedChains() {}

  /** Sets each routed closed chain's reference to 1, and tells whether there is any. */
  static boolean startCycles(FlatNetwork network, double[] visits) {
    boolean any = false;
    for (Chain chain : network.chains()) {
      int reference = network.classes().get(chain.leadClass()).referenceStop();
      if (reference >= 0) {
        visits[reference] = 1;
        any = true;
      }
    }
    return any;
  }

  /** Returns the routing with every move to the start of a cycle made an exit. */
  static Transitions cut(FlatNetwork network, Transitions routing) {
    double[] probability = routing.probability();
    double[] exit = routing.exit();
    boolean copied = false;
    for (FlatClass owner : network.classes()) {
      int reference = lead(network, owner).referenceStop();
      if (reference < 0) {
        continue;
      }
      if (!copied) {
        probability = probability.clone();
        exit = exit.clone();
        copied = true;
      }
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
          if (routing.target()[move] == reference) {
            exit[stop] += probability[move];
            probability[move] = 0;
          }
        }
      }
    }
    return copied ? new Transitions(routing.start(), routing.target(), probability, exit) : routing;
  }

  /**
   * Refuses a loop that never leads to the reference, if customers could start in it or get to it.
   * A class with a population may start at any of its stops.
   */
  static void checkLoops(FlatNetwork network, TrafficEquations solver) {
    if (solver.trapped().length == 0) {
      return;
    }
    for (FlatClass owner : network.classes()) {
      if (owner.referenceStop() < 0) {
        continue;
      }
      double[] starts = new double[network.stops().count()];
      Arrays.fill(starts, owner.firstStop(), owner.endStop(), 1);
      try {
        solver.solveInPlace(starts);
      } catch (UnstableException trap) {
        FlatClass lead = lead(network, owner);
        throw invalid(
            owner,
            "routing",
            "customers in the loop through "
                + Text.names(trap.stations())
                + " never return to the reference station '"
                + network.stationNameOfStop(lead.referenceStop())
                + (lead.name().equals(owner.name()) ? "'" : "' as class '" + lead.name() + "'")
                + "; join the loops, give each its own class, or choose a reference in the loop",
            trap.stations());
      }
    }
  }

  /** Refuses a class whose customers leave its reference for good, by switching class. */
  static void checkReferences(FlatNetwork network, double[] visits) {
    for (FlatClass owner : network.classes()) {
      int reference = owner.referenceStop();
      if (reference >= 0 && owner.population() > 0 && visits[reference] == 0) {
        String station = network.stationNameOfStop(reference);
        throw invalid(
            owner,
            "reference",
            "customers leave '"
                + station
                + "' and never return to it as this class, so it has no cycle; give its population"
                + " to class '"
                + lead(network, owner).name()
                + "' or choose another reference",
            List.of(station));
      }
    }
  }

  private static FlatClass lead(FlatNetwork network, FlatClass member) {
    return network.classes().get(network.chains().get(member.chain()).leadClass());
  }

  private static InvalidModelException invalid(
      FlatClass owner, String key, String cause, List<String> stations) {
    return new InvalidModelException(
        List.of(new Problem("classes." + owner.name() + "." + key, cause)), stations);
  }
}
