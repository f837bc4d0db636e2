package io.queuenet.error;

import java.util.List;

/** The solving thread was interrupted. Its interrupt status stays set. */
public final class SolveInterruptedException extends QueuenetException {
  private static final long serialVersionUID = 1;

  /** Reports the interrupt. */
  public SolveInterruptedException() {
    super("the solve was interrupted", List.of());
  }
}
