package io.queuenet.qna.internal.dispersion.fitted;

/**
 * What the formulas found out about one station.
 *
 * @param factor their estimate of its wait over that of M/M/c
 * @param arrivalScv the variability of its fresh arrivals on the time scales that its wait feels
 * @param slowScv the same on a much longer scale
 * @param returns the chance that a customer is back within those scales by way of other stations
 * @param deviations bounded measures of how it differs from a case that the formulas get exactly
 *     right; all are 0 in such a case
 * @param context bounded measures of its circumstances
 */
public record Evidence(
    double factor,
    double arrivalScv,
    double slowScv,
    double returns,
    double[] deviations,
    double[] context) {

  /** Maps an SCV from [0, ∞) to [-1, 2), with 1 at 0, so that no input is far from those fitted. */
  public static double squash(double scv) {
    return 2 - 6 / (scv + 2);
  }
}
