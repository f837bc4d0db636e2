package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.open.Pacing;
import io.queuenet.internal.open.Stability;
import io.queuenet.planner.internal.measure.Goal;
import java.util.Arrays;
import java.util.BitSet;

/** The counts below which a brief cannot be met, by the utilization law alone. */
final class Floors {
  /** Keeps rounding from lifting a floor that a saturated pool just reaches. */
  private static final double SAFE = 1 - 1e-9;

  private Floors() {}

  static int[] of(Pools pools, Brief brief) {
    Flows flows = pools.flows();
    double[] offered = pools.select(Stability.offeredLoads(flows));
    int[] floor = pools.carrying(offered, brief.cap());
    if (flows.network().uses(Feature.ARRIVAL_SCV)) {
      // A paced station needs no idle time.
      int[] filled = new int[floor.length];
      Arrays.setAll(filled, pool -> (int) Math.max(1, Pools.underCap(offered[pool], brief.cap())));
      BitSet paced = Pacing.stations(pools.with(filled));
      Arrays.setAll(floor, pool -> paced.get(pools.station()[pool]) ? filled[pool] : floor[pool]);
    }
    if (flows.network().hasClosedChain()) {
      double[] load = pools.loads(requiredPace(flows, brief));
      for (int pool = 0; pool < floor.length; pool++) {
        floor[pool] = (int) Math.max(floor[pool], Pools.underCap(load[pool] * SAFE, brief.cap()));
      }
    }
    return floor;
  }

  /** Returns the least pace of each chain that the goals imply; 0 for a closed one left free. */
  static double[] requiredPace(Flows flows, Brief brief) {
    FlatNetwork network = flows.network();
    double[] pace = new double[network.chains().size()];
    for (int index = 0; index < pace.length; index++) {
      Chain chain = network.chains().get(index);
      if (!chain.closed()) {
        pace[index] = 1;
        continue;
      }
      for (Goal goal : brief.goals()) {
        boolean own =
            goal.scope().isAll()
                ? pace.length == 1
                : goal.scope().classIndex() == chain.leadClass();
        if (own && goal.kind() == Goal.Kind.THROUGHPUT) {
          pace[index] = Math.max(pace[index], goal.limit());
        } else if (own && goal.kind() == Goal.Kind.RESPONSE_TIME) {
          double cycle = goal.limit() + flows.thinkTime(chain);
          pace[index] = Math.max(pace[index], network.population(chain) / cycle);
        }
      }
    }
    return pace;
  }
}
