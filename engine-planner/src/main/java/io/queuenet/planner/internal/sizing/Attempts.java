package io.queuenet.planner.internal.sizing;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.NotConvergedException;
import io.queuenet.error.QueuenetException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Site;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves a system's counts once each, and rations those solves. A refusal is a miss. */
final class Attempts {
  private static final int FEWEST_SOLVES = 32;
  private static final int MOST_SOLVES = 300;
  private static final int MOST_NOISY_SOLVES = 100;

  private final Choices choices;
  private final Brief brief;
  private final Dispatch dispatch;
  private final Map<IntArrayList, Optional<Attempt>> tried = new LinkedHashMap<>();
  private int ration;
  private @Nullable QueuenetException refusal;

  Attempts(Choices choices, Flows flows, Brief brief, Dispatch dispatch) {
    this.choices = choices;
    this.brief = brief;
    this.dispatch = dispatch;
    ration = rationAt(dispatch.task(flows));
  }

  private int rationAt(Task task) {
    double affordable = Budget.WHOLE_SEARCH_SECONDS / dispatch.seconds(task);
    return (int)
        Math.max(
            FEWEST_SOLVES,
            Math.min(
                dispatch.choose(task).isNoisy() ? MOST_NOISY_SOLVES : MOST_SOLVES, affordable));
  }

  int left() {
    return ration - tried.size();
  }

  boolean isNew(int[] counts) {
    return !tried.containsKey(IntArrayList.wrap(counts));
  }

  Optional<Attempt> solve(int[] counts) {
    if (isNew(counts)) {
      dispatch.execution().progress(Math.min(1, tried.size() / (double) ration));
      tried.put(new IntArrayList(counts), solve(counts.clone(), dispatch.quiet()));
    }
    return tried.getOrDefault(IntArrayList.wrap(counts), Optional.empty());
  }

  /** Solves again, with other random numbers. */
  Optional<Attempt> check(Attempt first) {
    return solve(first.counts(), dispatch.quiet().checking());
  }

  private Optional<Attempt> solve(int[] counts, Dispatch solver) {
    FlatResult result;
    try {
      Task task = new Task(choices.with(counts), solver.execution());
      if (solver.choose(task).isNoisy()) {
        // A search that began with formulas cannot afford as many simulations.
        ration = Math.min(ration, tried.size() + rationAt(task));
      }
      result = Site.unlessSwamped(solver.solve(task));
    } catch (UnstableException
        | NotConvergedException
        | TooLargeException
        | InvalidModelException refused) {
      refusal = refused;
      return Optional.empty();
    }
    double[] strains =
        brief.goals().stream().mapToDouble(goal -> goal.strain(goal.value(result))).toArray();
    return Optional.of(
        new Attempt(counts, choices.cost(counts), choices.extent(counts), result, strains));
  }

  /** Returns the solver's last refusal. */
  QueuenetException refusal() {
    return Objects.requireNonNull(refusal);
  }

  /** Returns those that were solved and can be afforded, best first. */
  Stream<Attempt> ranked() {
    return tried.values().stream()
        .flatMap(Optional::stream)
        .filter(one -> brief.affords(one.cost()))
        .sorted(Attempt.order(brief));
  }

  /** Returns the best that meets the goals. */
  Optional<Attempt> best() {
    return ranked().findFirst().filter(Attempt::meetsGoals);
  }

  /** Returns the least cost at which the solver found a steady state. */
  double leastCost() {
    return tried.values().stream()
        .flatMap(Optional::stream)
        .mapToDouble(Attempt::cost)
        .min()
        .orElseThrow();
  }
}
