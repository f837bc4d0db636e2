package io.queuenet.qna.internal.twomoment;

import io.queuenet.model.Discipline;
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
    boolean inOrder = merged.stations().discipline()[station] == Discipline.FCFS;
    double factor = sum / (inOrder ? 2 : 1 + serviceScv);
    double servers = merged.effectiveServers(station);
    if (variant.isRefined() && servers == 1) {
      return factor * kraemerLangenbachBelz(load, arrivalScv, serviceScv);
    }
    if (variant == Variant.QNA_1993 && inOrder) {
      return factor * whitt1993(servers, load, arrivalScv, serviceScv);
    }
    return factor;
  }

  /** Shortens the wait at one server under arrivals more regular than Poisson. */
  private static double kraemerLangenbachBelz(double load, double arrivalScv, double serviceScv) {
    if (arrivalScv >= 1) {
      return 1;
    }
    double regularity = (1 - arrivalScv) * (1 - arrivalScv);
    return Math.exp(-2 * (1 - load) * regularity / (3 * load * (arrivalScv + serviceScv)));
  }

  /**
   * Interpolates between Cosmetatos's corrections for M/D/m and D/M/m. It is not used for one
   * server, where it would spoil the exact M/G/1 mean.
   */
  private static double whitt1993(
      double servers, double load, double arrivalScv, double serviceScv) {
    double slack = (1 - load) * (servers - 1) * (Math.sqrt(4 + 5 * servers) - 2);
    double shift = Math.min(0.24, slack / (16 * servers * load));
    double constantService = 1 + shift;
    double constantArrivals = (1 - 4 * shift) * Math.exp(-2 * (1 - load) / (3 * load));
    double meanScv = (arrivalScv + serviceScv) / 2;
    double equalScvs =
        meanScv >= 1
            ? 1
            : Math.pow(Math.min(1, (constantService + constantArrivals) / 2), 2 * (1 - meanScv));
    if (arrivalScv >= serviceScv) {
      return (4 * (arrivalScv - serviceScv) * constantService + serviceScv * equalScvs)
          / (4 * arrivalScv - 3 * serviceScv);
    }
    return ((serviceScv - arrivalScv) * constantArrivals
            + (serviceScv + 3 * arrivalScv) * equalScvs)
        / (4 * meanScv);
  }
}
