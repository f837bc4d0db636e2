package io.queuenet.internal.traffic;

import io.queuenet.internal.Execution;

/** Counts the sweeps of one solve, keeps its worst error, and passes on progress. */
final class Effort {
  private final Execution execution;
  private int sweeps;
  private double error;
  private double done;
  private double blockStart;
  private double blockShare;

  Effort(Execution execution) {
    this.execution = execution;
  }

  void reset() {
    sweeps = 0;
    error = 0;
    done = 0;
  }

  /** Says which shares of the whole system come before the next block and lie in it. */
  void startBlock(double before, double share) {
    blockStart = before;
    blockShare = share;
  }

  /** Reports the share of the current block that is done, and stops if interrupted. */
  void progress(double share) {
    done = Math.min(1, Math.max(done, blockStart + blockShare * share));
    execution.progress(done);
  }

  /** Counts a sweep; the digits that it has reached serve as progress. */
  void sweep(double currentError) {
    sweeps++;
    progress(currentError < 1 ? Math.min(1, -Math.getExponent(currentError) / 44.0) : 0);
  }

  void converged(double finalError) {
    error = Math.max(error, finalError);
  }

  int sweeps() {
    return sweeps;
  }

  double error() {
    return error;
  }
}
