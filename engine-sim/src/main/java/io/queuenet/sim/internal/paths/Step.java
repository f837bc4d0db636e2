package io.queuenet.sim.internal.paths;

/**
 * One place on a class's path.
 *
 * @param stop the stop that a visit is to; otherwise -1
 * @param mean of the service time, the think time or the time between arrivals
 * @param scv of the same time
 * @param rate passes per unit time in an open chain, and per cycle in a closed one
 */
public record Step(
    Kind kind, int classIndex, int stop, double mean, double scv, double rate, Choice next) {

  /** Returns the time spent in service or thinking here, per unit time or per cycle. */
  public double work() {
    return rate * mean;
  }

  /** What happens at a step. */
  public enum Kind {
    /** Customers arrive from outside. */
    SOURCE,
    /** A closed class's cycle ends, and its customer thinks. */
    THINK,
    /** A station serves the customer. */
    VISIT
  }
}
