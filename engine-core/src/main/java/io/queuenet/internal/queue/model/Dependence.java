package io.queuenet.internal.queue.model;

/**
 * How the rates depend on the number present, beyond what the notation says.
 *
 * @param arrivalRates with 0, 1, … present; empty if not given
 * @param serviceRates in total with 1, 2, … present; empty if not given
 */
public record Dependence(
    double abandonmentRate, boolean discouraged, double[] arrivalRates, double[] serviceRates) {
  public boolean isListed() {
    return arrivalRates.length + serviceRates.length > 0;
  }

  public boolean any() {
    return abandonmentRate > 0 || discouraged || isListed();
  }
}
