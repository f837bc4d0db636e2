package io.queuenet.qna.internal.twomoment;

import io.queuenet.internal.queue.WaitCorrection;
import io.queuenet.qna.internal.StationNetwork;

/**
 * A station's mean wait over that of the same station with Poisson input and exponential service.
 */
public final class WaitFactor {
  private WaitFactor() {}

  /**
   * Returns the factor of a station that queues.
   *
   * <p>Under FCFS it is (ca² + cs²) / 2, times the variant's correction. Under processor sharing it
   * is the heavy-traffic limit (ca² + cs²) / (1 + cs²), which keeps the exact insensitivity to
   * service under Poisson input; preemptive LCFS borrows it.
   */
  public static double of(
      Variant variant, StationNetwork merged, int station, double arrivalScv, double serviceScv) {
    return atLoad(variant, merged, station, merged.load()[station], arrivalScv, serviceScv);
  }

  static double atLoad(
      Variant variant,
      StationNetwork merged,
      int station,
      double load,
      double arrivalScv,
      double serviceScv) {
    double sum = arrivalScv + serviceScv;
    if (sum == 0) {
      return 0;
    }
    boolean inOrder = merged.stations().servesInOrder(station);
    double factor = sum / (inOrder ? 2 : 1 + serviceScv);
    double servers = merged.effectiveServers(station);
    if (variant.isRefined() && servers == 1) {
      return factor * WaitCorrection.kraemerLangenbachBelz(load, arrivalScv, serviceScv);
    }
    if (variant == Variant.QNA_1993 && inOrder) {
      return factor * WaitCorrection.whitt1993(servers, load, arrivalScv, serviceScv);
    }
    return factor;
  }
}
