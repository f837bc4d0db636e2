package io.queuenet.internal.queue.chain;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;

/** The limits past which a chain is not solved: a few seconds, and part of the heap. */
final class ChainLimit {
  private static final double MOST_NUMBERS = 3e7;

  private ChainLimit() {}

  /** Refuses work of so many inner steps, on so many doubles. */
  static void require(double steps, double numbers) {
    if (!(Budget.seconds(steps) <= Budget.MARKOV_CHAIN_SECONDS
        && numbers <= MOST_NUMBERS
        && Budget.fits(numbers * Double.BYTES, 0.5))) {
      throw exceeded();
    }
  }

  static TooLargeException exceeded() {
    return new TooLargeException(
        "the queue's Markov chain is too large; use smaller batches, or fewer phases or servers");
  }
}
