package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.knapsack.Knapsack;
import io.queuenet.planner.internal.knapsack.Row;
import io.queuenet.planner.internal.knapsack.WaitCurve;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Sizes an open product-form network for mean response times. Its flows do not depend on the
 * servers, so a response time is its value without queues plus Σ demand × wait(servers), and the
 * choice is a {@link Knapsack}.
 */
final class ExactSizing {
  /** A budget is not spent on waits below this many service times. */
  static final double NOT_WORTH_BUYING = 1e-9;

  private ExactSizing() {}

  static boolean applies(Pools pools, Brief brief, Dispatch dispatch) {
    // A pool that has product form with two servers has it with any number.
    Task paired = dispatch.task(pools.with(pools.all(2)));
    return !brief.has(Goal.Kind.PERCENTILE) && dispatch.choose(paired).isSeparable(paired);
  }

  /**
   * Returns the best plan.
   *
   * @param ample the result if nobody waits at any pool
   * @param start counts that meet the brief; read only if it has a budget
   */
  static Plan solve(Pools pools, Brief brief, Dispatch dispatch, FlatResult ample, int[] start) {
    double[] load = pools.select(Stability.offeredLoads(pools.flows()));
    boolean modest = brief.hasBudget() && brief.goals().equals(brief.capsOnly(Scope.ALL).goals());
    WaitCurve[] curves =
        pools.curves(load, brief.cap(), modest ? NOT_WORTH_BUYING : Pools.NEGLIGIBLE);
    List<Row> limits = new ArrayList<>();
    for (Goal goal : brief.goals()) {
      if (goal.kind() == Goal.Kind.RESPONSE_TIME) {
        double slack = goal.limit() * (1 + Goal.TOLERANCE / 2) - goal.value(ample);
        limits.add(Row.ofWaits(demands(pools, goal.scope(), ample), slack));
      }
    }
    Knapsack.Solution solution;
    double offset;
    if (brief.hasBudget()) {
      limits.add(budgetRow(pools, brief));
      Row objective = Row.ofWaits(demands(pools, brief.scope(), ample), 0);
      solution = new Knapsack(curves, objective, limits).solve(start);
      offset = brief.scope().responseTime(ample);
    } else {
      int[] most = Arrays.stream(curves).mapToInt(WaitCurve::most).toArray();
      solution = new Knapsack(curves, Row.ofCosts(pools.cost(), 0), limits).solve(most);
      offset = pools.fixedCost();
    }
    return new Plan(
        dispatch.solve(pools.with(solution.counts())),
        solution.proven() ? Plan.Proof.OPTIMAL : Plan.Proof.STOPPED_EARLY,
        OptionalDouble.of(offset + solution.lowerBound()));
  }

  static Row budgetRow(Pools pools, Brief brief) {
    double budget = brief.budget().orElseThrow() * (1 + Goal.TOLERANCE / 2);
    return Row.ofCosts(pools.cost(), budget - pools.fixedCost());
  }

  /** Returns the service time that a customer of the scope needs at each pool, over all visits. */
  static double[] demands(Pools pools, Scope scope, FlatResult result) {
    StopTable stops = pools.network().stops();
    double[] visits = scope.visits(pools.flows(), result);
    double[] demand = new double[pools.network().stations().count()];
    for (int stop = 0; stop < visits.length; stop++) {
      demand[stops.station()[stop]] += visits[stop] * stops.serviceTime()[stop];
    }
    return pools.select(demand);
  }
}
