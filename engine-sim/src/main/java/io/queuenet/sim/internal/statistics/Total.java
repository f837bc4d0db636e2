package io.queuenet.sim.internal.statistics;

/** What is added up over a stretch of a run. Every estimate is a ratio of two totals. */
public enum Total {
  /** By stop, the visits completed. */
  STOP_VISITS,
  /** By stop, the customers present, integrated over time. */
  STOP_TIME,
  /** By station, the visits completed. */
  VISITS,
  /** By station, the visits that involved a wait. */
  DELAYED,
  /** By station, the customers present, integrated over time. */
  CUSTOMER_TIME,
  /** By station, the busy servers, integrated over time. */
  BUSY_TIME,
  /** By station, the customers beyond the busy servers, integrated over time. */
  WAITING_TIME,
  /** By class, the arrivals, cycles or stays. */
  COMPLETIONS,
  /** By class, the visits completed at all stations. */
  CLASS_VISITS,
  /** By class, the customers at all stations, integrated over time. */
  CLASS_TIME,
  /** By class, the number of end-to-end times. */
  JOURNEYS,
  /** By class, the sum of the end-to-end times. */
  JOURNEY_TIME
}
