package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Goal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Sizes any network for any goals, judging counts by real solves alone: {@link Proposals} find the
 * region, a {@link LocalSearch} polishes, and an {@link Enumeration} proves a small case optimal.
 */
final class SearchSizing {
  private static final int BISECTIONS = 8;

  private final Pools pools;
  private final Brief brief;
  private final Trial ample;
  private final Trials trials;
  private final int[] floor;
  private final Dispatch dispatch;

  SearchSizing(Pools pools, Brief brief, Dispatch dispatch, Trial ample) {
    this.pools = pools;
    this.brief = brief;
    this.ample = ample;

    this.floor = Floors.of(pools, brief);
    this.dispatch = dispatch;
    int[] generous = pools.generous(brief.cap());
    Arrays.setAll(floor, pool -> Math.min(floor[pool], generous[pool]));
    this.trials = new Trials(pools, brief, dispatch, floor);
  }

  /**
   * Tells whether more servers can only shorten response times and raise throughput. With several
   * chains, one of them closed, a class that is sped up crowds the others.
   */
  static boolean isMonotone(FlatNetwork network) {
    if (!network.hasClosedChain()) {
      return true;
    }
    StationTable stations = network.stations();
    return network.chains().size() == 1
        && Arrays.stream(stations.speedup())
            .allMatch(f -> IntStream.range(1, f.length).allMatch(n -> f[n] >= f[n - 1]));
  }

  /** Returns the best plan found, which misses the goals if all did. */
  Plan solve(int[] start) {
    if (pools.network().hasClosedChain() && brief.has(Goal.Kind.UTILIZATION)) {
      climbToCap();
    }
    trials.improveWith(floor);
    if (!brief.hasBudget()
        && trials.haveMetGoals()
        && Arrays.equals(trials.best().counts(), floor)) {
      return plan(true);
    }
    int[] ceiling = Ceilings.of(pools, brief.cap(), dispatch);
    Enumeration enumeration = new Enumeration(pools, brief, trials, floor, ceiling);
    boolean proven = !brief.hasBudget() && trials.haveMetGoals() && enumeration.run();
    if (!proven) {
      propose(start, ceiling);
      LocalSearch search = new LocalSearch(pools, trials, floor, ceiling);
      search.run();
      proven = enumeration.run();
    }
    return plan(proven);
  }

  /** Noise can reject counts that would do, so trying all the rivals on it proves nothing. */
  private Plan plan(boolean rivalsTried) {
    Trial best = trials.best();
    return rivalsTried && !trials.areNoisy()
        ? new Plan(best.result(), Plan.Proof.OPTIMAL, OptionalDouble.of(best.objective()))
        : new Plan(best.result(), Plan.Proof.HEURISTIC, lowerBound());
  }

  private void propose(int[] start, int[] ceiling) {
    Proposals proposals = new Proposals(pools, brief, ample, trials);
    if (brief.hasBudget()) {
      proposals.forBudget();
    } else {
      proposals.forGoals(floor);
    }
    if (IntStream.range(0, start.length).allMatch(pool -> start[pool] >= floor[pool])) {
      trials.improveWith(start);
    }
    if (!trials.haveMetGoals()) {
      trials.improveWith(ceiling);
      descend(ceiling);
    }
  }

  /** Bisects the line from the floor to counts that meet the goals, and are likely far too many. */
  private void descend(int[] ceiling) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS && trials.haveMetGoals(); step++) {
      double share = (low + high) / 2;
      int[] counts = new int[floor.length];
      Arrays.setAll(counts, k -> floor[k] + (int) Math.ceil(share * (ceiling[k] - floor[k])));
      if (trials.improveWith(counts) || Arrays.equals(counts, trials.best().counts())) {
        high = share;
      } else {
        low = share;
      }
    }
  }

  /**
   * In a closed network more servers draw more work, so a cap is met by climbing to a fixed point.
   * Where throughput is monotone, no step overshoots, and each is a new floor.
   */
  private void climbToCap() {
    int[] counts = floor.clone();
    int reserve = trials.left() / 2;
    boolean climbing = true;
    while (climbing && trials.left() > reserve && brief.affords(pools.cost(counts))) {
      Trial trial = trials.solve(counts);
      if (trial == null) {
        return;
      }
      if (trial.result().exact() && isMonotone(pools.network())) {
        System.arraycopy(counts, 0, floor, 0, floor.length);
      }
      double[] busy = pools.select(trial.result().means().busyServers());
      for (int pool = 0; pool < counts.length; pool++) {
        counts[pool] = (int) Math.max(counts[pool], Pools.underCap(busy[pool], brief.cap()));
      }
      climbing = !Arrays.equals(counts, trial.counts());
    }
  }

  private OptionalDouble lowerBound() {
    if (!brief.hasBudget()) {
      return OptionalDouble.of(pools.cost(floor));
    }
    return !trials.areNoisy() && Reach.isFastestWhenAmple(pools, ample.result())
        ? OptionalDouble.of(brief.scope().responseTime(ample.result()))
        : OptionalDouble.empty();
  }
}
