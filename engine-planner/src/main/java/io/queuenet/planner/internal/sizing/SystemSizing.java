package io.queuenet.planner.internal.sizing;

import io.queuenet.error.QueuenetException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Caveats;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Noise;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Sizes a network with replicas, resources, buffers or any other feature that ties its loads to its
 * counts, in few solves.
 *
 * <p>A solve with ample counts measures the loads. Each {@link Allocation} is then solved, and
 * calibrates the {@link Forecast} for the next. The best is improved by a {@link Descent}, is
 * {@linkplain Trimming trimmed}, and is checked with other random numbers.
 */
final class SystemSizing {
  private static final int ROUNDS = 8;

  /** Until the goals are met, rounds go on up to this many. */
  private static final int MOST_ROUNDS = 24;

  private static final int CHECKS = 3;

  /** The solves that are kept back for trimming. */
  private static final int TRIMMING_SOLVES = 12;

  /** The share of the cost that known counts may add to be clear of the noise. */
  private static final double DEAREST_MARGIN = 0.25;

  private static final double BOLDER = 8;
  private static final double FIRST_CAUTION = 1.05;

  private final Choices choices;
  private final Brief brief;
  private final Attempts attempts;
  private final Attempt ample;

  /** The slots that the forecast chooses. */
  private final int[] slots;

  SystemSizing(FlatNetwork network, Brief brief, Set<Parameter> keep, Dispatch dispatch) {
    Flows flows = FlowSolver.solve(network, dispatch.quiet().execution());
    this.brief = brief;
    choices = new Choices(flows, brief, keep);
    attempts = new Attempts(choices, flows, brief, dispatch);
    slots = choices.slots().filter(slot -> !choices.isLoose(slot)).toArray();
    Reach.checkBudget(brief, leastCost());
    ample = solveAmple();
  }

  private double leastCost() {
    int[] counts = choices.given();
    choices.slots().forEach(slot -> counts[slot] = choices.least(slot));
    return choices.cost(counts);
  }

  /** The given limits on admission may be all that protects a station that is kept. */
  private Attempt solveAmple() {
    int[] guarded = choices.ample(1);
    int[] given = choices.given();
    choices
        .slots()
        .filter(slot -> !Choices.isSize(slot) || choices.at(slot).site().isResource())
        .forEach(slot -> guarded[slot] = given[slot]);
    Optional<Attempt> solved =
        attempts.solve(choices.ample(1)).or(() -> attempts.solve(choices.ample(BOLDER)));
    if (solved.isPresent()) {
      return solved.get();
    }
    QueuenetException refusal = attempts.refusal();
    return attempts.solve(guarded).or(() -> attempts.solve(given)).orElseThrow(() -> refusal);
  }

  Plan solve() {
    for (Goal goal : brief.goals()) {
      double figure = goal.value(ample.result());
      if (goal.kind() == Goal.Kind.THROUGHPUT
          && goal.scope().isSetByArrivals(choices.network)
          && !goal.isMetBy(Noise.halfWidth(goal, ample.result()) + figure)) {
        throw Reach.unreachable(goal, figure, ample.result());
      }
    }
    propose();
    int[] given = choices.given();
    if (choices.slots().allMatch(slot -> given[slot] >= choices.least(slot))) {
      attempts.solve(given);
    }
    if (attempts.best().isEmpty() && !brief.hasBudget()) {
      attempts.solve(choices.ample(BOLDER));
    }
    if (attempts.best().isEmpty()) {
      throw unreachable();
    }
    boolean trims = choices.slots().anyMatch(slot -> choices.price(slot) == 0);
    Attempt best =
        new Descent(choices, brief, attempts, ample, slots).run(trims ? TRIMMING_SOLVES : 0);
    return confirm(new Trimming(choices, brief, attempts, best).run());
  }

  private Allocation allocation(Attempt known, double caution, int[] start, int[] free) {
    return new Allocation(
        choices, brief, new Forecast(choices, brief, known, ample, caution), start, free);
  }

  private void propose() {
    // How long a resource is held shows only once the stations are about right.
    int[] stations =
        Arrays.stream(slots).filter(slot -> !choices.at(slot).site().isResource()).toArray();
    Attempt known = ample;
    double caution = 1;
    for (int round = 0; round < MOST_ROUNDS && attempts.left() > 0; round++) {
      boolean staged = round == 0 && !brief.hasBudget();
      int[] counts = allocation(known, caution, ample.counts(), staged ? stations : slots).afresh();
      boolean repeated = !attempts.isNew(counts);
      known = solveToward(counts, known);
      boolean found =
          attempts
              .best()
              .filter(best -> brief.hasBudget() || best.cost() < ample.cost())
              .isPresent();
      if (!staged && ((repeated && known.meetsGoals()) || (round >= ROUNDS && found))) {
        return;
      }
      if (!known.meetsGoals() && (repeated || round >= ROUNDS / 2)) {
        caution = Math.max(FIRST_CAUTION, Math.min(BOLDER, caution * caution));
      }
    }
  }

