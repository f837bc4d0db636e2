package io.queuenet.benchmarks.study.general;

import java.util.Locale;

/** Relative errors in the mean number of customers, gathered over networks. */
public final class Errors {
  private double stationSum;
  private int stations;
  private double networkSum;
  private int networks;
  private double worstNetwork;

  /** Adds one network's estimates and the simulated truth, both by station. */
  public void add(double[] estimated, double[] simulated) {
    double estimatedTotal = 0;
    double simulatedTotal = 0;
    for (int station = 0; station < simulated.length; station++) {
      stationSum += Math.abs(estimated[station] / simulated[station] - 1);
      estimatedTotal += estimated[station];
      simulatedTotal += simulated[station];
    }
    double error = Math.abs(estimatedTotal / simulatedTotal - 1);
    stations += simulated.length;
    networkSum += error;
    networks++;
    worstNetwork = Math.max(worstNetwork, error);
  }

  /** Returns the mean per station, the mean per network and the worst network, in percent. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.1f / %.1f / %.0f",
        100 * stationSum / stations,
        100 * networkSum / networks,
        100 * worstNetwork);
  }
}
