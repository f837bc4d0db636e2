package io.queuenet.internal.queue.chain;

import io.queuenet.error.TooLargeException;

/** The limits past which a chain is not solved: a few seconds, and part of the heap. */
final class Budget {
  private static final double MOST_STEPS = 3e9;
  private static final double MOST_NUMBERS = 3e7;

  private Budget() {}

  /** Refuses work of so many inner steps, on so many doubles. */
  static void require(double steps, double numbers) {
    double heap = (double) Runtime.getRuntime().maxMemory() / (2 * Double.BYTES);
    if (!(steps <= MOST_STEPS && numbers <= Math.min(MOST_NUMBERS, heap))) {
      throw exceeded();
    }
  }

  static TooLargeException exceeded() {
    return new TooLargeException(
        "the queue's Markov chain is too large; use smaller batches, or fewer phases or servers");
  }
}
