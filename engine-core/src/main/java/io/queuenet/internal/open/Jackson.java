package io.queuenet.internal.open;

import io.queuenet.internal.Execution;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.ResultBuilder;
import java.util.Optional;

/**
 * Solves an open network in which every station behaves as if fed by Poisson arrivals: the theorem
 * of Jackson, and its extension to several classes by Baskett, Chandy, Muntz and Palacios.
 *
 * <p>Each station is an {@link OpenStation} at its offered load. Under FCFS all classes wait alike;
 * otherwise a class's response time is in proportion to its service time. The cost is linear in the
 * stops. The result is exact where the network has product form, and says what it ignored where it
 * has not.
 */
public final class Jackson implements SolutionMethod {
  public static final SolutionMethod METHOD = new Jackson();

  private static final int STATIONS_BETWEEN_CHECKS = 1024;

  private Jackson() {}

  @Override
  public String key() {
    return "jackson";
  }

  @Override
  public Support support() {
    return Classical.OPEN;
  }

  @Override
  public boolean suits(Task task) {
    return task.hasProductForm();
  }

  @Override
  public boolean isSeparable(Task task) {
    return task.hasProductForm();
  }

  @Override
  public double seconds(Task task) {
    return 5e-8 * task.stops();
  }

  @Override
  public FlatResult solve(Task task) {
    return solve(task.flows(), task.obstacle());
  }

  /**
   * Solves a network that has no closed chain.
   *
   * @throws io.queuenet.error.UnstableException if a station is overloaded
   */
  public static FlatResult solve(Flows flows) {
    return solve(flows, ProductForm.obstacle(flows));
  }

  /** Does the same for a caller that already has {@link ProductForm#obstacle}. */
  public static FlatResult solve(Flows flows, Optional<String> obstacle) {
    double[] load = Stability.check(flows);
    ResultBuilder result = new ResultBuilder(flows, "jackson", obstacle.isEmpty());
    if (obstacle.isPresent()) {
      result.warn(
          WarningCode.FEATURE_IGNORED.at(
              ProductForm.obstacleStations(flows),
              "jackson is only approximate here: it treats every station as a queue with Poisson"
                  + " arrivals and one exponential service time, but "
                  + obstacle.get()));
    }
    StationTable stations = flows.network().stations();
    double[] waiting = new double[load.length];
    double[] responseTime = new double[flows.rate().length];
    // The loads are replaced, one by one, by the busy servers.
    double[] busy = load;
    for (int station = 0; station < load.length; station++) {
      if (station % STATIONS_BETWEEN_CHECKS == 0) {
        Execution.checkInterrupt();
      }
      double offered = load[station];
      waiting[station] = OpenStation.waiting(stations, station, offered);
      busy[station] = OpenStation.busy(stations, station, offered);
      if (stations.servesInOrder(station) && !stations.isLoadDependent(station)) {
        addEqualWaits(flows, station, waiting[station], responseTime);
      } else {
        double customers = busy[station] + waiting[station];
        double factor = offered > 0 ? customers / offered : 1 / stations.rate(station, 1);
        stretch(flows, station, factor, responseTime);
      }
    }
    return result.busyProbabilities(busy).build(responseTime, waiting);
  }

  private static void addEqualWaits(
      Flows flows, int station, double waiting, double[] responseTime) {
    StopTable stops = flows.network().stops();
    int first = stops.stationStart()[station];
    int end = stops.stationStart()[station + 1];
    double throughput = 0;
    for (int k = first; k < end; k++) {
      throughput += flows.rate()[stops.byStation()[k]];
    }
    double wait = throughput > 0 ? waiting / throughput : 0;
    for (int k = first; k < end; k++) {
      int stop = stops.byStation()[k];
      responseTime[stop] = stops.serviceTime()[stop] + wait;
    }
  }

  private static void stretch(Flows flows, int station, double factor, double[] responseTime) {
    StopTable stops = flows.network().stops();
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      responseTime[stop] = stops.serviceTime()[stop] * factor;
    }
  }
}
