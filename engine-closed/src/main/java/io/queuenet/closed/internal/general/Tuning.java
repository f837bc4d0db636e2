package io.queuenet.closed.internal.general;

/** The constants that are fitted to simulated networks. None has any effect under product form. */
public record Tuning(
    double holdByService,
    double holdByQueue,
    double holdAbsorbed,
    double halfHeldQueue,
    double passing,
    double burstWeight,
    double burstSaturation,
    double idleWeight,
    double closedCushion,
    double smoothing) {

  /**
   * Rounded. {@code bin/bench study GeneralClosedFit} refits them, and gains about 1% of the error.
   */
  public static final Tuning FITTED =
      new Tuning(0.3, 1.2, 0.7, 2.5, 0.45, 1.45, 1.3, 0.7, 0.6, 0.8);
}
