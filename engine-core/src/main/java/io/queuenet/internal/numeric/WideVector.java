package io.queuenet.internal.numeric;

/** Non-negative numbers, each with a binary exponent of its own, so that none overflows. */
public final class WideVector {
  private final double[] mantissa;
  private final long[] exponent;

  public WideVector(int size) {
    mantissa = new double[size];
    exponent = new long[size];
  }

  public void setOne(int index) {
    mantissa[index] = 1;
    exponent[index] = 0;
  }

  /** Adds a multiple of an element of some vector, which may be this one. */
  public void add(int index, double factor, WideVector source, int from) {
    double term = factor * source.mantissa[from];
    if (term == 0) {
      return;
    }
    long common = source.exponent[from];
    if (mantissa[index] > 0) {
      common = Math.max(exponent[index], common + Math.getExponent(term));
    }
    double sum =
        Wide.scale(mantissa[index], exponent[index] - common)
            + Wide.scale(term, source.exponent[from] - common);
    int size = Math.getExponent(sum);
    mantissa[index] = Wide.scale(sum, -size);
    exponent[index] = common + size;
  }

  /** Returns an element over an element of another vector, or 0 if that is 0. */
  public double over(int index, WideVector other, int at) {
    return other.mantissa[at] == 0
        ? 0
        : Wide.scale(mantissa[index] / other.mantissa[at], exponent[index] - other.exponent[at]);
  }

  /** Returns the logarithms, less a constant that brings the largest near 0. */
  public double[] logs() {
    long largest = Long.MIN_VALUE;
    for (int i = 0; i < mantissa.length; i++) {
      largest = mantissa[i] > 0 ? Math.max(largest, exponent[i]) : largest;
    }
    double[] logs = new double[mantissa.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log(mantissa[i]) + (double) (exponent[i] - largest) * Wide.LN_2;
    }
    return logs;
  }
}
