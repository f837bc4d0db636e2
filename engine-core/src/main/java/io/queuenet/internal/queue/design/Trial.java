package io.queuenet.internal.queue.design;

import io.queuenet.error.UnreachableTargetException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.queue.Catalogue;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.queue.QueueResult;
import java.util.List;

/** How one candidate of a search fares against some limits. */
final class Trial {
  private Trial() {}

  static boolean meets(QueueModel model, List<Limit> limits) {
    return excess(model, limits) <= 0;
  }

  /** Returns the greatest {@link Limit#excess}, which is infinite without a steady state. */
  static double excess(QueueModel model, List<Limit> limits) {
    try {
      QueueResult result = Catalogue.solve(model);
      return limits.stream().mapToDouble(limit -> limit.excess(result)).max().orElse(0);
    } catch (UnstableException overloaded) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the first limit that a queue misses; it must miss one. */
  static Limit missed(QueueModel model, List<Limit> limits) {
    QueueResult result = Catalogue.solve(model);
    return limits.stream().filter(limit -> limit.excess(result) > 0).findFirst().orElseThrow();
  }

  static UnreachableTargetException unreachable(
      String choice, QueueModel best, List<Limit> limits) {
    Limit missed = missed(best, limits);
    double figure = missed.worst(Catalogue.solve(best));
    return new UnreachableTargetException(
        choice + " gives a " + missed + "; the best is " + Text.number(figure), figure, List.of());
  }
}
