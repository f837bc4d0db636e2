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

/**
 * Finds the growth at which a goal first breaks or, if one is broken today, a lighter load at which
 * all just hold. The search starts from today's load, because a mean over several classes can also
 * fall as a quick one grows.
 */
public final class LimitSearch {
  private static final double ACCURACY = 1e-10;

  /** The share of saturation that stands for no load, and its distance from full load. */
  private static final double EDGE = 1e-9;

  /** Arrivals that fill no station are tried up to this multiple. */
  private static final double FARTHEST = 1e12;

  /** A strain that rises by less, and ever less, when the population doubles has settled. */
  private static final double SETTLED = 1e-7;

  /** The equal steps down from today's load, if neither that nor the lightest meets the goals. */
  private static final int STEPS_DOWN = 16;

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

    /**
     * Returns a bounded measure that is nearly linear where a response time heads for its pole. It
     * is never 0, which would end a root search before it had seen the goal break.
     */
    double margin() {
      double margin = 2 / (1 + strain / (1 + Goal.TOLERANCE / 2)) - 1;
      return holds() ? Math.max(margin, Math.ulp(1.0)) : margin;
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
    double low = 1;
    double high = full;
    if (full <= 1 || !probe(1).holds()) {
      low = lighterLoad(Math.min(1, full)).factor;
      high = broken == null ? full : broken.factor;
    } else if (Double.isInfinite(saturation) && probe(full).holds()) {
      return;
    }
    new BrentSolver(ACCURACY, 0, 0)
        .findRoot(factor -> factor >= full ? -1 : probe(factor).margin(), low, high);
  }

  /** Returns a probe below some growth at which the goals hold. */
  private Probe lighterLoad(double above) {
    Probe half = probe(above / 2);
    if (half.holds()) {
      return half;
    }
    Probe lightest = probe(above / 2 * EDGE);
    if (lightest.holds()) {
      return lightest;
    }
    broken = null;
    Probe best = lightest;
    for (int step = above < 1 ? STEPS_DOWN - 1 : STEPS_DOWN; step > 0; step--) {
      Probe probe = probe(above * step / STEPS_DOWN);
      if (probe.holds()) {
        return probe;
      }
      best = probe.strain < best.strain * (1 - SETTLED) ? probe : best;
    }
    throw unreachable(best, best.factor == lightest.factor);
  }

  /** Searches the whole numbers of the largest growing population. */
  private void searchPopulation(double saturation) {
    double unit = growth.largest();
    long most = (long) (Integer.MAX_VALUE / 2.0 * unit / growth.total(1));
    long low = 0;
    long high = (long) unit;
    double strain = 0;
    double rise = 0;
    Probe today = probe(1);
    for (Probe probe = today; probe.holds(); probe = probe(high / unit)) {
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
      Probe smallest = probe(1 / unit);
      boolean lightestIsBest = smallest.strain * (1 - SETTLED) <= today.strain;
      throw unreachable(lightestIsBest ? smallest : today, lightestIsBest);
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

  private UnreachableTargetException unreachable(Probe best, boolean isLightest) {
    Goal goal = goals.get(best.goal);
    double figure = goal.value(best.result);
    String lightest = growth.isPopulation() ? "the smallest population" : "next to no arrivals";
    String cause =
        isLightest
            ? ": even with " + lightest
            : " by less load: at " + Text.number(best.factor) + " times today's, the best tried,";
    return new UnreachableTargetException(
        goal.missed() + cause + " it is " + Text.number(figure), figure, List.of());
  }
}
