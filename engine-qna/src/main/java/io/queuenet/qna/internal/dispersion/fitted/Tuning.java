package io.queuenet.qna.internal.dispersion.fitted;

/** A value for each {@link Constant}, in their order. */
public record Tuning(double[] values) {
  public double get(Constant constant) {
    return values[constant.ordinal()];
  }

  public double exp(Constant constant) {
    return Math.exp(get(constant));
  }
}
