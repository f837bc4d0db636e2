package io.queuenet.planner.internal.sensitivity;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.NotConvergedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.queue.ErlangWait;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Discipline;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Ranking;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The effect of one more server, replica or unit at each {@link Site}. The {@link Linearisation}
 * gives all at once, exactly in an open product-form network. Elsewhere as many as are affordable,
 * largest first, are solved.
 */
public final class ServerGains {
  private static final int FEWEST_SOLVES = 3;
  private static final double FULLEST = 0.99;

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
    T of(
        String station,
        String path,
        double cost,
        double responseTime,
        double throughput,
        boolean estimated);
  }

  ServerGains(
      Flows flows,
      FlatResult result,
      Scope scope,
      @Nullable Linearisation linear,
      boolean separable) {
    this.flows = flows;
    this.result = result;
    this.scope = scope;
    stations = flows.network().stations();
    pools =
        Site.all(flows.network())
            .filter(site -> site.scaledBy().isPresent())
            .mapToInt(Site::index)
            .toArray();
    time = new double[pools.length];
    throughput = new double[pools.length];
    estimated = new boolean[pools.length];
    for (int pool = 0; pool < pools.length; pool++) {
      int station = pools[pool];
      if (linear == null) {
        time[pool] = -roughGain(new Site(flows.network(), station));
        estimated[pool] = true;
        continue;
      }
      double relief = linear.congestion.relief(station);
      time[pool] = -relief * waits(station, linear.timeWeight);
      throughput[pool] = -relief * waits(station, linear.throughputWeight);
      // A second server can end the product form of a preemptive station.
      estimated[pool] = !separable || stations.discipline()[station] == Discipline.LCFS_PR;
    }
  }

  /** Takes the site for an M/M/c queue on its own, whose waits all requests share. */
  private double roughGain(Site site) {
    int servers = site.servers() * site.replicas();
    double load = Math.min(site.busy(result), servers * FULLEST);
    return site.waiting(result) > 0 && load > 0
        ? ErlangWait.relief(servers, load)
            * site.waiting(result)
            / Math.max(Double.MIN_NORMAL, Scope.ALL.throughput(result))
        : 0;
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
    Site site = new Site(flows.network(), pools[pool]);
    return gains.of(
        site.name(),
        site.parameter(site.scaledBy().orElseThrow()).path(flows.network()),
        site.price(),
        time[pool] + 0.0,
        throughput[pool] + 0.0,
        estimated[pool]);
  }

  private void solve(int pool, Dispatch dispatch) {
    FlatNetwork network = flows.network();
    Site site = new Site(network, pools[pool]);
    List<Change> changes = new ArrayList<>();
    changes.add(site.parameter(site.scaledBy().orElseThrow()).to(network, site.size() + 1.0));
    if (!site.isReplicated() && site.capacity() == site.servers()) {
      changes.add(site.parameter(Attribute.CAPACITY).to(network, site.capacity() + 1));
    }
    FlatResult more;
    try {
      more = dispatch.solve(Loads.carriedOver(flows, Edits.apply(network, changes)));
    } catch (TooLargeException
        | NotConvergedException
        | UnstableException
        | InvalidModelException theEstimateStands) {
      return;
    }
    time[pool] = scope.responseTime(more) - scope.responseTime(result);
    boolean setByArrivals = more.sampling().isPresent() && scope.isSetByArrivals(network);
    throughput[pool] = setByArrivals ? 0 : scope.throughput(more) - scope.throughput(result);
    estimated[pool] = false;
  }
}
