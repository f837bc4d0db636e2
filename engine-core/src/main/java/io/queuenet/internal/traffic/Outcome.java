package io.queuenet.internal.traffic;

/** How an attempt at a block ended. */
enum Outcome {
  SOLVED,
  UNBOUNDED,
  /** The block mixes quickly, but drains too slowly for a series to give enough digits. */
  NEARLY_CLOSED,
  /** The method does not suit the block. */
  STALLED
}
