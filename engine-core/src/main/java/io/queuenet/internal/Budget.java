package io.queuenet.internal;

/**
 * The time and memory that work may take.
 *
 * <p>Time is counted, not clocked, so that a model gets the same method and answer on every
 * machine. Each algorithm prices itself in <em>steps</em>, and a step is a nanosecond of a current
 * core.
 */
public final class Budget {
  /** What {@code auto} spends on an exact closed solution, and then on Linearizer. */
  public static final double AUTO_SECONDS = 30;

  /** What a closed method that was asked for by name may take. */
  public static final double NAMED_METHOD_SECONDS = 120;

  /** For the exact solution of one closed chain, or the elimination of one block of routing. */
  public static final double EXACT_SECONDS = 60;

  /** For an iteration that is slow to converge: general MVA, or the traffic equations. */
  public static final double ITERATION_SECONDS = 10;

  /** For extra work that only sharpens an answer: short waits' digits, finite differences. */
  public static final double REFINEMENT_SECONDS = 5;

  /** For the Markov chain of a single queue. */
  public static final double MARKOV_CHAIN_SECONDS = 3;

  /** For the trial solves of a search over server counts. */
  public static final double SEARCH_SECONDS = 1;

  /**
   * The least that a whole search for a sizing or a limit is allowed. Estimates for closed networks
   * allow for plain kernels, so it is often half as long.
   */
  public static final double WHOLE_SEARCH_SECONDS = 10;

  /**
   * Past this, sizing does not solve a closed network to widen its pools: large pools make it dear,
   * and its population limits the bursts.
   */
  public static final double SLOW_SOLVE_SECONDS = 0.2;

  /** For a simulation that was given no limit. This one alone is read off a clock. */
  public static final double SIMULATION_SECONDS = 20;

  private static final double STEPS_PER_SECOND = 1e9;

  private Budget() {}

  /** Returns the nominal time of so many steps. */
  public static double seconds(double steps) {
    return steps / STEPS_PER_SECOND;
  }

  /** Returns the steps that fit in a nominal time. */
  public static double steps(double seconds) {
    return seconds * STEPS_PER_SECOND;
  }

  /** Tells whether so many bytes are within a share of the heap. */
  public static boolean fits(double bytes, double share) {
    return bytes <= share * heapBytes();
  }

  /** Returns the size to which the heap may grow. */
  public static long heapBytes() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Returns the same in the megabytes of {@code -Xmx}. */
  public static long heapMegabytes() {
    return heapBytes() >> 20;
  }
}
