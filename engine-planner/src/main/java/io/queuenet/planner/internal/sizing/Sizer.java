package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Caveats;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides which stations can be sized, whether the brief can be met, and by which route. */
public final class Sizer {
  private final Pools pools;
  private final Dispatch dispatch;
  private final FlatResult ample;

  private Sizer(Pools pools, Dispatch dispatch) {
    this.pools = pools;
    this.dispatch = dispatch;
    this.ample = dispatch.quiet().solve(pools.with(pools.all(Network.INFINITE_SERVERS)));
  }

  /** Sizes all that is not to be kept. */
  public static Plan size(
      FlatNetwork network, Brief brief, Set<Parameter> keep, Dispatch dispatch) {
    if (!Loads.areSimple(network)) {
      return new SystemSizing(network, brief, keep, dispatch).solve();
    }
    BitSet kept = new BitSet();
    keep.stream()
        .filter(one -> one.attribute() == Attribute.SERVERS)
        .forEach(one -> kept.set(one.station()));
    Plan plan = sizeServers(network, brief.withoutLosses(), kept, dispatch);
    if (plan.result().sampling().isEmpty() || brief.goals().isEmpty()) {
      return plan;
    }
    FlatResult second = dispatch.quiet().checking().solve(plan.result().network());
    return new Plan(
        plan.result(), plan.proof(), plan.lowerBound(), Caveats.unconfirmed(brief.goals(), second));
  }

  /**
   * Sizes every station but delays, those with a speedup, and those to keep. Stations whose servers
   * are free get plenty while the others are sized, and are then cut to the fewest that will do.
   */
  private static Plan sizeServers(
      FlatNetwork network, Brief brief, BitSet keep, Dispatch dispatch) {
    Flows flows = FlowSolver.solve(network, dispatch.quiet().execution());
    StationTable stations = network.stations();
    double[] load = Loads.at(flows, Loads.paceWithoutWaiting(flows));
    int[] sizable =
        IntStream.range(0, stations.count())
            .filter(i -> !stations.isDelay(i) && !stations.isLoadDependent(i) && !keep.get(i))
            .toArray();
    int[] servers = stations.servers().clone();
    Arrays.stream(sizable).filter(i -> load[i] == 0).forEach(i -> servers[i] = 1);
    flows = Loads.carriedOver(flows, Edits.withServers(network, servers));
    int[] paid =
        Arrays.stream(sizable).filter(i -> load[i] > 0 && stations.cost()[i] > 0).toArray();
    int[] free =
        Arrays.stream(sizable).filter(i -> load[i] > 0 && stations.cost()[i] == 0).toArray();
    Pools buying = Pools.of(flows, paid);
    Pools unhindered = Pools.of(buying.with(buying.all(Network.INFINITE_SERVERS)), free);
    flows = Pools.of(flows, free).with(Ceilings.of(unhindered, brief.cap(), dispatch));
    Sizer sizer = new Sizer(Pools.of(flows, paid), dispatch);
    Plan plan = brief.hasBudget() ? sizer.bestWithinBudget(brief) : sizer.cheapest(brief);
    return free.length == 0 ? plan : sizer.trim(plan, brief, free);
  }

  private Plan cheapest(Brief brief) {
    Reach.checkWithAmpleServers(pools, brief, ample, ExactSizing.applies(pools, brief, dispatch));
    Plan plan = optimise(brief, pools.presentCounts());
    Reach.checkFound(brief, plan, ample);
    return plan;
  }

  private Plan bestWithinBudget(Brief brief) {
    Brief capped = brief.capsOnly(brief.scope());
    Reach.checkWithAmpleServers(pools, brief, ample, false);
    int[] floor = Floors.of(pools, capped);
    Reach.checkBudget(brief, pools.cost(floor));
    Plan plan = optimise(capped, floor);
    Goal missed = Reach.firstMissed(brief, plan.result());
    if (missed == null) {
      return plan;
    }
    Plan cheapest = cheapest(brief.withoutBudget());
    if (brief.affords(cheapest.cost())) {
      FlatNetwork sized = cheapest.result().network();
      return optimise(brief, Arrays.stream(pools.station()).map(sized::servers).toArray());
    }
    Plan nearest =
        missed.scope().equals(brief.scope())
            ? plan
            : optimise(brief.capsOnly(missed.scope()), floor);
    throw Reach.overBudget(brief, missed, nearest, cheapest);
  }

  private Plan optimise(Brief brief, int[] start) {
    if (ExactSizing.applies(pools, brief, dispatch)) {
      return ExactSizing.solve(pools, brief, dispatch.quiet(), ample, start);
    }
    Trial unlimited = Trial.of(brief, pools.all(Network.INFINITE_SERVERS), 0, ample);
    return new SearchSizing(pools, brief, dispatch, unlimited).solve(start);
  }

  private Plan trim(Plan plan, Brief brief, int[] free) {
    List<Goal> goals = new ArrayList<>(brief.goals());
    if (brief.hasBudget()) {
      double achieved = brief.scope().responseTime(plan.result());
      double allowed = Math.max(achieved * (1 + ExactSizing.NOT_WORTH_BUYING), Double.MIN_NORMAL);
      goals.add(Goal.responseTime(brief.scope(), allowed));
    }
    double[] alike = new double[free.length];
    Arrays.fill(alike, 1);
    Flows flows = Loads.carriedOver(pools.flows(), plan.result().network());
    Pools freePools = new Pools(flows, free, alike, 0);
    Brief fewest = new Brief(goals, OptionalDouble.empty(), brief.scope());
    Plan trimmed = new Sizer(freePools, dispatch).optimise(fewest, freePools.presentCounts());
    boolean holds = Reach.firstMissed(fewest, trimmed.result()) == null;
    FlatResult result = holds ? trimmed.result() : plan.result();
    // With competing classes, fewer free servers might have allowed cheaper counts elsewhere.
    return SearchSizing.isMonotone(pools.network())
        ? new Plan(result, plan.proof(), plan.lowerBound())
        : new Plan(result, Plan.Proof.HEURISTIC, OptionalDouble.empty());
  }
}
