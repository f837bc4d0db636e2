package io.queuenet.internal.result;

import io.queuenet.result.Measure;

/** The measures of all stations, an array each. */
public record StationMeans(
    double[] throughput,
    double[] utilization,
    double[] busyServers,
    double[] customers,
    double[] waiting,
    double[] responseTime,
    double[] waitingTime) {

  /** Returns the array itself, not a copy. */
  public double[] of(Measure measure) {
    return switch (measure) {
      case THROUGHPUT -> throughput;
      case UTILIZATION -> utilization;
      case BUSY_SERVERS -> busyServers;
      case CUSTOMERS -> customers;
      case WAITING -> waiting;
      case RESPONSE_TIME -> responseTime;
      case WAITING_TIME -> waitingTime;
    };
  }
}
