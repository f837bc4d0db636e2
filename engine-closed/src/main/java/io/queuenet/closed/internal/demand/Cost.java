package io.queuenet.closed.internal.demand;

import io.queuenet.internal.Budget;

/** What a solve would need, in the nominal time of {@link Budget}. */
public record Cost(double seconds, double bytes) {
  /** The rest of the heap is left to the model, the result and the collector. */
  private static final double USABLE_HEAP = 0.6;

  public boolean fitsHeap() {
    return Budget.fits(bytes, USABLE_HEAP);
  }

  public boolean isWithin(double limitSeconds) {
    return seconds <= limitSeconds && fitsHeap();
  }
}
