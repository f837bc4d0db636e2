package io.queuenet.error;

import java.util.List;

/** There is no steady state: stations are overloaded, or customers can never leave. */
public final class UnstableException extends QueuenetException {
  private static final long serialVersionUID = 1;

  /** Reports the overloaded or trapping stations. */
  public UnstableException(String message, List<String> stations) {
    super(message, stations);
  }
}
