package io.queuenet.internal.result;

import io.queuenet.result.TimeDistribution;

/** The distributions that a method found along with its means. */
public interface Times {
  /** Returns the wait per visit to a station, waits of 0 and of those who give up included. */
  TimeDistribution waitingTime(int station);

  /**
   * Returns the time end to end of a class's customers who finish; for a negative index,
   * everyone's.
   */
  TimeDistribution responseTime(int classIndex);
}
