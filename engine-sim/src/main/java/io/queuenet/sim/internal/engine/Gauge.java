package io.queuenet.sim.internal.engine;

/** A count, and its integral over time. */
class Gauge {
  int count;
  private double integral;
  private double changed;

  void add(int change, double now) {
    integral += (now - changed) * count;
    changed = now;
    count += change;
  }

  /** Makes now the origin of time. */
  void shift(double now) {
    add(0, now);
    changed = 0;
  }

  /** Returns the integral from the last call up to the last shift. */
  double drain() {
    double total = integral;
    integral = 0;
    return total;
  }
}
