package io.queuenet.qna.internal;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.open.OpenStation;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.ResultBuilder;
import io.queuenet.model.Discipline;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a method's verdict on each station into a result. The verdict is a <em>factor</em>: the
 * station's mean wait over what it would be with Poisson input and exponential service.
 *
 * <ul>
 *   <li>A measured {@code variabilityFactor} replaces the method's.
 *   <li>Nobody waits at a delay, or where there is no work.
 *   <li>A load-dependent station needs a certain number present just to keep up. The method's
 *       factor scales only the rest, so a speedup of 1, 2, 3 behaves as three servers do.
 *   <li>Under FCFS all classes wait alike; otherwise in proportion to their service times.
 * </ul>
 */
public final class Congestion {
  private static final int STATIONS_BETWEEN_CHECKS = 1024;

  private Congestion() {}

  /** Refuses a station whose SCVs and factor do not have a finite sum. */
  public static void requireFinite(StationNetwork merged, int station, double sum) {
    if (!Double.isFinite(sum)) {
      String name = merged.stations().names().get(station);
      throw new TooLargeException(
          "the variability at station '" + name + "' is beyond the range of a double",
          List.of(name));
    }
  }

  /** Starts a result that is marked exact where {@link Exactness#ofMeans} holds. */
  public static ResultBuilder start(StationNetwork merged, String method) {
    Exactness exactness = new Exactness(merged);
    boolean exact = exactness.ofMeans();
    ResultBuilder result = new ResultBuilder(merged.flows(), method, exact);
    int unordered = exact ? -1 : exactness.firstUnorderedClass();
    if (unordered >= 0) {
      result.warn(
          WarningCode.VISITS_ASSUMED.of(
              "class '"
                  + merged.flows().network().classNames().get(unordered)
                  + "' has only visits, so they are taken to come in random order; the order affects"
                  + " the waits in this network, so give its routing or route if you know it"));
    }
    if (!exact) {
      warnOfPreemption(merged, exactness, result);
    }
    return result;
  }

  private static void warnOfPreemption(
      StationNetwork merged, Exactness exactness, ResultBuilder result) {
    StationTable stations = merged.stations();
    List<String> names = new ArrayList<>();
    for (int station = 0; station < merged.count(); station++) {
      if (stations.discipline()[station] == Discipline.LCFS_PR
          && stations.servers()[station] > 1
          && merged.queues(station)
          && !exactness.isExponential(station)) {
        names.add(stations.names().get(station));
      }
    }
    if (!names.isEmpty()) {
      result.warn(
          WarningCode.LOW_ACCURACY.at(
              names,
              "the waits at "
                  + Text.names(names)
                  + " may be off by 40%: with several servers, lcfs-pr is sensitive to the spread of"
                  + " the service times, which is ignored here; check by simulation"));
    }
  }

  /**
   * Completes a result.
   *
   * @param factor by station; read only where {@link StationNetwork#queues} holds
   */
  public static FlatResult finish(StationNetwork merged, ResultBuilder result, double[] factor) {
    StationTable stations = merged.stations();
    double[] waiting = new double[merged.count()];
    double[] busy = new double[merged.count()];
    double[] responseTime = merged.flows().network().stops().serviceTime().clone();
    for (int station = 0; station < waiting.length; station++) {
      if (station % STATIONS_BETWEEN_CHECKS == 0) {
        Execution.checkInterrupt();
      }
      if (merged.queues(station)) {
        double work = merged.rate()[station] * merged.serviceTime()[station];
        waiting[station] = waiting(stations, station, work, factor[station]);
        busy[station] = OpenStation.busy(stations, station, work);
        share(merged, station, busy[station], waiting[station], responseTime);
      }
    }
    return result.busyProbabilities(busy).build(responseTime, waiting);
  }

  /** Returns the mean wait per visit at a factor of 1, for a station that queues. */
  public static double markovianWait(StationNetwork merged, int station) {
    double rate = merged.rate()[station];
    return OpenStation.waiting(merged.stations(), station, rate * merged.serviceTime()[station])
        / rate;
  }

  /**
   * Returns the mean customers less the busy servers, given the work that arrives per unit time.
   */
  public static double waiting(StationTable stations, int station, double work, double factor) {
    double markovian = OpenStation.waiting(stations, station, work);
    double measured = stations.variabilityFactor()[station];
    if (!Double.isNaN(measured)) {
      return measured * markovian;
    }
    if (!stations.isLoadDependent(station)) {
      return factor * markovian;
    }
    double needed = keepingUp(stations.speedup()[station], work);
    double unavoidable = Math.max(0, needed - OpenStation.busy(stations, station, work));
    return markovian + (factor - 1) * Math.max(0, markovian - unavoidable);
  }

  /** Returns the fewest customers, interpolated, at which a speedup matches the arriving work. */
  private static double keepingUp(double[] speedup, double work) {
    int present = 0;
    while (speedup[present] < work) {
      present++;
    }
    double below = present == 0 ? 0 : speedup[present - 1];
    return present + (work - below) / (speedup[present] - below);
  }

  private static void share(
      StationNetwork merged, int station, double busy, double waiting, double[] responseTime) {
    double rate = merged.rate()[station];
    double work = rate * merged.serviceTime()[station];
    boolean inOrder = merged.stations().servesInOrder(station);
    double stretch = (inOrder ? busy : busy + waiting) / work;
    double wait = inOrder ? waiting / rate : 0;
    StopTable stops = merged.flows().network().stops();
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      responseTime[stop] = responseTime[stop] * stretch + wait;
    }
  }
}
