package io.queuenet.planner.internal.headroom;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.SearchBudget;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Finds the growth at which a goal first breaks or, if one is broken today, a lighter load at which
 * all just hold. The search starts from today's load, because a mean over several classes can also
 * fall as a quick one grows.
 *
 * <p>Populations are doubled and then bisected. The steps do not depend on the limits, so a looser
 * goal never ends lower.
 */
public final class LimitSearch {
  private static final double ACCURACY = 1e-10;

  /** The share of saturation that stands for no load, and its distance from full load. */
  private static final double EDGE = 1e-9;

  /** Arrivals that fill no station are tried up to this multiple. */
  private static final double FARTHEST = 1e12;

  /** The equal steps down from today's load, if neither that nor the lightest meets the goals. */
  private static final int STEPS_DOWN = 16;

  private static final double TYPICAL_SOLVES = 12;

  /**
   * Stands for the accuracy and the edge if figures are noisy, and its inverse for the farthest.
   */
  private static final double NOISY_ACCURACY = 0.005;

  private final Growth growth;
  private final List<Goal> goals;
  private final Dispatch dispatch;
  private final Execution execution;
  private final boolean noisy;
  private @Nullable Probe held;
  private @Nullable Probe broken;
  private int solves;

  /** A solve at some growth, with the goal that is under most strain there. */
  private record Probe(double factor, FlatResult result, int goal, double[] strains) {
    double strain() {
      return strains[goal];
    }

    boolean holds() {
      return strain() <= 1 + Goal.TOLERANCE;
    }

    /**
     * Returns a bounded measure that is nearly linear where a response time heads for its pole. It
     * is never 0, which would end a root search before it had seen the goal break.
     */
    double margin() {
      double margin = 2 / (1 + strain() / (1 + Goal.TOLERANCE / 2)) - 1;
      return holds() ? Math.max(margin, Math.ulp(1.0)) : margin;
    }
  }

  public LimitSearch(Growth growth, List<Goal> goals, Dispatch dispatch) {
    this.growth = growth;
    this.goals = goals;
    this.dispatch = dispatch.quiet();
    this.execution = dispatch.execution();
    this.noisy = dispatch.isNoisy(growth.at(1));
    for (Goal goal : goals) {
      if (goal.kind() == Goal.Kind.THROUGHPUT && growth.feeds(goal.scope())) {
        throw new InvalidModelException(
            "throughput target",
            "growth raises " + goal.subject() + "; set the target for a class that does not grow");
      }
    }
  }

  public Limit find(double saturation) {
    if (growth.isPopulation()) {
      return searchPopulation();
    }
    searchArrivals(saturation);
    return limit(Limit.Kind.SATURATION);
  }

  private Limit limit(Limit.Kind ifUnbroken) {
    Probe last = Objects.requireNonNull(held);
    return broken == null
        ? new Limit(ifUnbroken, last.factor, last.result, -1)
        : new Limit(Limit.Kind.GOAL, last.factor, last.result, broken.goal);
  }

  private void searchArrivals(double saturation) {
    double full =
        Double.isFinite(saturation)
            ? saturation * (1 - edge())
            : noisy ? 1 / NOISY_ACCURACY : FARTHEST;
    double low = 1;
    double high = full;
    if (full <= 1 || !probe(1).holds()) {
      low = lighterLoad(Math.min(1, full)).factor;
      high = broken == null ? full : broken.factor;
    } else if (Double.isInfinite(saturation) && probe(full).holds()) {
      return;
    }
    if (noisy) {
      bisectArrivals(low, high);
    } else {
      new BrentSolver(ACCURACY, 0, 0)
          .findRoot(factor -> factor >= full ? -1 : probe(factor).margin(), low, high);
    }
  }

  private double edge() {
    return noisy ? NOISY_ACCURACY : EDGE;
  }

  /** Noise misleads interpolation, but a bisection only needs to know which side it is on. */
  private void bisectArrivals(double holding, double breaking) {
    int halvings =
        (int) Math.ceil(Math.log((breaking / holding - 1) / NOISY_ACCURACY) / Math.log(2));
    Bisection.last(holding, breaking, halvings, factor -> probe(factor).holds());
  }

