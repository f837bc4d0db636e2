package io.queuenet.planner.internal.sizing;

import io.queuenet.error.NotConvergedException;
import io.queuenet.error.QueuenetException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.open.Stability;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.SearchBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solves the counts that a search proposes, rations those solves, and remembers the best. */
final class Trials {
  private static final double PERCENTILE_STEPS = 2e6;
  private static final double PERCENTILE_STEPS_PER_STOP = 2e4;
  private static final int FEWEST_SOLVES = 5;
  private static final int MOST_SOLVES = 20_000;

  /** Simulations are dear, yet a search needs a couple of dozen; past 100 it chases noise. */
  private static final int FEWEST_NOISY_SOLVES = 24;

  private static final int MOST_NOISY_SOLVES = 100;

  private final boolean noisy;
  private final Pools pools;
  private final Brief brief;
  private final Dispatch dispatch;
  private final Execution execution;
  private final Set<IntArrayList> tried = new HashSet<>();
  private final double typicalSeconds;
  private final double percentileSeconds;
  private final SearchBudget budget;
  private int spent;
  private double spentSeconds;
  private boolean exhausted;
  private @Nullable Trial best;
  private @Nullable QueuenetException failure;

  /**
   * Until it has seen dearer ones, takes the cost of a solve to be that with one server above the
   * floor at every pool.
   */
  Trials(Pools pools, Brief brief, Dispatch dispatch, int[] floor) {
    this.pools = pools;
    this.brief = brief;
    this.dispatch = dispatch.quiet();
    this.execution = dispatch.execution();
    Flows typical = pools.with(Arrays.stream(floor).map(count -> count + 1).toArray());
    this.percentileSeconds =
        brief.has(Goal.Kind.PERCENTILE)
            ? Budget.seconds(PERCENTILE_STEPS + PERCENTILE_STEPS_PER_STOP * typical.rate().length)
            : 0;
    this.noisy = dispatch.isNoisy(typical);
    this.typicalSeconds = seconds(typical);
    int[] given = pools.presentCounts();
    int[] stable = pools.carrying(pools.select(Stability.offeredLoads(typical)), 1);
    Arrays.setAll(given, pool -> Math.max(given[pool], stable[pool]));
    this.budget = new SearchBudget(seconds(pools.with(given)));
  }

  private double seconds(Flows flows) {
    return dispatch.seconds(flows) + percentileSeconds;
  }

  private int ration() {
    double each = Math.max(typicalSeconds, spent == 0 ? 0 : spentSeconds / spent);
    return noisy
        ? (int)
            Math.max(
                FEWEST_NOISY_SOLVES,
                Math.min(MOST_NOISY_SOLVES, Budget.WHOLE_SEARCH_SECONDS / 2 / each))
        : (int) Math.max(FEWEST_SOLVES, Math.min(MOST_SOLVES, Budget.SEARCH_SECONDS / each));
  }

  boolean areNoisy() {
    return noisy;
  }

  /** Returns how many more solves are worth making. Only the budget, which is larger, binds. */
  int left() {
    return exhausted ? 0 : ration() - spent;
  }

  /** Solves stable counts; null if the solver gave up on them, or the budget is spent. */
  @Nullable Trial solve(int[] counts) {
    execution.progress(Math.min(1, spent / (double) ration()));
    int[] own = counts.clone();
    tried.add(IntArrayList.wrap(own));
    Flows flows = pools.with(own);
    // Only in a closed network does the work depend on the counts.
    double seconds = pools.network().hasClosedChain() ? seconds(flows) : typicalSeconds;
    if (!budget.pay(seconds)) {
      exhausted = true;
      failure =
          SearchBudget.spent(
              "it has found no counts that " + (brief.hasBudget() ? "fit" : "meet the targets"),
              noisy);
      return null;
    }
    spent++;
    spentSeconds += Double.isFinite(seconds) ? seconds : 0;
    try {
      Trial trial = Trial.of(brief, own, pools.cost(own), dispatch.solve(flows));
      if (brief.affords(trial.cost()) && (best == null || trial.beats(best))) {
        best = trial;
      }
      return trial;
    } catch (TooLargeException | NotConvergedException | UnstableException gaveUp) {
      // A simulation can find queues that grow although every station can carry its load.
      failure = gaveUp;
      return null;
    }
  }

  /** Solves counts if they are new and could be the best, and tells whether they are. */
  boolean improveWith(int[] counts) {
    if (!isPromising(pools.cost(counts)) || tried.contains(IntArrayList.wrap(counts))) {
      return false;
    }
    Trial trial = solve(counts);
    return trial != null && best != null && trial.counts() == best.counts();
  }

  boolean isPromising(double cost) {
    return brief.hasBudget()
        ? brief.affords(cost)
        : best == null || !best.meetsGoals() || cost <= best.cost() * (1 + Goal.TOLERANCE);
  }

  boolean haveMetGoals() {
    return best != null && best.meetsGoals();
  }

  boolean anyFailed() {
    return failure != null;
  }

  /** Returns the best trial, unless it misses the goals and the solver gave up on others. */
  Trial best() {
    if (best != null && (best.meetsGoals() || failure == null)) {
      return best;
    }
    throw failure != null ? failure : new IllegalStateException("no counts were tried");
  }
}
