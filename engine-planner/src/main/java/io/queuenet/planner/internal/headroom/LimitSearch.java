package io.queuenet.planner.internal.headroom;

import io.queuenet.error.InvalidModelException;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Goal;
import java.util.List;

/**
 * Finds the growth at which a goal first breaks or, if one is broken today, a lighter load at which
 * all just hold. The search starts from today's load, because a mean over several classes can also
 * fall as a quick one grows.
 *
 * <p>Where more load {@linkplain Growth#canEase can ease} a figure, a grid is climbed before the
 * limit is bracketed. No step depends on the limits, so a looser goal never ends lower.
 */
public final class LimitSearch {
  private LimitSearch() {}

  /** Searches; for arrivals, no further than their saturation. */
  public static Limit find(
      Growth growth, List<Goal> goals, Dispatch dispatch, Saturation saturation) {
    for (Goal goal : goals) {
      if (goal.kind() == Goal.Kind.THROUGHPUT && growth.feeds(goal.scope())) {
        throw new InvalidModelException(
            "throughput target",
            "growth raises " + goal.subject() + "; set the target for a class that does not grow");
      }
    }
    Probes probes = new Probes(growth, goals, dispatch);
    return growth.isPopulation()
        ? new PopulationSearch(probes).find()
        : new ArrivalSearch(probes)
            .find(saturation.factor().orElse(Double.POSITIVE_INFINITY), saturation.farthest());
  }
}
