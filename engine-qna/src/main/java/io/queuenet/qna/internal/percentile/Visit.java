package io.queuenet.qna.internal.percentile;

/**
 * The time of one visit to a station.
 *
 * @param lost the time not in service
 * @param added what gives the visit's time when added to an independent service: the time lost,
 *     with more variance where that depends on the service
 * @param covariance between this visit's time and that of an immediate second one
 * @param exact whether service plus added time is the exact distribution
 */
record Visit(
    int station,
    Service service,
    Wait lost,
    Wait added,
    double variance,
    double covariance,
    Memory memory,
    boolean exact) {

  /**
   * How a station forgets the queue that a customer saw there.
   *
   * @param fading the rate at which correlation fades, while the customers who left stay away
   * @param returning the share of departures that come back, which keep the queue up
   * @param load the station's utilization
   * @param parallel the share of a service here that holds up nobody else
   */
  record Memory(double fading, double returning, double load, double parallel) {
    static final Memory NONE = new Memory(0, 0, 0, 1);
  }

  double mean() {
    return service.mean() + added.mean();
  }
}
