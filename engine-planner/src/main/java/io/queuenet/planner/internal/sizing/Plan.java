package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A sized network, solved.
 *
 * @param lowerBound on the cost or, given a budget, on the response time
 * @param doubts what a second run of noisy figures did not confirm
 */
public record Plan(
    FlatResult result, Proof proof, OptionalDouble lowerBound, List<Warning> doubts) {
  Plan(FlatResult result, Proof proof, OptionalDouble lowerBound) {
    this(result, proof, lowerBound, List.of());
  }

  /** What is known about better counts. */
  public enum Proof {
    OPTIMAL,
    /** An exact search ran out of its ration of work. */
    STOPPED_EARLY,
    HEURISTIC
  }

  public double cost() {
    return Pools.totalCost(result.network());
  }
}
