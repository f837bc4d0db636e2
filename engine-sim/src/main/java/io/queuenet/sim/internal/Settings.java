package io.queuenet.sim.internal;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Execution;

/**
 * The checked options of a simulator.
 *
 * @param stopAtPrecision false if the run is to use up its events, however precise it is
 * @param events the budget, or {@link Long#MAX_VALUE}
 * @param seconds the time limit, or infinity
 */
public record Settings(
    long seed,
    double precision,
    boolean stopAtPrecision,
    long events,
    double seconds,
    double[] percentiles,
    Execution execution) {

  /** The budget of a solve that states none: well under a second on one thread. */
  public static final long USUAL_EVENTS = 4_000_000;

  /** A solve on a budget warns if its intervals are wider than this. */
  private static final double USABLE_PRECISION = 0.05;

  /**
   * Returns the settings of a solve that uses up so many events and never looks at the clock. Its
   * result depends on neither the machine nor the threads, and variants of a network that are run
   * with one seed and budget share their random numbers.
   */
  public static Settings repeatable(long seed, long events, Execution execution) {
    return new Settings(
        seed,
        USABLE_PRECISION,
        false,
        requireBudget(events),
        Double.POSITIVE_INFINITY,
        new double[0],
        execution);
  }

  /** Returns a budget of events if it is enough to run on. */
  public static long requireBudget(long events) {
    if (events < Experiment.FEWEST_EVENTS) {
      throw new InvalidModelException(
          "events", "must be at least " + Experiment.FEWEST_EVENTS + ", not " + events);
    }
    return events;
  }
}
