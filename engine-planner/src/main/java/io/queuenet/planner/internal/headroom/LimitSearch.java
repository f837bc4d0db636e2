package io.queuenet.planner.internal.headroom;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.SolveCost;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jspecify.annotations.Nullable;

/** Finds the largest growth at which all goals hold, taking growth never to mend a broken one. */
public final class LimitSearch {
  private static final double ACCURACY = 1e-10;

  /** The share of saturation that stands for no load, and its distance from full load. */
  private static final double EDGE = 1e-9;

  /** Arrivals that fill no station are tried up to this multiple. */
  private static final double FARTHEST = 1e12;

  /** A strain that rises by less, and ever less, when the population doubles has settled. */
  private static final double SETTLED = 1e-7;

  private static final double TYPICAL_SOLVES = 12;

  private final Growth growth;
  private final List<Goal> goals;
  private final Dispatch dispatch;
  private final Execution execution;
  private @Nullable Probe held;
  private @Nullable Probe broken;
  private int solves;

  /**
   * The largest growth found at which all goals hold.
   *
   * @param goal the index of the one that breaks next
   */
  public record Limit(double factor, FlatResult result, int goal) {}

  /** A solve at some growth, with the goal that is under most strain there. */
  private record Probe(double factor, FlatResult result, int goal, double strain) {
    boolean holds() {
      return strain <= 1 + Goal.TOLERANCE;
    }
  }

  public LimitSearch(Growth growth, List<Goal> goals, Dispatch dispatch) {
    this.growth = growth;
    this.goals = goals;
    this.dispatch = SolveCost.quiet(dispatch);
    this.execution = dispatch.execution();
    for (Goal goal : goals) {
      if (goal.kind() == Goal.Kind.THROUGHPUT && growth.feeds(goal.scope())) {
        throw new InvalidModelException(
            "throughput target",
            "growth raises " + goal.subject() + "; set the target for a class that does not grow");
      }
    }
  }

  /** Returns the limit, or nothing if no growth breaks a goal. */
  public Optional<Limit> find(double saturation) {
    if (growth.isPopulation()) {
      searchPopulation(saturation);
    } else {
      searchArrivals(saturation);
    }
    return held == null || broken == null
        ? Optional.empty()
        : Optional.of(new Limit(held.factor, held.result, broken.goal));
  }

  private void searchArrivals(double saturation) {
    double full = Double.isFinite(saturation) ? saturation * (1 - EDGE) : FARTHEST;
    double low = Math.min(1, full / 2);
    double high = full;
    if (!probe(low).holds()) {
      high = low;
      low *= EDGE;
      require(probe(low));
    } else if (Double.isInfinite(saturation) && probe(full).holds()) {
      return;
    }
    // This form is bounded, and nearly linear where a response time heads for its pole.
    new BrentSolver(ACCURACY, 0, 0)
        .findRoot(
            factor ->
                factor >= full ? -1 : 2 / (1 + probe(factor).strain / (1 + Goal.TOLERANCE / 2)) - 1,
            low,
            high);
  }

  /** Searches the whole numbers of the largest growing population. */
  private void searchPopulation(double saturation) {
    double unit = growth.largest();
    long most = (long) (Integer.MAX_VALUE / 2.0 * unit / growth.total(1));
    long low = 0;
    long high = (long) unit;
    double strain = 0;
    double rise = 0;
    for (Probe probe = probe(1); probe.holds(); probe = probe(high / unit)) {
      boolean levelling = probe.strain - strain <= Math.min(rise, SETTLED * probe.strain);
      boolean saturated = probe.factor > 2 * saturation || Double.isInfinite(saturation);
      if (high >= most || (levelling && saturated)) {
        return;
      }
      rise = low == 0 ? 0 : probe.strain - strain;
      strain = probe.strain;
      low = high;
      high = Math.min(most, 2 * high);
    }
    while (high - low > 1) {
      long middle = (low + high) / 2;
      if (probe(middle / unit).holds()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    if (low == 0) {
      require(probe(1 / unit));
    }
  }

  private Probe probe(double factor) {
    for (Probe known : new Probe[] {held, broken}) {
      if (known != null && known.factor == factor) {
        return known;
      }
    }
    execution.progress(solves / (solves + TYPICAL_SOLVES));
    solves++;
    FlatResult result = dispatch.solve(growth.at(factor));
    Probe probe = new Probe(factor, result, 0, 0);
    for (int index = 0; index < goals.size(); index++) {
      double strain = goals.get(index).strain(goals.get(index).value(result));
      probe = strain > probe.strain ? new Probe(factor, result, index, strain) : probe;
    }
    if (probe.holds() && (held == null || factor > held.factor)) {
      held = probe;
    } else if (!probe.holds() && (broken == null || factor < broken.factor)) {
      broken = probe;
    }
    return probe;
  }

  private void require(Probe lightest) {
    if (!lightest.holds()) {
      Goal goal = goals.get(lightest.goal);
      double best = goal.value(lightest.result);
      String load = growth.isPopulation() ? "the smallest population" : "next to no arrivals";
      throw new UnreachableTargetException(
          goal.missed() + ": even with " + load + " it is " + Text.number(best), best, List.of());
    }
  }
}
