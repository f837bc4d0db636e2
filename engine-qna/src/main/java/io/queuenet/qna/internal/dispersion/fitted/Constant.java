package io.queuenet.qna.internal.dispersion.fitted;

/**
 * The constants of the dispersion method's formulas. Nearly all are terms of a logarithm or of log
 * odds. No value of theirs can change the answer for a Jackson network or M/G/1.
 */
public enum Constant {
  /** Log of the time scale below which a queue absorbs fluctuations, over its relaxation time. */
  MEMORY(-0.4),
  MEMORY_BY_IDLE(-0.7),
  MEMORY_BY_VARIABILITY(0.6),

  /** How abruptly a queue goes from absorbing to passing as the time scale grows. */
  SHARPNESS(1.15),

  /** Log odds of the arrivals' weight, against the service's, in that variability. */
  ARRIVAL_WEIGHT(0),
  ARRIVAL_WEIGHT_BY_IDLE(1),

  /** Log of the odds that service shows in the departures, over the odds that arrivals do not. */
  IMPRINT(0.4),
  IMPRINT_BY_IDLE(1.5),
  IMPRINT_BY_SCV(0.7),
  IMPRINT_BY_RETURNS(-0.7),

  /** Log of the stretch of the window over which service is seen in the departures. */
  WINDOW(0.5),
  WINDOW_BY_IDLE(1.2),
  WINDOW_BY_SCV(-0.3),
  WINDOW_BY_SCV_AND_IDLE(-0.6),

  /** Log of how far parallel servers shuffle the arrivals, in service times. */
  SHUFFLE(-0.3),

  /**
   * Logs of a and b in the time scales {@code (a + b / idle) * response time} that a wait feels.
   */
  SHORT_SCALE(0.1),
  SHORT_SCALE_HEAVY(-3),
  LONG_SCALE(2.7),
  LONG_SCALE_HEAVY(0),
  RETURN_SCALE(0.4),
  RETURN_SCALE_HEAVY(-2),

  /** Log odds of the long scale's weight against the short one's. */
  LONG_WEIGHT(-0.3),
  LONG_WEIGHT_BY_IDLE(-2),
  LONG_WEIGHT_BY_RETURNS(0.8),

  /** Log of the rate at which the light-traffic effect of arrivals fades as load grows. */
  LIGHT_TRAFFIC(-0.5),

  /** Log of the window, in service times, over which a pool feels the SCV of its service. */
  POOL_WINDOW(1.5),
  POOL_WINDOW_BY_LOAD(0.55),

  /** Log of the window, in service times, over which bursts fill a pool's idle servers. */
  PEAK_WINDOW(1),

  /** The power of peakedness that divides the logarithm of a pool's chance of waiting. */
  PEAK_POWER(0.7);

  private final double guess;

  Constant(double guess) {
    this.guess = guess;
  }

  /** Returns the value that fitting starts from. */
  public double guess() {
    return guess;
  }
}
