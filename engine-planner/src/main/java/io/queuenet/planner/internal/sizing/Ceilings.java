package io.queuenet.planner.internal.sizing;

import io.queuenet.error.NotConvergedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Loads;

/**
 * The counts past which more servers change nothing. Those of M/M/c serve in product form. Bursts
 * need more, so elsewhere a pool's spare servers are doubled until the solver finds no wait there.
 */
final class Ceilings {
  /** The spare servers needed grow as the root of the SCV, so this allows for one of a million. */
  private static final int MOST_DOUBLINGS = 10;

  /** A wait of this many service times is within the tolerance of any goal. */
  private static final double NO_WAIT = 1e-13;

  private Ceilings() {}

  static int[] of(Pools pools, double cap, Dispatch dispatch) {
    int[] counts = pools.generous(cap);
    if (counts.length == 0 || ProductForm.obstacle(pools.with(counts)).isEmpty()) {
      return counts;
    }
    double[] load = pools.loads(Loads.paceWithoutWaiting(pools.flows()));
    double useful = Math.min((double) pools.mostUseful(), Pools.MOST_SERVERS);
    boolean widened = true;
    for (int round = 0; round < MOST_DOUBLINGS && widened; round++) {
      Flows flows = pools.with(counts);
      if (flows.network().hasClosedChain() && dispatch.seconds(flows) > Budget.SLOW_SOLVE_SECONDS) {
        return counts;
      }
      FlatResult result;
      try {
        result = dispatch.quiet().solve(flows);
      } catch (TooLargeException | NotConvergedException leftToTheSearch) {
        return counts;
      }
      double[] waiting = pools.select(result.means().waiting());
      widened = false;
      for (int pool = 0; pool < counts.length; pool++) {
        if (waiting[pool] > NO_WAIT * load[pool] && counts[pool] < useful) {
          counts[pool] = (int) Math.min(useful, Math.ceil(2.0 * counts[pool] - load[pool]));
          widened = true;
        }
      }
    }
    return counts;
  }
}
