package io.queuenet.qna.internal.dispersion.fitted;

/**
 * A regression on what the formulas leave unexplained. The logarithm of the correction is {@code
 * tanh(sum of slope[k] * deviation[k])}, where the slopes depend on the context through one layer
 * of sigmoid units. So it vanishes where the formulas are exact, and whatever the input it changes
 * a wait by less than a factor of e.
 *
 * @param units by unit, a weight for each entry of the context and then a bias
 * @param slopes by deviation, a weight for each unit and then a bias
 */
public record Correction(double[][] units, double[][] slopes) {

  /** Returns a station's corrected factor. */
  public double apply(Evidence evidence) {
    return evidence.factor() * Math.exp(logarithm(evidence, activations(evidence)));
  }

  /** Returns the value of each unit, between -1 and 1. */
  public double[] activations(Evidence evidence) {
    double[] activations = new double[units.length];
    for (int unit = 0; unit < units.length; unit++) {
      activations[unit] = sigmoid(affine(units[unit], evidence.context()));
    }
    return activations;
  }

  /** Returns the logarithm of the correction, between -1 and 1. */
  public double logarithm(Evidence evidence, double[] activations) {
    double sum = 0;
    for (int k = 0; k < evidence.deviations().length; k++) {
      sum += evidence.deviations()[k] * affine(slopes[k], activations);
    }
    return Math.tanh(sum);
  }

  /** Returns the derivative of a unit where it has this value. */
  public static double steepness(double activation) {
    double rest = 1 - activation * activation;
    return rest * Math.sqrt(rest);
  }

  private static double sigmoid(double x) {
    return x / Math.sqrt(1 + x * x);
  }

  private static double affine(double[] weights, double[] values) {
    double sum = weights[values.length];
    for (int k = 0; k < values.length; k++) {
      sum += weights[k] * values[k];
    }
    return sum;
  }
}
