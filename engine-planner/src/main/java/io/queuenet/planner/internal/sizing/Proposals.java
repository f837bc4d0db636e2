package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.numeric.Bisection;
import io.queuenet.planner.internal.knapsack.Knapsack;
import io.queuenet.planner.internal.knapsack.Row;
import io.queuenet.planner.internal.knapsack.WaitCurve;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Proposes whole allocations by sizing a {@link Surrogate}, and corrects it by real solves. */
final class Proposals {
  private static final int ROUNDS = 16;

  /** Until the goals are met, rounds go on past the ration, up to this many. */
  private static final int MOST_ROUNDS = 40;

  private static final int BISECTIONS = 12;
  private static final double LARGEST_CORRECTION = 100;

  private final Pools pools;
  private final Brief brief;
  private final Trial ample;
  private final Trials trials;
  private final Surrogate surrogate;

  /** How much waiting the surrogate may have for one goal. */
  private final class Allowance {
    final int index;
    final Goal goal;
    final double wanted;
    double limit;
    double boldness = 1;
    int lastDirection;

    Allowance(int index) {
      this.index = index;
      goal = brief.goals().get(index);
      wanted = surrogate.excess(goal, goal.limit(), ample.values()[index]);
      limit = wanted;
    }

    Row row() {
      return Row.ofWaits(surrogate.weights(goal.scope()), limit);
    }

    /** Scales by the ratio of wanted to real waiting, ever more boldly while that is too little. */
    void correct(Trial trial, WaitCurve[] curves) {
      double real = surrogate.excess(goal, trial.values()[index], ample.values()[index]);
      double ratio = real > 0 ? wanted / real : LARGEST_CORRECTION;
      int direction = ratio < 1 ? -1 : 1;
      boldness = direction == lastDirection ? 2 * boldness : Math.max(1, boldness / 4);
      lastDirection = direction;
      double step = Math.pow(ratio, boldness);
      step = Math.max(1 / LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, step));
      limit = row().sum(curves, within(curves, trial.counts())) * step;
    }
  }

  Proposals(Pools pools, Brief brief, Trial ample, Trials trials) {
    this.pools = pools;
    this.brief = brief;
    this.ample = ample;
    this.trials = trials;
    this.surrogate = new Surrogate(pools, brief, ample.result());
  }

  void forGoals(int[] floor) {
    List<Allowance> allowances = new ArrayList<>();
    for (int index = 0; index < brief.goals().size(); index++) {
      Goal goal = brief.goals().get(index);
      boolean constant =
          goal.kind() == Goal.Kind.THROUGHPUT && !goal.scope().includesClosed(pools.network());
      if (goal.kind() != Goal.Kind.UTILIZATION && !constant) {
        allowances.add(new Allowance(index));
      }
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (trials.haveMetGoals() && (round >= ROUNDS || trials.left() <= 0)) {
        return;
      }
      WaitCurve[] curves = surrogate.curves(1, Pools.NEGLIGIBLE);
      List<Row> limits = allowances.stream().map(Allowance::row).toList();
      int[] most = Arrays.stream(curves).mapToInt(WaitCurve::most).toArray();
      int[] counts = new Knapsack(curves, Row.ofCosts(pools.cost(), 0), limits).estimate(most);
      Arrays.setAll(counts, pool -> Math.max(counts[pool], floor[pool]));
      Trial trial = trials.solve(counts);
      if (trial == null) {
        return;
      }
      surrogate.calibrate(trial);
      allowances.forEach(allowance -> allowance.correct(trial, curves));
      if (allowances.isEmpty() || Arrays.equals(counts, most)) {
        return;
      }
    }
  }

  void forBudget() {
    if (pools.network().hasClosedChain()) {
      double balanced = highestShare(true);
      double affordable = highestShare(false);
      for (double share : new double[] {balanced, (balanced + affordable) / 2, affordable}) {
        trials.improveWith(spend(surrogate.curves(share, ExactSizing.NOT_WORTH_BUYING)));
      }
      return;
    }
    WaitCurve[] curves = surrogate.curves(1, ExactSizing.NOT_WORTH_BUYING);
    int[] last = {};
    for (int round = 0; round < ROUNDS && trials.left() > 0; round++) {
      int[] counts = spend(curves);
      Trial trial = Arrays.equals(counts, last) ? null : trials.solve(counts);
      if (trial == null) {
        return;
      }
      surrogate.calibrate(trial);
      last = counts;
    }
  }

  /**
   * Returns the highest share of their top pace at which the budget can carry the closed chains,
   * with or without the condition that the waiting it leaves would not slow them further.
   */
  private double highestShare(boolean sustained) {
    return Bisection.last(0, 1, BISECTIONS, share -> carries(share, sustained));
  }

  private boolean carries(double share, boolean sustained) {
    WaitCurve[] curves = surrogate.curves(share, ExactSizing.NOT_WORTH_BUYING);
    boolean affords = brief.affords(pools.cost(fewest(curves)));
    if (!affords || !sustained) {
      return affords;
    }
    double waiting = Row.ofWaits(surrogate.weights(Scope.ALL), 0).sum(curves, spend(curves));
    return waiting <= surrogate.cycleTime(Scope.ALL) * (1 / share - 1);
  }

  private int[] spend(WaitCurve[] curves) {
    Row objective = Row.ofWaits(surrogate.weights(brief.scope()), 0);
    List<Row> budget = List.of(ExactSizing.budgetRow(pools, brief));
    return new Knapsack(curves, objective, budget).estimate(fewest(curves));
  }

  private static int[] fewest(WaitCurve[] curves) {
    return Arrays.stream(curves).mapToInt(WaitCurve::fewest).toArray();
  }

  private static int[] within(WaitCurve[] curves, int[] counts) {
    int[] clipped = new int[counts.length];
    Arrays.setAll(clipped, pool -> Math.min(counts[pool], curves[pool].most()));
    return clipped;
  }
}
