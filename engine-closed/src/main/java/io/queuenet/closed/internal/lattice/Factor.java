package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.demand.TableSolution;
import java.util.function.UnaryOperator;

/** One queue's factor of the generating function, and the way to its means. */
interface Factor {
  /** Returns a function times this factor. */
  GeneratingFunction applyTo(Recurrences recurrences, GeneratingFunction input);

  /**
   * Adds the readings that the queue's means need.
   *
   * @param others the generating function without this queue, short of the last polynomials
   * @param complete multiplies a function by those polynomials
   */
  Gauge measure(
      Recurrences recurrences,
      GeneratingFunction others,
      UnaryOperator<GeneratingFunction> complete);

  /** A queue's means, available after the sweep. Positions are those of {@link Reading}. */
  interface Gauge {
    /** Returns the stretch of a customer who arrives to find the population at a position. */
    double stretch(Reading constant, int position);

    /**
     * Fills in the queue's waiting customers and its chance of being busy.
     *
     * @param work by position: each chain's work per unit time here, and then the open load
     */
    void report(Reading constant, double[] work, TableSolution solution, int queue);
  }
}
