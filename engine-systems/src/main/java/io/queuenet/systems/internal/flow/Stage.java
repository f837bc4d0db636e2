package io.queuenet.systems.internal.flow;

import io.queuenet.internal.time.Complex;

/**
 * A part of one class's journey, which a customer enters, and then finishes or is lost in. Stages
 * name their parts by index into {@link Stages}, and every array here is by that index.
 */
public interface Stage {
  /** Returns the stages directly within, with any repeats. */
  int[] parts();

  /** Returns how a run ends, from how the parts' runs do. */
  Outcome outcome(Outcome[] outcomes);

  /** Returns how often one run enters each of the {@link #parts}, in their order. */
  double[] entries(double[] survival);

  /** Returns the chance that a run finishes, given its {@link #entries}. */
  double survival(double[] entries, double[] survival);

  /** Records where runs at this rate begin and end, and the moves between their parts. */
  void link(int self, double rate, double[] entries, double[] survival, Moves.Builder moves);

  /** Returns a time that no finished run is shorter than. */
  double least(double[] least);

  /**
   * Returns E[exp(−s(T − least)); the run finishes], for its time T.
   *
   * @param transforms the same for the parts
   */
  Complex transform(Complex s, Complex[] transforms, double[] least);
}
