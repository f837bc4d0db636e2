package io.queuenet.qna.internal.dispersion;

/**
 * The <em>excess</em> of a stationary renewal process: its index of dispersion for counts, Var N(t)
 * / E N(t), less the Poisson value 1. It goes from 0 over short windows to SCV - 1 over long ones.
 *
 * <p>Both forms are exact for the exponential, Erlang-2 and balanced hyperexponential laws. For
 * other gamma laws and for constants they are smooth curves with the exact long-window asymptote.
 * Windows are in mean intervals, and may be infinite.
 */
final class Renewal {
  private Renewal() {}

  /** Returns the excess over a window of fixed length. */
  static double excess(double scv, double window) {
    double decays = window * (scv < 1 ? 6 : 2) / (1 + scv);
    return (scv - 1) * (decays < 1e-5 ? decays / 2 : 1 + Math.expm1(-decays) / decays);
  }

  /**
   * Returns the excess in the Laplace domain, {@code 2 F / (1 - F) - 2 / s} at {@code s = 1 /
   * window}, where F is the transform of an interval.
   */
  static double smoothExcess(double scv, double window) {
    return (scv - 1) * reach(scv, window);
  }

  /**
   * Turns a smooth excess into an SCV that is 0 for evenly spaced arrivals and 1 for Poisson ones
   * over every window, however short. Over long windows it is the index of dispersion.
   */
  static double equivalentScv(double smoothExcess, double window) {
    // No stream here is many times denser just after an arrival than on average, batches aside.
    double most = 3 * (1 + Math.abs(smoothExcess));
    return Math.max(0, 1 + Math.min(most, smoothExcess / reach(0, window)));
  }

  /** Returns the share of its limit that the smooth excess has reached; never quite 0. */
  static double reach(double scv, double window) {
    double lag = (1 + scv) / 2;
    if (scv < 1) {
      lag = (1 + scv) / 6 + (1 - 2 * scv) / (3 + 18 * window);
    }
    return window > 1 ? 1 / (1 + lag / window) : (window + 1e-300) / (window + lag + 1e-300);
  }
}
