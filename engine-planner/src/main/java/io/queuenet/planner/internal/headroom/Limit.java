package io.queuenet.planner.internal.headroom;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import java.util.Optional;

/**
 * The largest growth found at which all goals hold.
 *
 * @param goal the index of the one that breaks next, if one does
 * @param gaps whether a goal may break between the lighter loads that were tried
 * @param refusal why the solver refused the next load, if it did
 */
public record Limit(
    Kind kind, double factor, FlatResult result, int goal, boolean gaps, String refusal) {
  /** What lies beyond the factor. */
  public enum Kind {
    /** A goal breaks. */
    GOAL,
    /** The solver finds an overload or a deadlock. */
    REFUSED,
    /** Arrivals fill a station, if they can, before any goal breaks. */
    SATURATION,
    /** Nothing: the figures have stopped changing with the population. */
    NONE,
    /** Nothing, to judge by how the figures level off. */
    NONE_IN_SIGHT,
    /** Populations too large to count. */
    LARGEST_POPULATION
  }

  /** Returns a warning if the search ended before it was sure. */
  public Optional<Warning> doubt(Growth growth) {
    if (gaps) {
      return Optional.of(
          WarningCode.SEARCH_INCOMPLETE.of(
              "more load can also improve this model's figures, and not every load was tried, so a target may break in a band short of the limit; check with a sweep"));
    }
    String holds = "the targets hold at a population of " + Text.number(growth.total(factor), 10);
    return switch (kind) {
      case GOAL, SATURATION, NONE -> Optional.empty();
      case REFUSED ->
          Optional.of(
              WarningCode.APPROXIMATE.of(
                  "the limit was found by trial; just beyond it, "
                      + refusal.lines().findFirst().orElse("")));
      case NONE_IN_SIGHT ->
          Optional.of(
              WarningCode.SEARCH_INCOMPLETE.of(
                  holds
                      + ", the largest tried, and their figures are levelling off short of the limits"));
      case LARGEST_POPULATION ->
          Optional.of(
              WarningCode.SEARCH_INCOMPLETE.of(
                  holds + ", the largest that is tried, so the true limit may be higher"));
    };
  }
}
