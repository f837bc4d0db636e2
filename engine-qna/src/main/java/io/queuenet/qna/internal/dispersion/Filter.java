package io.queuenet.qna.internal.dispersion;

/**
 * What stations do to the fluctuations of one time scale. A station passes on slow fluctuations of
 * its arrivals, absorbs fast ones in its queue, and puts those of its service in their place.
 */
interface Filter {
  /** Returns the excess of a renewal stream over a window given in mean intervals. */
  double renewalExcess(double scv, double window);

  /**
   * Describes every station at a point of the grid.
   *
   * @param known the curves, filled in for all longer scales
   * @param gain receives the square root of the share of the arrivals' excess that is passed on
   * @param imprint receives the excess that service adds to the departures
   */
  void apply(int point, Curves known, double[] gain, double[] imprint);
}
