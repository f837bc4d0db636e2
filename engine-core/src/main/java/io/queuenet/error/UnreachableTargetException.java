package io.queuenet.error;

import java.util.List;

/** No choice of servers or load meets a target. */
public final class UnreachableTargetException extends QueuenetException {
  private static final long serialVersionUID = 1;

  private final double best;

  /** Reports the target missed and the nearest figure to it. */
  public UnreachableTargetException(String message, double best, List<String> stations) {
    super(message, stations);
    this.best = best;
  }

  /** Returns the best figure that can be reached or approached, in the target's own unit. */
  public double best() {
    return best;
  }
}
