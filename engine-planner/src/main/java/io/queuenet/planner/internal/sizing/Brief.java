package io.queuenet.planner.internal.sizing;

import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Scope;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a sizing is asked for: the least cost that meets the goals or, given a budget, the least
 * response time that does.
 *
 * @param scope whose response time a budget is spent on
 */
public record Brief(List<Goal> goals, OptionalDouble budget, Scope scope) {
  boolean hasBudget() {
    return budget.isPresent();
  }

  boolean affords(double cost) {
    return budget.isEmpty() || cost <= budget.getAsDouble() * (1 + Goal.TOLERANCE);
  }

  boolean has(Goal.Kind kind) {
    return goals.stream().anyMatch(goal -> goal.kind() == kind);
  }

  /** Returns the lowest cap on utilization, or 1. */
  double cap() {
    return caps().stream().mapToDouble(Goal::limit).min().orElse(1);
  }

  /** Returns this brief with no goals but caps, and its budget spent on some scope. */
  Brief capsOnly(Scope spentOn) {
    return new Brief(caps(), budget, spentOn);
  }

  /** Returns this brief for a network that loses nobody. */
  Brief withoutLosses() {
    return new Brief(
        goals.stream().filter(goal -> !goal.kind().isOfLosses()).toList(), budget, scope);
  }

  Brief withoutBudget() {
    return new Brief(goals, OptionalDouble.empty(), scope);
  }

  private List<Goal> caps() {
    return goals.stream().filter(goal -> goal.kind() == Goal.Kind.UTILIZATION).toList();
  }
}
