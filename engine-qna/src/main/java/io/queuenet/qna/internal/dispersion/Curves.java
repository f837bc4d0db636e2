package io.queuenet.qna.internal.dispersion;

/**
 * What reaches each station, on every time scale. Tables are by point of the grid, then station.
 *
 * @param excess the index of dispersion, less 1, of the <em>fresh</em> arrivals: all but those who
 *     left this station within the time scale
 * @param returns the chance that a customer who leaves is back within the time scale
 * @param outside the share of the outside streams' long-run excess that arrives on the time scale;
 *     empty unless asked for
 */
record Curves(
    TimeGrid grid,
    LongRun longRun,
    double[][] excess,
    double[][] returns,
    double[][] outside,
    Ending ending) {

  /**
   * The limits of the curves, by station.
   *
   * @param arrivalExcess that of all arrivals, fresh or not
   */
  record LongRun(double[] excess, double[] returns, double[] arrivalExcess) {}

  /** The most sweeps, and the largest final change, of the iteration on any scale. */
  record Ending(int sweeps, double residual) {}

  double excessAt(int station, double position) {
    return Math.max(-1, grid.read(excess, station, position));
  }

  double outsideAt(int station, double position) {
    return grid.read(outside, station, position);
  }

  double returnsAt(int station, double position) {
    return Math.max(0, Math.min(Propagation.MOST_RETURNS, grid.read(returns, station, position)));
  }
}
