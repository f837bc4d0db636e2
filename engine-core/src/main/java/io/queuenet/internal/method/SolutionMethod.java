package io.queuenet.internal.method;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;
import java.util.Optional;

/**
 * A way to solve networks. A method must say what it supports, what it costs, and solve; each other
 * capability only saves the planner work. Implementations are immutable.
 */
public interface SolutionMethod {
  /** Returns the name in messages, such as {@code qna-basic}. */
  String key();

  /** Returns what the method does with each feature. It refuses the rest. */
  Support support();

  /** Refuses a network that the method cannot take. Nothing below is called for such a one. */
  default void require(FlatNetwork network) {
    if (network.hasClosedChain() && support().of(Feature.CLOSED_CLASSES).isEmpty()) {
      throw new InvalidModelException(
          "method", key() + " solves open networks only; with a closed class use auto or mva");
    }
    support().require(network, key(), "use auto, or leave it out");
  }

  /** Tells whether {@code auto} should take this method, and not a later one on its list. */
  default boolean suits(Task task) {
    return true;
  }

  /** Returns why the method does not {@linkplain #suits suit}, if a user should hear of it. */
  default Optional<String> objection(Task task) {
    return Optional.empty();
  }

  /**
   * Returns the rough seconds of a solve, from the model's size. Searches ration their solves by
   * this and not by a clock, so that their answers are the same on every machine.
   */
  double seconds(Task task);

  /** Solves, with the errors that {@code Solver.solve} lists. */
  FlatResult solve(Task task);

  /**
   * Tells whether the result is exact and each station has the means of an {@link
   * io.queuenet.internal.open.OpenStation}, so that it can be solved alone.
   */
  default boolean isSeparable(Task task) {
    return false;
  }

  /**
   * Solves and differentiates, if the method has formulas for that.
   *
   * @param classIndex whose figures are meant; negative for everyone's
   */
  default Optional<Derivatives> differentiate(Task task, int classIndex) {
    return Optional.empty();
  }

  /** Solves all populations of a network's one class at once, if the method can do so exactly. */
  default Optional<PopulationCurve> populationCurve(Task task) {
    return Optional.empty();
  }

  /** Tells whether the figures carry random error. The results then have a {@link Sampling}. */
  default boolean isNoisy() {
    return false;
  }

  /** Returns the method that also measures these percentiles, if it must know them beforehand. */
  default SolutionMethod measuring(double[] percents) {
    return this;
  }
}
