package io.queuenet.planner.internal.headroom;

import io.queuenet.error.QueuenetException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Site;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Solves at the growths that a search asks for, and keeps the two nearest to the limit. */
final class Probes {
  /** The equal steps down from today's load, if neither that nor the lightest meets the goals. */
  static final int STEPS_DOWN = 16;

  private static final double TYPICAL_SOLVES = 12;

  final Growth growth;
  final List<Goal> goals;
  private final Dispatch dispatch;
  private final Execution execution;

  /** Turns true for good at the first load that is simulated. */
  boolean noisy;

  @Nullable Probe held;
  @Nullable Probe broken;
  private int solves;

  /**
   * A solve at some growth, or its refusal.
   *
   * @param goal the one under most strain; negative if there is none
   */
  record Probe(
      double factor,
      @Nullable FlatResult solved,
      @Nullable UnstableException refusal,
      int goal,
      double[] strains) {
    FlatResult result() {
      if (solved == null) {
        throw Objects.requireNonNull(refusal);
      }
      return solved;
    }

    double strain() {
      return solved == null ? Double.POSITIVE_INFINITY : goal < 0 ? 0 : strains[goal];
    }

    boolean holds() {
      return strain() <= 1 + Goal.TOLERANCE;
    }

    /** Tells whether this is under less strain than another, by more than rounding. */
    boolean isEasierThan(Probe other) {
      return strain() < other.strain() * (1 - Levelling.SETTLED);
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

  Probes(Growth growth, List<Goal> goals, Dispatch dispatch) {
    this.growth = growth;
    this.goals = goals;
    this.dispatch = dispatch.quiet();
    this.execution = dispatch.execution();
    this.noisy = dispatch.isNoisy(growth.at(1));
  }

  Probe at(double factor) {
    for (Probe known : new Probe[] {held, broken}) {
      if (known != null && known.factor == factor) {
        return known;
      }
    }
    execution.progress(solves / (solves + TYPICAL_SOLVES));
    solves++;
    Probe probe = solve(factor);
    if (probe.holds() && (held == null || factor > held.factor)) {
      held = probe;
    } else if (!probe.holds() && (broken == null || factor < broken.factor)) {
      broken = probe;
    }
    return probe;
  }

  private Probe solve(double factor) {
    FlatResult result;
    try {
      Task task = dispatch.task(growth.at(factor));
      noisy |= dispatch.choose(task).isNoisy();
      FlatResult solved = dispatch.solve(task);
      result = Loads.tellSaturation(growth.network()) ? solved : Site.unlessSwamped(solved);
    } catch (UnstableException refusal) {
      return new Probe(factor, null, refusal, -1, new double[0]);
    }
    double[] strains =
        goals.stream().mapToDouble(goal -> goal.strain(goal.value(result))).toArray();
    int worst = Math.min(0, strains.length - 1);
    for (int index = 1; index < strains.length; index++) {
      worst = strains[index] > strains[worst] ? index : worst;
    }
    return new Probe(factor, result, null, worst, strains);
  }

  /** Returns the rough seconds of a solve. */
  double cost(double factor) {
    return dispatch.seconds(growth.at(factor));
  }

  /**
   * Ends the search.
   *
   * @param gaps whether a goal may break between the loads that were tried
   */
  Limit limit(Limit.Kind ifUnbroken, boolean gaps) {
    Probe last = Objects.requireNonNull(held);
    Limit.Kind kind =
        broken == null ? ifUnbroken : broken.refusal == null ? Limit.Kind.GOAL : Limit.Kind.REFUSED;
    return new Limit(
        kind,
        last.factor,
        last.result(),
        broken == null ? -1 : broken.goal,
        gaps,
        broken == null || broken.refusal == null
            ? ""
            : String.valueOf(broken.refusal.getMessage()));
  }

  QueuenetException unreachable(Probe best, boolean isLightest) {
    if (best.refusal != null) {
      return best.refusal;
    }
    Goal goal = goals.get(best.goal);
    double figure = goal.value(best.result());
    String lightest = growth.isPopulation() ? "the smallest population" : "next to no arrivals";
    String cause =
        isLightest
            ? ": even with " + lightest
            : " by less load: at " + Text.number(best.factor) + " times today's, the best tried,";
    return new UnreachableTargetException(
        goal.missed() + cause + " it is " + Text.number(figure), figure, List.of());
  }
}
