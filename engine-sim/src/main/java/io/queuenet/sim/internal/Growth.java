package io.queuenet.sim.internal;

import io.queuenet.sim.internal.Backlogs.Queue;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.History;
import io.queuenet.sim.internal.statistics.Sample;
import java.util.Arrays;
import java.util.List;

/**
 * Detects a network that is unstable although its loads do not show it beforehand: behind losses,
 * under blocking, at a resource, or in a re-entrant line.
 *
 * <p>A large stable network also fills at a steady rate for long, so only {@link Backlogs} that
 * hold far more than their loads explain are counted. Under steady growth the second half of a run
 * holds 3 times the customers of the first; one stable queue grows at most with the root of time,
 * which gives 1.83. A product-form network is stable whenever its loads are, and is never refused.
 */
final class Growth {
  private static final double OVERALL_RATIO = 2.4;
  private static final double LEAST_RATIO = 1.5;

  private final Blueprint blueprint;
  private final Backlogs backlogs;

  Growth(Blueprint blueprint, Backlogs backlogs) {
    this.blueprint = blueprint;
    this.backlogs = backlogs;
  }

  /** Throws if the crowded queues of every replication hold many, and still fill steadily. */
  void check(History history) {
    if (blueprint.productForm()) {
      return;
    }
    double[][] early = history.half(false);
    double[][] late = history.half(true);
    List<Queue> crowded =
        backlogs.queues().stream()
            .filter(queue -> customers(late, queue) > queue.explained())
            .toList();
    double many = backlogs.many(late.length);
    double earlySum = 0;
    double lateSum = 0;
    for (int index = 0; index < early.length; index++) {
      double before = customers(early[index], crowded);
      double after = customers(late[index], crowded);
      if (!(after > many && after > LEAST_RATIO * before)) {
        return;
      }
      earlySum += before;
      lateSum += after;
    }
    if (lateSum > OVERALL_RATIO * earlySum) {
      double share = lateSum / late.length / (2 * Math.max(10, crowded.size()));
      throw backlogs.refusal(
          crowded.stream().filter(queue -> customers(late, queue) > share).toList(),
          new Sample(late));
    }
  }

  private double customers(double[][] rows, Queue queue) {
    return Arrays.stream(rows).mapToDouble(row -> customers(row, queue)).sum() / rows.length;
  }

  private double customers(double[] row, List<Queue> queues) {
    return queues.stream().mapToDouble(queue -> customers(row, queue)).sum();
  }

  private double customers(double[] row, Queue queue) {
    return row[blueprint.columns().of(queue.total(), queue.index())] / row[Columns.TIME];
  }
}
