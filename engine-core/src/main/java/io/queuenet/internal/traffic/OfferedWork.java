package io.queuenet.internal.traffic;

import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StationTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Follows the flows into the operations, as if nobody were lost and every routing row went by its
 * probabilities. Each class takes one pass over the calls, callers first. Figures are per unit time
 * in an open chain and per cycle in a closed one.
 *
 * @param callsPerRun by call, how often it is made each time its operation runs
 * @param visits by stop at a station, those within operations included
 * @param work by stop at a station, the time for which its visits keep a server: service, and the
 *     repairs and setups that come with it. A batch's members each count in full.
 */
public record OfferedWork(Flows flows, double[] callsPerRun, double[] visits, double[] work) {
  /**
   * Follows the flows.
   *
   * @throws UnstableException if an operation's routing never ends
   */
  public static OfferedWork of(Flows flows) {
    FlatNetwork network = flows.network();
    int stops = network.stops().count();
    OfferedWork offered =
        new OfferedWork(flows, callsPerRun(network), new double[stops], new double[stops]);
    for (int index = 0; index < network.classes().size(); index++) {
      offered.add(index);
    }
    return offered;
  }

  private static double[] callsPerRun(FlatNetwork network) {
    Operations operations = network.operations();
    double[] calls = operations.callColumns().get(Attribute.VISITS).clone();
    double[] routed = new double[calls.length];
    for (int index = 0; index < operations.count(); index++) {
      FlatOperation operation = operations.list().get(index);
      if (operation.body() == FlatOperation.Body.ROUTING) {
        routed[operation.sequence()[0]] = 1;
      } else if (operation.body() == FlatOperation.Body.PARALLEL) {
        for (int call = operation.firstCall(); call < operation.endCall(); call++) {
          calls[call] *= (double) operations.branches(index) / operation.sequence().length;
        }
      }
    }
    if (operations.routing().target().length > 0) {
      followRouting(network, routed);
    }
    Arrays.setAll(calls, call -> calls[call] + routed[call]);
    return calls;
  }

  /** Replaces the entries into each routing by the calls that follow from them. */
  private static void followRouting(FlatNetwork network, double[] calls) {
    Operations operations = network.operations();
    // The equations ask for names only to report one loop, which lies within one operation.
    int[] blamed = {0};
    IntFunction<String> names =
        call -> {
          blamed[0] = call;
          return network.nodeName(operations.callee()[call]);
        };
    try {
      new TrafficEquations(operations.routing(), names, Execution.SERIAL).solveInPlace(calls);
    } catch (UnstableException loop) {
      int index = 0;
      while (operations.list().get(index).endCall() <= blamed[0]) {
        index++;
      }
      throw new UnstableException(
          "operation '" + operations.names().get(index) + "' never ends: " + loop.getMessage(),
          loop.stations());
    }
  }

  /** Returns a new array of how often one class runs each operation. */
  public double[] runs(int classIndex) {
    FlatNetwork network = flows.network();
    Operations operations = network.operations();
    int stations = network.stations().count();
    double[] runs = new double[operations.count()];
    FlatClass owner = network.classes().get(classIndex);
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      if (network.stops().station()[stop] >= stations) {
        runs[network.stops().station()[stop] - stations] = flows.rate()[stop];
      }
    }
    for (int index : operations.callersFirst()) {
      FlatOperation caller = operations.list().get(index);
      for (int call = caller.firstCall(); call < caller.endCall() && runs[index] > 0; call++) {
        if (operations.callee()[call] >= stations) {
          runs[operations.callee()[call] - stations] += runs[index] * callsPerRun[call];
        }
      }
    }
    return runs;
  }

  private void add(int classIndex) {
    FlatNetwork network = flows.network();
    Operations operations = network.operations();
    int stations = network.stations().count();
    double[] stopTime = network.stops().serviceTime();
    FlatClass owner = network.classes().get(classIndex);
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      if (network.stops().station()[stop] < stations) {
        addVisits(stop, flows.rate()[stop], stopTime[stop]);
      }
    }
    double[] runs = runs(classIndex);
    for (int index = 0; index < runs.length; index++) {
      FlatOperation caller = operations.list().get(index);
      for (int call = caller.firstCall(); call < caller.endCall() && runs[index] > 0; call++) {
        if (operations.callee()[call] < stations) {
          int stop = network.stop(classIndex, operations.callee()[call]);
          double time =
              operations.hasOwnTime(index)
                  ? operations.get(Attribute.STEP_TIME)[index]
                  : stopTime[stop];
          addVisits(stop, runs[index] * callsPerRun[call], time);
        }
      }
    }
  }

  private void addVisits(int stop, double count, double serviceTime) {
    if (count == 0) {
      return;
    }
    FlatNetwork network = flows.network();
    visits[stop] += count;
    work[stop] +=
        count * occupation(network.stations(), network.stops().station()[stop], serviceTime);
    if (!Double.isFinite(visits[stop] + work[stop])) {
      String station = network.stationNameOfStop(stop);
      throw new TooLargeException(
          "the calls to station '" + station + "' are beyond the range of a double",
          List.of(station));
    }
  }

  /** Returns the mean time for which a service of this mean keeps its server. */
  public static double occupation(StationTable stations, int station, double serviceTime) {
    double repairShare =
        stations.get(Attribute.REPAIR_TIME)[station]
            / stations.get(Attribute.TIME_TO_FAILURE)[station];
    double setup =
        stations.get(Attribute.SETUP_TIME)[station] / stations.get(Attribute.SETUP_EVERY)[station];
    return serviceTime * (Double.isNaN(repairShare) ? 1 : 1 + repairShare)
        + (Double.isNaN(setup) ? 0 : setup);
  }
}
