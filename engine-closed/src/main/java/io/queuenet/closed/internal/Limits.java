package io.queuenet.closed.internal;

import io.queuenet.closed.internal.demand.Cost;
import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.lattice.LatticeSolver;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Text;

/** The words for a solve that would go beyond its {@link Budget}. */
final class Limits {
  private static final double MEGABYTE = 1 << 20;

  private Limits() {}

  /** Says what a cost is beyond, as in {@code at least 40 s (the limit is 30 s)}. */
  static String excess(Cost cost, double limitSeconds) {
    if (!Double.isFinite(cost.seconds() + cost.bytes()) || cost.bytes() >= Double.MAX_VALUE) {
      return "more time or memory than there is";
    }
    if (cost.seconds() > limitSeconds || cost.fitsHeap()) {
      return "an estimated "
          + Text.number(cost.seconds(), 2)
          + " s or more (the limit for the whole network is "
          + Text.number(limitSeconds)
          + " s)";
    }
    return "about "
        + Text.number(cost.bytes() / MEGABYTE, 2)
        + " MB, too much of the heap's "
        + Text.number(Budget.heapBytes() / MEGABYTE, 2)
        + " MB (see java -Xmx)";
  }

  /** Describes the size of a part, as in {@code 1e12 populations of 6 chains at 5 queues}. */
  static String size(DemandTable part) {
    double populations = LatticeSolver.populations(part);
    int queues = part.queues().length;
    return (Double.isFinite(populations) ? Text.number(populations, 3) : "more than 1e308")
        + (part.chains() == 1 ? " populations" : " populations of " + part.chains() + " classes")
        + (queues == 1 ? " at 1 queue" : " at " + queues + " queues");
  }
}
