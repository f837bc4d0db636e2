package io.queuenet.sim.internal.paths;

import io.queuenet.model.Balancing;

/**
 * One place on a class's path.
 *
 * @param stop the stop that a visit is to; otherwise -1
 * @param mean of the service time, the think time or the time between arrivals
 * @param scv of the same time
 * @param rate passes per unit time in an open chain, and per cycle in a closed one, if nobody were
 *     lost and every choice went by its probabilities
 * @param next where {@link Choice#EXIT} ends the operation or branch, if the step lies in one
 * @param subject a visit's station, the step that a call starts, or the operation that starts
 * @param balancing how {@code next} is picked, unless it is the exit
 */
public record Step(
    Kind kind,
    int classIndex,
    int stop,
    double mean,
    double scv,
    double rate,
    Choice next,
    int subject,
    Balancing balancing) {

  /** For a step that is no visit and no call. */
  static Step of(
      Kind kind, int classIndex, double mean, double scv, double rate, Choice next, int subject) {
    return new Step(kind, classIndex, -1, mean, scv, rate, next, subject, Balancing.RANDOM);
  }

  static Step call(int classIndex, double rate, Choice next, int start, Balancing balancing) {
    return new Step(Kind.CALL, classIndex, -1, 0, 1, rate, next, start, balancing);
  }

  /** Returns the time spent in service or thinking here, per unit time or per cycle. */
  public double work() {
    return rate * mean;
  }

  public boolean startsOperation() {
    return kind == Kind.START || kind == Kind.FORK;
  }

  /** What happens at a step. */
  public enum Kind {
    /** Customers arrive from outside. */
    SOURCE,
    /** A closed class's cycle ends, and its customer thinks. */
    THINK,
    /** A station serves the customer. */
    VISIT,
    /** The customer runs an operation, and moves on when that ends. */
    CALL,
    /** An operation begins. */
    START,
    /** A parallel operation begins. The candidates of its choice are its entries. */
    FORK
  }
}
