package io.queuenet.sim.internal.engine;

/**
 * A station where all customers in service advance at one speed, which may change. Each ends when a
 * clock of the work done per customer reaches its mark, so a change of speed costs nothing.
 */
abstract class PacedStation extends Station {
  private final double[] speedup;

  /** The work done per customer in service, since the station was last empty or time shifted. */
  double progress;

  private double speed;

  PacedStation(Customers customers, Calendar calendar, int slot, int servers, double[] speedup) {
    super(customers, calendar, slot, servers);
    this.speedup = speedup;
  }

  /** Returns the lowest mark among those in service. */
  abstract double firstMark();

  abstract void shiftMarks(double by);

  /** Returns the share of one server that each customer in service has. */
  double share() {
    return 1;
  }

  /** Brings the clocks up to now, and returns the time that had passed. */
  final double advance(double now) {
    double elapsed = account(now);
    progress += elapsed * speed;
    return elapsed;
  }

  @Override
  void catchUp(double now) {
    advance(now);
  }

  /** Sets the speed too. */
  @Override
  final void reschedule(double now) {
    int active = present - held;
    if (active == 0 || (held > 0 && isStalled())) {
      progress = 0;
      speed = 0;
      schedule(Double.POSITIVE_INFINITY);
      return;
    }
    speed = share() * (speedup.length == 0 ? 1 : speedup[Math.min(active, speedup.length) - 1]);
    double left = firstMark() - progress;
    schedule(left > 0 ? now + left / speed : now);
  }

  @Override
  void shift(double now) {
    super.shift(now);
    shiftMarks(progress);
    progress = 0;
  }
}
