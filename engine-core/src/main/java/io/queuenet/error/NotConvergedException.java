package io.queuenet.error;

import java.util.List;

/** An iteration did not reach its accuracy, so its numbers are withheld. */
public final class NotConvergedException extends QueuenetException {
  private static final long serialVersionUID = 1;

  /** Reports a failure that no station in particular explains. */
  public NotConvergedException(String message) {
    this(message, List.of());
  }

  /** Reports the stations whose values did not settle. */
  public NotConvergedException(String message, List<String> stations) {
    super(message, stations);
  }
}
