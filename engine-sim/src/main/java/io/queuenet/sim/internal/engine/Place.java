package io.queuenet.sim.internal.engine;

import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Step;

/** One step of a path in one replication, with what has been counted there. */
final class Place {
  /** A shorter wait, as a share of the service time, is rounding between simultaneous events. */
  private static final double NO_WAIT = 1e-7;

  final Step step;
  final Choice next;
  final Variate variate;
  final double mean;
  final boolean thinking;
  final double multiplier;

  /** The calendar's slot for the station, or for the source. */
  final int slot;

  long passes;
  long delayed;
  double customerTime;

  private int present;
  private double changed;
  private double credit;

  Place(Step step, Variate variate, int slot, double multiplier) {
    this.step = step;
    this.next = step.next();
    this.variate = variate;
    // Adding 0 turns -0 into 0, which the calendar's keys need.
    this.mean = step.mean() + 0.0;
    this.thinking = step.kind() == Step.Kind.THINK;
    this.slot = slot;
    this.multiplier = multiplier;
  }

  double drawTime() {
    return mean * variate.draw();
  }

  void enter(double now) {
    customerTime += (now - changed) * present++;
    changed = now;
  }

  void leave(double now, double waited) {
    customerTime += (now - changed) * present--;
    changed = now;
    passes++;
    delayed += Double.doubleToRawLongBits(NO_WAIT * mean - waited) >>> 63;
  }

  boolean isWait(double waited) {
    return waited > NO_WAIT * mean;
  }

  /** Returns how many move on for the one just served, as evenly as whole numbers allow. */
  long multiply() {
    credit += multiplier;
    long leaving = (long) credit;
    credit -= (double) leaving;
    return leaving;
  }

  /** Makes now the origin of time. */
  void shift(double now) {
    customerTime += (now - changed) * present;
    changed = 0;
  }
}
