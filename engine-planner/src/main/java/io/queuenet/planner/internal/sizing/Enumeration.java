package io.queuenet.planner.internal.sizing;

import io.queuenet.planner.internal.measure.Goal;

/** Proves the best trial optimal, or betters it, by solving all its rivals if they are few. */
final class Enumeration {
  private final Pools pools;
  private final Brief brief;
  private final Trials trials;
  private final int[] floor;
  private final int[] ceiling;

  Enumeration(Pools pools, Brief brief, Trials trials, int[] floor, int[] ceiling) {
    this.pools = pools;
    this.brief = brief;
    this.trials = trials;
    this.floor = floor;
    this.ceiling = ceiling;
  }

  /** Tells whether all rivals were solved. */
  boolean run() {
    int[] counts = floor.clone();
    if (!isRival(pools.cost(counts))) {
      return true;
    }
    int rivals = 1;
    while (rivals <= trials.left() && advance(counts)) {
      rivals++;
    }
    if (rivals > trials.left()) {
      return false;
    }
    do {
      trials.improveWith(counts);
    } while (advance(counts));
    return !trials.anyFailed();
  }

  private boolean isRival(double cost) {
    return (brief.hasBudget() || !trials.haveMetGoals())
        ? brief.affords(cost)
        : cost < trials.best().cost() * (1 - Goal.TOLERANCE);
  }

  /** Steps to the next rival like an odometer, or back to the floor after the last one. */
  private boolean advance(int[] counts) {
    double cost = pools.cost(counts);
    for (int pool = 0; pool < counts.length; pool++) {
      if (counts[pool] < ceiling[pool] && isRival(cost + pools.cost()[pool])) {
        counts[pool]++;
        return true;
      }
      cost -= pools.cost()[pool] * (counts[pool] - floor[pool]);
      counts[pool] = floor[pool];
    }
    return false;
  }
}
