package io.queuenet.closed.internal.single.series;

import io.queuenet.internal.numeric.Wide;
import io.queuenet.internal.numeric.WideNumber;
import java.util.Arrays;

/**
 * A run of coefficients of a power series; those outside it count as 0. Each has an exponent of its
 * own, so none can overflow or underflow. Whoever makes a series sets every coefficient once.
 */
public final class Series {
  /** The heap taken by one coefficient. */
  public static final int BYTES = Double.BYTES + Long.BYTES;

  final double[] mantissa;
  final long[] exponent;
  private final int first;

  /** Makes room for the coefficients from {@code first} to {@code last}, which may be none. */
  public Series(int first, int last) {
    this(first, new double[Math.max(0, last - first + 1)], new long[Math.max(0, last - first + 1)]);
  }

  private Series(int first, double[] mantissa, long[] exponent) {
    this.first = first;
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** Returns the series whose only term is the constant 1. */
  public static Series one() {
    return new Series(0, new double[] {1}, new long[1]);
  }

  public int first() {
    return first;
  }

  public int last() {
    return first + length() - 1;
  }

  public int length() {
    return mantissa.length;
  }

  /** Sets a coefficient to a number times a factor, which is 0 or of moderate size. */
  public void set(int index, WideNumber number, double factor) {
    set(index, number.mantissa() * factor, number.exponent());
  }

  void set(int index, double value, long power) {
    mantissa[index - first] = Wide.mantissaOf(value);
    exponent[index - first] = Wide.exponentOf(value, power);
  }

  /** Copies a coefficient into a number, and returns that. */
  public WideNumber get(int index, WideNumber into) {
    return index < first || index > last()
        ? into.set(0, 0)
        : into.set(mantissa[index - first], exponent[index - first]);
  }

  /** Returns a coefficient times one number, over another. */
  public double share(int index, WideNumber factor, WideNumber total) {
    int at = index - first;
    return at < 0 || at >= length()
        ? 0
        : Wide.scale(
            factor.mantissa() * mantissa[at] / total.mantissa(),
            factor.exponent() + exponent[at] - total.exponent());
  }

  /** Returns coefficient {@code n} of the product with another series. */
  public WideNumber productAt(Series other, int n) {
    int start = Math.max(0, n - other.last() - first);
    int end = Math.min(length() - 1, n - other.first - first);
    int origin = n - first - other.first;
    long top = Wide.ZERO_EXPONENT;
    for (int k = start; k <= end; k++) {
      top = Math.max(top, exponent[k] + other.exponent[origin - k]);
    }
    double sum = 0;
    for (int k = start; k <= end; k++) {
      long below = top - exponent[k] - other.exponent[origin - k];
      if (below < SeriesMultiplier.DEPTH) {
        sum += Wide.scale(mantissa[k] * other.mantissa[origin - k], -below);
      }
    }
    return new WideNumber().set(sum, top);
  }

  /**
   * Drops the terms at either end that are negligible at one value of the variable.
   *
   * @param log2Variable the binary logarithm of that value
   * @param bits how far below the largest term a negligible one lies
   */
  public Series trimmed(double log2Variable, int bits) {
    double top = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < length(); k++) {
      top = Math.max(top, (double) exponent[k] + k * log2Variable);
    }
    int start = 0;
    int end = length();
    while (start < end && (double) exponent[start] + start * log2Variable < top - bits) {
      start++;
    }
    while (start < end && (double) exponent[end - 1] + (end - 1) * log2Variable < top - bits) {
      end--;
    }
    return slice(start, end);
  }

  Series withoutOuterZeros() {
    int start = 0;
    int end = length();
    while (start < end && mantissa[start] == 0) {
      start++;
    }
    while (start < end && mantissa[end - 1] == 0) {
      end--;
    }
    return slice(start, end);
  }

  private Series slice(int start, int end) {
    return end - start == length()
        ? this
        : new Series(
            first + start,
            Arrays.copyOfRange(mantissa, start, end),
            Arrays.copyOfRange(exponent, start, end));
  }
}
