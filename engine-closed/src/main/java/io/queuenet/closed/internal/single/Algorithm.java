package io.queuenet.closed.internal.single;

/**
 * How the fixed-rate part of a chain is solved. Multi-server and load-dependent stations are folded
 * in the same way under each, without subtraction.
 */
public enum Algorithm {
  /** The faster of {@link #MVA} and {@link #COMPRESSED}. */
  AUTO,
  /** Mean value analysis of every station, in O(M·N). */
  MVA,
  /** Mean value analysis of a few hundred weighted stations, in O(M + N log N). */
  COMPRESSED,
  /** Buzen's convolution, in O(M·N). */
  CONVOLUTION
}
