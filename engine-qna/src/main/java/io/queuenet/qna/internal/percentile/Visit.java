package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.time.Service;
import io.queuenet.internal.time.Time;
import io.queuenet.internal.time.Wait;
import java.util.List;

/**
 * The time of one visit to a station.
 *
 * @param kinds of customer: several where the wait depends on the service and that is a mixture
 * @param covariance between this visit's time and that of an immediate second one
 * @param exact whether the kinds give the exact distribution
 */
record Visit(
    int station,
    Service service,
    List<Kind> kinds,
    double mean,
    double variance,
    double covariance,
    Memory memory,
    boolean exact) {

  /**
   * A share of the customers.
   *
   * @param lost the time not in service
   * @param added what gives the visit's time when added to an independent service: the time lost,
   *     with more variance where that depends on the service
   */
  record Kind(double share, Service service, Wait lost, Wait added) {}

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

  static Visit of(
      int station,
      Service service,
      List<Kind> kinds,
      double covariance,
      Memory memory,
      boolean exact) {
    double mean = service.mean();
    for (Kind kind : kinds) {
      mean += kind.share() * kind.added().mean();
    }
    double variance = 0;
    for (Kind kind : kinds) {
      double deviation = kind.service().mean() + kind.added().mean() - mean;
      variance +=
          kind.share()
              * (kind.service().variance() + kind.added().variance() + deviation * deviation);
    }
    return new Visit(station, service, kinds, mean, variance, covariance, memory, exact);
  }

  static Visit unhindered(int station, Service service, boolean exact) {
    Kind everybody = new Kind(1, service, Wait.Fitted.NONE, Wait.Fitted.NONE);
    return of(station, service, List.of(everybody), 0, Memory.NONE, exact);
  }

  /** Returns the time not in service. */
  Time lost(boolean exactWait) {
    double meanLost = 0;
    for (Kind kind : kinds) {
      meanLost += kind.share() * kind.lost().mean();
    }
    Mixture mixture = new Mixture();
    double spread = 0;
    for (Kind kind : kinds) {
      double deviation = kind.lost().mean() - meanLost;
      spread += kind.share() * (kind.lost().variance() + deviation * deviation);
      mixture.add(kind.share(), 0, time -> kind.lost().above(time, exactWait));
    }
    return mixture.toTime(meanLost, spread, exactWait);
  }

  /** Returns the kinds with so much more variance in all, shared in proportion to their own. */
  List<Kind> widened(double more) {
    if (more == 0) {
      return kinds;
    }
    double own = kinds.stream().mapToDouble(kind -> kind.share() * kind.added().variance()).sum();
    return kinds.stream().map(kind -> widened(kind, own > 0 ? 1 + more / own : 1)).toList();
  }

  private static Kind widened(Kind kind, double ratio) {
    Wait added = kind.added();
    Wait wider = Wait.fit(added.chance(), added.mean(), ratio * added.variance());
    return new Kind(kind.share(), kind.service(), kind.lost(), wider);
  }
}
