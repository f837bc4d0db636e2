package io.queuenet.result;

/**
 * The means of one class, either at one station or end to end.
 *
 * <p>End to end, an open class is measured from entry to exit and a closed class over one cycle
 * without its think time, in both cases following the customer through any switches. A class that
 * is only switched into is measured over one stay in that class.
 */
public interface ClassResult {
  /** Returns the class's name. */
  String name();

  /** Returns the visits, or the customers, cycles or stays, completed per unit time. */
  double throughput();

  /** Returns the mean time of one of those; 0 if there are none. */
  double responseTime();

  /** Returns the mean customers now in this class, leaving out those thinking. */
  double customers();

  /**
   * Returns the share of requests, or of arrivals at the station, that are lost. The throughput and
   * the response time are of those that finish.
   */
  double lossProbability();
}
