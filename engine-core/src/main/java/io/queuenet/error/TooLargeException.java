package io.queuenet.error;

import java.util.List;

/** The work is past a stated limit of time, memory or floating-point range. */
public final class TooLargeException extends QueuenetException {
  private static final long serialVersionUID = 1;

  /** Reports a limit that the model as a whole exceeds. */
  public TooLargeException(String message) {
    this(message, List.of());
  }

  /** Reports a limit that these stations exceed. */
  public TooLargeException(String message, List<String> stations) {
    super(message, stations);
  }
}
