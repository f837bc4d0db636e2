package io.queuenet.planner.internal;

import io.queuenet.internal.Execution;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FeatureUse;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * Hands a network to a method.
 *
 * @param candidates one that was asked for by name, or else those of {@code auto}, best first
 * @param checkers the same methods with other random numbers
 */
public record Dispatch(
    List<SolutionMethod> candidates, List<SolutionMethod> checkers, Execution execution) {
  private static final double OVERHEAD_SECONDS = 1e-5;

  public FlatResult solve(FlatNetwork network) {
    return solve(new Task(network, execution));
  }

  public FlatResult solve(Flows flows) {
    return solve(task(flows));
  }

  public FlatResult solve(Task task) {
    Execution.checkInterrupt();
    SolutionMethod method = choose(task);
    FlatResult result = method.solve(task);
    return candidates.size() > 1 && method.isNoisy()
        ? result.with(whySimulated(task), result.sampling())
        : result;
  }

  public Task task(Flows flows) {
    return new Task(flows, execution);
  }

  /** Returns the first method that takes and suits a network; or the last, unless it refuses. */
  public SolutionMethod choose(Task task) {
    int last = candidates.size() - 1;
    for (int index = 0; index < last; index++) {
      SolutionMethod method = candidates.get(index);
      if (method.support().accepts(task.network()) && method.suits(task)) {
        return method;
      }
    }
    candidates.get(last).require(task.network());
    return candidates.get(last);
  }

  /** Names what stands in the way of the analytic method that comes nearest to taking a network. */
  private Warning whySimulated(Task task) {
    FlatNetwork network = task.network();
    for (SolutionMethod method : candidates) {
      Optional<String> objection =
          method.support().accepts(network) ? method.objection(task) : Optional.empty();
      if (objection.isPresent()) {
        return WarningCode.SIMULATED.of(
            method.key()
                + " does not suit this network: "
                + objection.get()
                + ", so auto simulated it");
      }
    }
    List<Feature> fewest = List.copyOf(network.features());
    for (SolutionMethod method : candidates) {
      List<Feature> refused =
          network.features().stream().filter(used -> method.support().of(used).isEmpty()).toList();
      fewest = !method.isNoisy() && refused.size() < fewest.size() ? refused : fewest;
    }
    StringJoiner features = new StringJoiner(", ", "no analytic method takes ", "");
    features.setEmptyValue("no analytic method suits this network");
    fewest.forEach(used -> features.add(used + " (" + FeatureUse.of(network, used).place() + ")"));
    return WarningCode.SIMULATED.of(features + ", so auto simulated it");
  }

  /** Returns the rough seconds of one solve, given flows that the stations can carry. */
  public double seconds(Flows flows) {
    return seconds(task(flows));
  }

  public double seconds(Task task) {
    return OVERHEAD_SECONDS + choose(task).seconds(task);
  }

  /** Tells whether the figures for a network will carry random error. */
  public boolean isNoisy(Flows flows) {
    return choose(task(flows)).isNoisy();
  }

  /** Returns a dispatch whose results have these percentiles, if they must be measured. */
  public Dispatch measuring(double[] percents) {
    return new Dispatch(
        candidates.stream().map(method -> method.measuring(percents)).toList(),
        checkers.stream().map(method -> method.measuring(percents)).toList(),
        execution);
  }

  /** Returns a dispatch for the many solves of one question, which reports its own progress. */
  public Dispatch quiet() {
    return new Dispatch(
        candidates,
        checkers,
        new Execution(execution.threads(), execution.executor(), Execution.SERIAL.listener()));
  }

  /** Returns a quiet dispatch for solves that already run side by side. */
  public Dispatch serial() {
    return new Dispatch(candidates, checkers, Execution.SERIAL);
  }

  /**
   * Returns a dispatch that simulates always if this result was, and otherwise never. A difference
   * between a simulated and an analytic figure would show the error of the method.
   */
  public Dispatch like(FlatResult result) {
    Predicate<SolutionMethod> alike = method -> method.isNoisy() == result.sampling().isPresent();
    return new Dispatch(
        candidates.stream().filter(alike).toList(),
        checkers.stream().filter(alike).toList(),
        execution);
  }

  /** Returns a dispatch whose random errors are independent of this one's. */
  public Dispatch checking() {
    return new Dispatch(/* candidates= */ checkers, /* checkers= */ candidates, execution);
  }
}
