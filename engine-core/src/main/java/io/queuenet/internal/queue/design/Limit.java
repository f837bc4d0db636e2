package io.queuenet.internal.queue.design;

import io.queuenet.internal.Text;
import io.queuenet.queue.QueueResult;
import java.util.function.ToDoubleFunction;

/**
 * A bound on one figure of a queue, or of each of its classes.
 *
 * @param upper whether the figure must be at most the bound, or at least
 */
public record Limit(
    String figure, ToDoubleFunction<QueueResult> reading, double bound, boolean upper) {
  /** Returns the figure of the class that is worst off. */
  double worst(QueueResult result) {
    double sign = upper ? 1 : -1;
    double worst = sign * reading.applyAsDouble(result);
    for (QueueResult one : result.classes().values()) {
      worst = Math.max(worst, sign * reading.applyAsDouble(one));
    }
    return sign * worst;
  }

  /** Returns by what share of the bound a result misses it: at most 0 if it is met. */
  double excess(QueueResult result) {
    return (upper ? worst(result) - bound : bound - worst(result)) / bound;
  }

  @Override
  public String toString() {
    return figure + (upper ? " of at most " : " of at least ") + Text.number(bound);
  }
}
