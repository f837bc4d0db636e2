package io.queuenet.planner.internal.sensitivity;

import io.queuenet.error.NotConvergedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Discipline;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Ranking;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.parameter.Edits;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The effect of one more server at each pool. The {@link Linearisation} gives all at once, exactly
 * in an open product-form network. Elsewhere as many as are affordable, largest first, are solved.
 */
public final class ServerGains {
  private static final int FEWEST_SOLVES = 3;

  private final Flows flows;
  private final FlatResult result;
  private final Scope scope;
  private final StationTable stations;
  private final int[] pools;
  private final double[] time;
  private final double[] throughput;
  private final boolean[] estimated;

  /** Makes the caller's form of one station's gain. */
  public interface Gains<T> {
    T of(String station, double cost, double responseTime, double throughput, boolean estimated);
  }

  ServerGains(
      Flows flows, FlatResult result, Scope scope, Linearisation linear, boolean separable) {
    this.flows = flows;
    this.result = result;
    this.scope = scope;
    stations = flows.network().stations();
    pools =
        IntStream.range(0, stations.count())
            .filter(station -> !stations.isDelay(station) && !stations.isLoadDependent(station))
            .toArray();
    time = new double[pools.length];
    throughput = new double[pools.length];
    estimated = new boolean[pools.length];
    for (int pool = 0; pool < pools.length; pool++) {
      int station = pools[pool];
      double relief = linear.congestion.relief(station);
      time[pool] = -relief * waits(station, linear.timeWeight);
      throughput[pool] = -relief * waits(station, linear.throughputWeight);
      // A second server can end the product form of a preemptive station.
      estimated[pool] = !separable || stations.discipline()[station] == Discipline.LCFS_PR;
    }
  }

  private double waits(int station, double[] weight) {
    FlatNetwork network = flows.network();
    StopTable stops = network.stops();
    double waiting = result.means().waiting()[station];
    if (weight.length == 0 || waiting == 0) {
      return 0;
    }
    boolean equal = stations.servesInOrder(station);
    double sum = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      sum += weight[stop] * (equal ? 1 : stops.serviceTime()[stop]);
    }
    return sum
        * waiting
        / (equal ? result.means().throughput() : result.means().busyServers())[station];
  }

  /** Replaces the largest estimates by solves, and returns all gains, largest first. */
  <T> List<T> rank(Dispatch dispatch, Gains<T> gains) {
    int[] open = IntStream.range(0, pools.length).filter(pool -> estimated[pool]).toArray();
    if (open.length > 0) {
      double allowed = dispatch.isNoisy(flows) ? Solves.NOISY_SECONDS : Budget.SEARCH_SECONDS;
      double affordable = allowed / dispatch.seconds(flows);
      List<Integer> order =
          List.copyOf(new Ranking<>(open.length, k -> -Math.abs(time[open[k]]), k -> open[k]));
      int count = (int) Math.min(open.length, Math.max(FEWEST_SOLVES, affordable));
      Dispatch serial = dispatch.serial();
      Solves.inParallel(dispatch.execution(), count, rank -> solve(order.get(rank), serial));
    }
    return new Ranking<>(pools.length, pool -> time[pool], pool -> gain(pool, gains));
  }

  private <T> T gain(int pool, Gains<T> gains) {
    int station = pools[pool];
    return gains.of(
        stations.names().get(station),
        stations.cost()[station],
        time[pool] + 0.0,
        throughput[pool] + 0.0,
        estimated[pool]);
  }

  private void solve(int pool, Dispatch dispatch) {
    int[] servers = stations.servers().clone();
    servers[pools[pool]]++;
    FlatResult more;
    try {
      more = dispatch.solve(Loads.carriedOver(flows, Edits.withServers(flows.network(), servers)));
    } catch (TooLargeException | NotConvergedException theEstimateStands) {
      return;
    }
    time[pool] = scope.responseTime(more) - scope.responseTime(result);
    boolean setByArrivals = more.sampling().isPresent() && !scope.includesClosed(flows.network());
    throughput[pool] = setByArrivals ? 0 : scope.throughput(more) - scope.throughput(result);
    estimated[pool] = false;
  }
}
