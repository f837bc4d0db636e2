package io.queuenet.internal.queue;

/** Factors that refine the heavy-traffic mean wait of a GI/G/m queue. */
public final class WaitCorrection {
  private WaitCorrection() {}

  /** Shortens the wait at one server under arrivals more regular than Poisson. */
  public static double kraemerLangenbachBelz(double load, double arrivalScv, double serviceScv) {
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
  public static double whitt1993(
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
