package io.queuenet.planner.internal.sweep;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.planner.Scenario;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.List;
import java.util.function.Consumer;

/** The numbered scenarios of one run of a sweep. Several threads may solve them at once. */
public abstract class Scenarios {
  private static final int LARGEST_BATCH = 4096;

  /** The results held at once have about this many stops in all. */
  private static final int STOPS_PER_BATCH = 200_000;

  private static final long BATCH_NANOS = 20_000_000;

  Scenarios() {}

  abstract long size();

  abstract String label(long index);

  abstract List<Double> values(long index);

  List<Parameter> parameters() {
    return List.of();
  }

  abstract FlatNetwork network(long index);

  abstract Summary solve(long index);

  /** Returns about how many stops a solved scenario holds in memory. */
  abstract int stops();

  /** Hears that all scenarios before this one have been handed out. */
  void passed(long index) {}

  /**
   * Solves in batches and hands each out in order, on the calling thread. Batches start small and
   * grow until they take a few hundredths of a second.
   */
  public final void run(Execution execution, Consumer<? super Scenario> consumer) {
    int fewest = Math.min(execution.threads(), LARGEST_BATCH);
    int most = Math.max(fewest, Math.min(LARGEST_BATCH, STOPS_PER_BATCH / Math.max(1, stops())));
    int batch = fewest;
    for (long done = 0; done < size(); ) {
      long first = done;
      Scenario[] rows = new Scenario[(int) Math.min(batch, size() - done)];
      long start = System.nanoTime();
      execution.forEach(rows.length, offset -> rows[offset] = Row.solve(this, first + offset));
      boolean quick = System.nanoTime() - start < BATCH_NANOS;
      batch = quick ? Math.min(most, 2 * batch) : Math.max(fewest, batch * 3 / 4);
      for (Scenario row : rows) {
        consumer.accept(row);
      }
      done += rows.length;
      passed(done);
      execution.progress((double) done / (double) size());
    }
  }
}