  /** Returns a probe below some growth at which the goals hold. */
  private Probe lighterLoad(double above) {
    Probe half = probe(above / 2);
    if (half.holds()) {
      return half;
    }
    Probe lightest = probe(above / 2 * edge());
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
      best = probe.strain() < best.strain() * (1 - Levelling.SETTLED) ? probe : best;
    }
    throw unreachable(best, best.factor == lightest.factor);
  }

  /** Searches the whole numbers of the largest growing population. */
  private Limit searchPopulation() {
    double unit = growth.largest();
    SearchBudget budget = new SearchBudget(cost(1));
    Probe today = probe(1);
    if (!today.holds()) {
      bisect(0, (long) unit, budget);
      if (held == null) {
        smallerPopulation(today, budget);
      }
      return limit(Limit.Kind.GOAL);
    }
    long most = (long) (Integer.MAX_VALUE / 2.0 * unit / growth.total(1));
    double crowded = growth.crowded();
    Levelling levelling = new Levelling(goals.size());
    long low = (long) unit;
    for (Probe probe = today; ; ) {
      levelling.add(probe.strains);
      boolean pastKnees = probe.factor > crowded;
      if (pastKnees && levelling.hasSettled()) {
        return limit(Limit.Kind.NONE);
      }
      long high = Math.min(most, 2 * low);
      if (high <= low || !budget.pay(cost(high / unit))) {
        if (pastKnees && levelling.endsShort()) {
          return limit(Limit.Kind.NONE_IN_SIGHT);
        }
        if (high <= low) {
          return limit(Limit.Kind.LARGEST_POPULATION);
        }
        throw tooLong();
      }
      probe = probe(high / unit);
      if (!probe.holds()) {
        bisect(low, high, budget);
        return limit(Limit.Kind.GOAL);
      }
      low = high;
    }
  }

  private void bisect(long holding, long breaking, SearchBudget budget) {
    Bisection.last(holding, breaking, population -> probePopulation(population, budget).holds());
  }

  /** Looks between the halvings of today's population, none of which met the goals. */
  private void smallerPopulation(Probe today, SearchBudget budget) {
    Probe smallest = probe(1 / growth.largest());
    Probe best = today.strain() < smallest.strain() * (1 - Levelling.SETTLED) ? today : smallest;
    long present = (long) growth.largest();
    long above = present;
    for (int step = STEPS_DOWN - 1; step > 0; step--) {
      long count = present * step / STEPS_DOWN;
      if (count > 1 && count < above) {
        broken = null;
        Probe probe = probePopulation(count, budget);
        if (probe.holds()) {
          probePopulation(above, budget);
          bisect(count, above, budget);
          return;
        }
        best = probe.strain() < best.strain() * (1 - Levelling.SETTLED) ? probe : best;
        above = count;
      }
    }
    throw unreachable(best, best.factor == smallest.factor);
  }

  private Probe probePopulation(long largest, SearchBudget budget) {
    double factor = largest / growth.largest();
    if (!budget.pay(cost(factor))) {
      throw tooLong();
    }
    return probe(factor);
  }

  private double cost(double factor) {
    return dispatch.seconds(growth.at(factor));
  }

  private TooLargeException tooLong() {
    StringJoiner known = new StringJoiner(" and ", "the targets ", "");
    if (held != null) {
      known.add("hold at a population of " + Text.number(growth.total(held.factor), 10));
    }
    if (broken != null) {
      known.add("break at a population of " + Text.number(growth.total(broken.factor), 10));
    }
    return SearchBudget.spent(known.toString(), noisy);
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
    double[] strains =
        goals.stream().mapToDouble(goal -> goal.strain(goal.value(result))).toArray();
    int worst = 0;
    for (int index = 1; index < strains.length; index++) {
      worst = strains[index] > strains[worst] ? index : worst;
    }
    Probe probe = new Probe(factor, result, worst, strains);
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
