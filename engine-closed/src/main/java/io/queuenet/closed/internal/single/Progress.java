package io.queuenet.closed.internal.single;

import io.queuenet.internal.Execution;
import java.util.function.DoubleConsumer;

/** Counts work in estimated nanoseconds, and reports and checks for interrupts now and then. */
final class Progress implements DoubleConsumer {
  private static final double INTERVAL_NANOS = 1e6;

  private final Execution execution;
  private final double totalNanos;
  private double done;
  private double nextReport = INTERVAL_NANOS;

  Progress(Execution execution, double totalNanos) {
    this.execution = execution;
    this.totalNanos = totalNanos;
  }

  @Override
  public void accept(double nanos) {
    done += nanos;
    if (done >= nextReport) {
      nextReport = done + INTERVAL_NANOS;
      execution.progress(Math.min(1, done / totalNanos));
    }
  }
}
