package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.measure.Goal;
import java.util.List;

/**
 * Server counts and how they fare.
 *
 * @param values the figure that each goal limits
 * @param violation the relative amounts by which goals are missed, summed
 * @param objective the cost or, given a budget, the response time
 * @param tieBreak the highest strain or, given a budget, the cost
 */
record Trial(
    int[] counts,
    double cost,
    FlatResult result,
    double[] values,
    double violation,
    double objective,
    double tieBreak) {

  static Trial of(Brief brief, int[] counts, double cost, FlatResult result) {
    List<Goal> goals = brief.goals();
    double[] values = new double[goals.size()];
    double violation = 0;
    double strain = 0;
    for (int index = 0; index < values.length; index++) {
      Goal goal = goals.get(index);
      values[index] = goal.value(result);
      violation += goal.isMetBy(values[index]) ? 0 : goal.strain(values[index]) - 1;
      strain = Math.max(strain, goal.strain(values[index]));
    }
    return brief.hasBudget()
        ? new Trial(
            counts, cost, result, values, violation, brief.scope().responseTime(result), cost)
        : new Trial(counts, cost, result, values, violation, cost, strain);
  }

  boolean meetsGoals() {
    return violation == 0;
  }

  boolean beats(Trial other) {
    if (violation != other.violation) {
      return violation < other.violation;
    }
    return Math.abs(objective - other.objective) > Goal.TOLERANCE * other.objective
        ? objective < other.objective
        : tieBreak < other.tieBreak * (1 - Goal.TOLERANCE);
  }
}
