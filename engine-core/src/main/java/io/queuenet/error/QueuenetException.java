package io.queuenet.error;

import java.util.List;

/** The root of queuenet's errors. The message names the place and the cause. */
public abstract class QueuenetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] stations;

  QueuenetException(String message, List<String> stations) {
    super(message);
    this.stations = stations.toArray(new String[0]);
  }

  /** Returns the names of all the stations concerned, even where the message shortens the list. */
  public final List<String> stations() {
    return List.of(stations);
  }
}
