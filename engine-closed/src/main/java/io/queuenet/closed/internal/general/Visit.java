package io.queuenet.closed.internal.general;

/**
 * One stop at a {@link Queue}.
 *
 * @param rate per unit time in an open chain, and per cycle in a closed one
 * @param time the mean service time, at the speed of one of the queue's servers
 */
record Visit(int stop, int chain, double rate, double time, double scv) {

  /** Returns the mean of what is left of a service under way, over the service's own mean. */
  double residual() {
    return (1 + scv) / 2;
  }

  /**
   * Returns half the second moment of what is left, over the squared mean: 1 if exponential. It
   * takes the third moment of the gamma or the balanced hyperexponential distribution.
   */
  double residualSquare() {
    return residual() * (scv > 1 ? scv : (1 + 2 * scv) / 3);
  }
}
