package io.queuenet.planner.internal.sizing;

import io.queuenet.error.UnreachableTargetException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.measure.Goal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Refuses briefs that cannot be met, with the best figure that can. */
final class Reach {
  private Reach() {}

  static @Nullable Goal firstMissed(Brief brief, FlatResult result) {
    for (Goal goal : brief.goals()) {
      if (!goal.isMetBy(goal.value(result))) {
        return goal;
      }
    }
    return null;
  }

  /**
   * Refuses goals that are missed even if nobody waits at any pool.
   *
   * @param alwaysWaiting whether every finite pool makes somebody wait
   */
  static void checkWithAmpleServers(
      Pools pools, Brief brief, FlatResult ample, boolean alwaysWaiting) {
    for (Goal goal : brief.goals()) {
      double best = goal.value(ample);
      boolean onlyApproached =
          alwaysWaiting
              && goal.kind() == Goal.Kind.RESPONSE_TIME
              && best * (1 + Goal.TOLERANCE) >= goal.limit()
              && Arrays.stream(ExactSizing.demands(pools, goal.scope(), ample)).sum() > 0;
      if (onlyApproached || (!goal.isMetBy(best) && isBestWhenAmple(pools, goal, ample))) {
        throw unreachable(goal, best, ample);
      }
    }
  }

  private static boolean isBestWhenAmple(Pools pools, Goal goal, FlatResult ample) {
    boolean open = !pools.network().hasClosedChain();
    return switch (goal.kind()) {
      case UTILIZATION, LOSS, BLOCKING, ABANDONMENT -> open;
      case THROUGHPUT -> open || isFastestWhenAmple(pools, ample);
      case RESPONSE_TIME, PERCENTILE -> isFastestWhenAmple(pools, ample);
    };
  }

  /**
   * Tells whether no counts give shorter times than unlimited servers. Fewer can help at a station
   * that is not sized: by holding a closed class back from it, or by smoothing a flow into it.
   */
  static boolean isFastestWhenAmple(Pools pools, FlatResult ample) {
    if (Arrays.stream(ample.means().waiting()).allMatch(waiting -> waiting == 0)) {
      return true;
    }
    return pools.network().hasClosedChain()
        ? SearchSizing.isMonotone(pools.network())
        : ProductForm.obstacle(pools.with(pools.all(2))).isEmpty();
  }

  static UnreachableTargetException unreachable(Goal goal, double best, FlatResult ample) {
    String figure = Text.number(best) + (ample.sampling().isPresent() ? " as simulated" : "");
    if (goal.kind() == Goal.Kind.UTILIZATION) {
      double[] utilization = ample.means().utilization();
      List<String> stations =
          IntStream.range(0, utilization.length)
              .filter(station -> !goal.isMetBy(utilization[station]))
              .mapToObj(ample.network().stationNames()::get)
              .toList();
      String cause =
          ": it is " + figure + " at " + Text.names(stations) + ", whose servers are fixed";
      return new UnreachableTargetException(goal.missed() + cause, best, stations);
    }
    boolean given =
        goal.kind() == Goal.Kind.THROUGHPUT && !goal.scope().includesClosed(ample.network());
    String cause =
        given
            ? ": an open class's throughput is set by its arrivals, and is "
                + figure
                + "; to size for more, set arrivalScale"
            : ": the best possible, with unlimited servers, is " + figure;
    return new UnreachableTargetException(goal.missed() + cause, best, List.of());
  }

  /** Refuses a plan that misses a goal, though no law ruled the goal out. */
  static void checkFound(Brief brief, Plan plan, FlatResult ample) {
    Goal goal = firstMissed(brief, plan.result());
    if (goal == null) {
      return;
    }
    double best = goal.value(plan.result());
    double unlimited = goal.value(ample);
    if (!goal.isMetBy(unlimited) && goal.strain(unlimited) <= goal.strain(best)) {
      throw unreachable(goal, unlimited, ample);
    }
    String others = brief.goals().size() > 1 ? " along with the other targets" : "";
    throw new UnreachableTargetException(
        goal.missed() + others + ": the best that the search found is " + Text.number(best),
        best,
        List.of());
  }

  static void checkBudget(Brief brief, double leastCost) {
    if (!brief.affords(leastCost)) {
      throw new UnreachableTargetException(
          "a budget of "
              + budget(brief)
              + " is too small: the fewest servers that carry the load"
              + (brief.cap() < 1 ? " within the cap on utilization" : "")
              + " cost "
              + Text.number(leastCost, 10),
          leastCost,
          List.of());
    }
  }

  static UnreachableTargetException overBudget(
      Brief brief, Goal goal, Plan nearest, Plan cheapest) {
    double best = goal.value(nearest.result());
    return new UnreachableTargetException(
        goal.missed()
            + (brief.goals().size() > 1 ? " along with the other targets" : "")
            + " within a budget of "
            + budget(brief)
            + (nearest.proof() == Plan.Proof.OPTIMAL ? ": the best is " : ": the best found is ")
            + Text.number(best)
            + ", and meeting every target costs "
            + Text.number(cheapest.cost(), 10),
        best,
        List.of());
  }

  private static String budget(Brief brief) {
    return Text.number(brief.budget().orElseThrow(), 10);
  }
}
