package io.queuenet.planner.internal.sensitivity;

import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import java.util.function.IntConsumer;

/** Runs independent solves side by side, with progress. */
final class Solves {
  /** For all the solves of one kind, if they are simulations and have no cheaper equal. */
  static final double NOISY_SECONDS = 3 * Budget.SIMULATION_SECONDS;

  private static final int REPORTS = 50;

  private Solves() {}

  static void inParallel(Execution execution, int count, IntConsumer task) {
    int batch = Math.max(Math.min(execution.threads(), count), count / REPORTS);
    for (int done = 0; done < count; done += batch) {
      int first = done;
      execution.progress((double) done / count);
      execution.forEach(Math.min(batch, count - done), offset -> task.accept(first + offset));
    }
  }
}
