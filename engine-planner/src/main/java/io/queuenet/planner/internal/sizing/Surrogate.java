package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.queue.ErlangWait;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.knapsack.WaitCurve;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Scope;
import java.util.Arrays;

/**
 * Stands in for a network whose stations are not independent: every pool is an M/M/c queue at a
 * planned load. In an open network its wait is scaled to match the last real solve. In a closed one
 * the load is that at which the goals are just met.
 */
final class Surrogate {
  /** A smaller wait, in service times, says too little about a pool's variability. */
  private static final double MEASURABLE = 1e-9;

  private final Pools pools;
  private final Brief brief;
  private final FlatResult ample;
  private final double[] factor;
  private final double[] pace;
  private final boolean[] paceIsFree;

  Surrogate(Pools pools, Brief brief, FlatResult ample) {
    this.pools = pools;
    this.brief = brief;
    this.ample = ample;
    this.factor = new double[pools.size()];
    Arrays.setAll(factor, pool -> variability(pools.station()[pool]));
    this.pace = Floors.requiredPace(pools.flows(), brief);
    this.paceIsFree = new boolean[pace.length];
    planOtherChains();
  }

  /** Returns (1 + SCV)/2 for the mix of service times at a station that is sensitive to it. */
  private double variability(int station) {
    FlatNetwork network = pools.network();
    StopTable stops = network.stops();
    double flow = 0;
    double work = 0;
    double squares = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      double load = ample.stopThroughput()[stop] * stops.serviceTime()[stop];
      flow += ample.stopThroughput()[stop];
      work += load;
      squares += load * stops.serviceTime()[stop] * (1 + stops.serviceScv()[stop]);
    }
    boolean sensitive = network.stations().servesInOrder(station) && work > 0;
    return sensitive ? squares / work * flow / work / 2 : 1;
  }

  /** Slows the closed chains without goals of their own alike, as far as an overall goal allows. */
  private void planOtherChains() {
    double share = 0;
    for (Goal goal : brief.goals()) {
      if (goal.scope().isAll() && goal.kind() != Goal.Kind.UTILIZATION) {
        double cycle = cycleTime(Scope.ALL);
        share = Math.max(share, cycle / (cycle + excess(goal, goal.limit(), goal.value(ample))));
      }
    }
    double[] fastest = Loads.pace(ample);
    for (int chain = 0; chain < pace.length; chain++) {
      if (pace[chain] == 0) {
        paceIsFree[chain] = !(share > 0);
        pace[chain] = fastest[chain] * (share > 0 ? Math.min(share, 1) : 1);
      }
    }
  }

  /** Returns the waiting time that takes a goal's figure from its best to some value. */
  double excess(Goal goal, double value, double best) {
    return goal.kind() == Goal.Kind.THROUGHPUT
        ? cycleTime(goal.scope()) * (best / value - 1)
        : value - best;
  }

  /** Returns the response time plus the think time when nobody waits at any pool. */
  double cycleTime(Scope scope) {
    FlatNetwork network = pools.network();
    double thinking = 0;
    for (Chain chain : network.chains()) {
      if (chain.closed() && scope.counts(network, chain.leadClass())) {
        double cycles = ample.classes().get(chain.leadClass()).throughput();
        thinking += cycles * pools.flows().thinkTime(chain);
      }
    }
    return scope.responseTime(ample) + (thinking > 0 ? thinking / scope.throughput(ample) : 0);
  }

  /** Returns the curves at the planned loads, with all closed chains slowed to a share of them. */
  WaitCurve[] curves(double share, double negligible) {
    double[] slowed = pace.clone();
    for (int chain = 0; chain < pace.length; chain++) {
      slowed[chain] *= pools.network().chains().get(chain).closed() ? share : 1;
    }
    return pools.curves(pools.loads(slowed), brief.cap(), negligible);
  }

  /** Returns what a wait of one service time at each pool adds to a scope's response time. */
  double[] weights(Scope scope) {
    double[] weight = ExactSizing.demands(pools, scope, ample);
    Arrays.setAll(weight, pool -> weight[pool] * factor[pool]);
    return weight;
  }

  void calibrate(Trial trial) {
    if (pools.network().hasClosedChain()) {
      double[] actual = Loads.pace(trial.result());
      Arrays.setAll(pace, chain -> paceIsFree[chain] ? actual[chain] : pace[chain]);
      return;
    }
    double[] load = pools.loads(pace);
    double[] waiting = pools.select(trial.result().means().waiting());
    for (int pool = 0; pool < factor.length; pool++) {
      double wait = ErlangWait.of(trial.counts()[pool], load[pool]);
      if (wait > MEASURABLE) {
        // A pool that never queued at this count may well do so with fewer servers.
        factor[pool] = Math.max(waiting[pool] / (load[pool] * wait), factor[pool] / 10);
      }
    }
  }
}
