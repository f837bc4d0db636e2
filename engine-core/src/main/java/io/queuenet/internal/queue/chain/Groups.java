package io.queuenet.internal.queue.chain;

import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Multiples;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.queue.QueueResult;

/**
 * A queue whose batches and capacity have a common divisor. Its customers move in groups of that
 * size that never split, so each group is solved as one customer.
 */
final class Groups {
  private Groups() {}

  static boolean fit(QueueModel model) {
    int size = model.batches().period();
    return size > 1 && (model.isUnlimited() || model.limit() % size == 0);
  }

  static Solution.Builder solve(QueueModel model) {
    int size = model.batches().period();
    QueueResult groups = ChainSolver.solve(model.inGroupsOf(size)).build();
    Means means =
        Means.of(
            size * groups.throughput(),
            model.serviceTime(),
            groups.utilization(),
            groups.waitingTime(),
            groups.blockingProbability(),
            groups.waitProbability());
    Solution.Builder result =
        new Solution.Builder(groups.method(), means)
            .states(() -> new Multiples(groups.states().orElseThrow(), size));
    return model.order() == Order.FCFS && !model.batches().full()
        ? result.waitingTimeDistribution(() -> groups.waitingTimeDistribution().orElseThrow())
        : result;
  }
}