  /** Solves counts or, while they are refused, counts that are half way to some that were not. */
  private Attempt solveToward(int[] wanted, Attempt safe) {
    int[] counts = wanted.clone();
    Optional<Attempt> solved = attempts.solve(counts);
    while (solved.isEmpty() && attempts.left() > 0) {
      int[] last = counts.clone();
      Arrays.setAll(
          counts,
          slot ->
              Math.max(
                  last[slot],
                  (int)
                      Math.ceil(Math.sqrt((last[slot] + 1.0) * (safe.counts()[slot] + 1.0)) - 1)));
      solved = Arrays.equals(counts, last) ? Optional.of(safe) : attempts.solve(counts);
    }
    return solved.orElse(safe);
  }

  /**
   * A search favours counts that were lucky in its random numbers, so they must pass others too.
   */
  private Plan confirm(Attempt found) {
    Attempt chosen = found;
    for (int check = 1;
        chosen.result().sampling().isPresent() && !brief.goals().isEmpty();
        check++) {
      Optional<Attempt> second = attempts.check(chosen);
      if (second.isPresent() && second.get().meetsGoals()) {
        break;
      }
      List<Warning> doubts =
          second
              .map(other -> Caveats.unconfirmed(brief.goals(), other.result()))
              .orElseGet(
                  () ->
                      List.of(
                          WarningCode.IMPRECISE.of(
                              "with the next seed, " + attempts.refusal().getMessage())));
      Optional<Attempt> safer =
          check < CHECKS
              ? safer(chosen, second, Math.pow(FIRST_CAUTION, check * check))
              : Optional.empty();
      if (safer.isEmpty()) {
        return plan(chosen, doubts);
      }
      chosen = safer.get();
    }
    return plan(chosen, List.of());
  }

  /** Returns counts that allow for the luck of a second run: known ones, or else a forecast's. */
  private Optional<Attempt> safer(Attempt first, Optional<Attempt> second, double caution) {
    if (second.isEmpty()) {
      return attempts
          .ranked()
          .filter(one -> one.meetsGoals() && one.cost() > first.cost())
          .findFirst();
    }
    double[] worse = second.get().strains();
    Optional<Attempt> mended =
        attempts
            .solve(allocation(second.get(), caution, first.counts(), slots).mended())
            .filter(
                one ->
                    one.meetsGoals()
                        && brief.affords(one.cost())
                        && !Arrays.equals(one.counts(), first.counts()));
    double most = mended.map(Attempt::cost).orElse((1 + DEAREST_MARGIN) * first.cost());
    return attempts
        .ranked()
        .filter(one -> one.meetsGoals() && (brief.hasBudget() || one.cost() <= most))
        .filter(
            one ->
                IntStream.range(0, worse.length)
                    .allMatch(
                        goal -> one.strains()[goal] + worse[goal] - first.strains()[goal] <= 1))
        .findFirst()
        .or(() -> mended);
  }

  private Plan plan(Attempt chosen, List<Warning> doubts) {
    return new Plan(
        chosen.result(),
        Plan.Proof.HEURISTIC,
        brief.hasBudget() ? OptionalDouble.empty() : OptionalDouble.of(leastCost()),
        doubts);
  }

  private UnreachableTargetException unreachable() {
    String within =
        brief.hasBudget()
            ? " within a budget of " + Text.number(brief.budget().orElseThrow(), 10)
            : "";
    Attempt nearest = attempts.ranked().findFirst().orElse(null);
    if (nearest == null) {
      double least = attempts.leastCost();
      return new UnreachableTargetException(
          "the search found no counts that carry the load"
              + within
              + "; the cheapest that did cost "
              + Text.number(least, 10),
          least,
          List.of());
    }
    Goal goal = Objects.requireNonNull(Reach.firstMissed(brief, nearest.result()));
    double figure = goal.value(nearest.result());
    List<Site> sites =
        Site.all(choices.network)
            .filter(
                site ->
                    goal.kind().isOfSites()
                        && goal.concerns(site)
                        && !goal.isMetBy(goal.at(site, nearest.result())))
            .toList();
    return new UnreachableTargetException(
        goal.missed()
            + (brief.goals().size() > 1 ? " along with the other targets" : "")
            + within
            + ": the best that the search found is "
            + Text.number(figure)
            + (sites.isEmpty() ? "" : " at " + Text.names(sites.stream().map(Site::name).toList()))
            + (nearest.result().sampling().isPresent() ? ", as simulated" : ""),
        figure,
        sites.stream().filter(site -> !site.isResource()).map(Site::name).toList());
  }
}
