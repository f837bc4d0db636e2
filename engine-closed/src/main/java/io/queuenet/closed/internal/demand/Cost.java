package io.queuenet.closed.internal.demand;

/**
 * What a solve would need. The time comes from a count of operations at fixed prices, so that the
 * method chosen does not depend on the processor or its load.
 */
public record Cost(double seconds, double bytes) {
  /** The rest of the heap is left to the model, the result and the collector. */
  private static final double USABLE_HEAP = 0.6;

  public boolean fitsHeap() {
    return bytes <= USABLE_HEAP * Runtime.getRuntime().maxMemory();
  }

  public boolean isWithin(double limitSeconds) {
    return seconds <= limitSeconds && fitsHeap();
  }
}
