package io.queuenet.closed.internal.single;

import io.queuenet.internal.Execution;
import java.util.function.DoubleConsumer;

/** Counts work in estimated steps, and reports and checks for interrupts now and then. */
final class Progress implements DoubleConsumer {
  private static final double INTERVAL_STEPS = 1e6;

  private final Execution execution;
  private final double totalSteps;
  private double done;
  private double nextReport = INTERVAL_STEPS;

  Progress(Execution execution, double totalSteps) {
    this.execution = execution;
    this.totalSteps = totalSteps;
  }

  @Override
  public void accept(double steps) {
    done += steps;
    if (done >= nextReport) {
      nextReport = done + INTERVAL_STEPS;
      execution.progress(Math.min(1, done / totalSteps));
    }
  }
}
