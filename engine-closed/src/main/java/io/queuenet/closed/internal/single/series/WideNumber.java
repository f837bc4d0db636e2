package io.queuenet.closed.internal.single.series;

/** A mutable non-negative number with a double's digits and a 64-bit binary exponent. */
public final class WideNumber {
  /** The exponent of zero: below any other, yet safe to add to itself. */
  static final long ZERO_EXPONENT = Long.MIN_VALUE / 8;

  private static final double LN_2 = Math.log(2);
  private static final int BIAS = 1023;
  private static final int FRACTION_BITS = 52;
  private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;

  /** From 1 up to 2, or 0. */
  double mantissa = 1;

  long exponent;

  /** Starts at 1. */
  public WideNumber() {}

  /** Multiplies by a finite number, 0 or more. */
  public WideNumber multiply(double factor) {
    int shift = Math.getExponent(factor);
    return set(mantissa * scale(factor, -shift), exponent + shift);
  }

  /** Divides by a finite number above 0. */
  public WideNumber divide(double divisor) {
    int shift = Math.getExponent(divisor);
    return set(mantissa / scale(divisor, -shift), exponent - shift);
  }

  /** Multiplies by 2 to this power. */
  public WideNumber shift(long bits) {
    return set(mantissa, exponent + bits);
  }

  /** Returns this number over another, which is not 0, rounded into the range of a double. */
  public double over(WideNumber other) {
    return scale(mantissa / other.mantissa, exponent - other.exponent);
  }

  /** Returns this number times a series' coefficient, over a third number. */
  public double share(Series series, int index, WideNumber total) {
    int at = index - series.first();
    return at < 0 || at >= series.length()
        ? 0
        : scale(
            mantissa * series.mantissa[at] / total.mantissa,
            exponent + series.exponent[at] - total.exponent);
  }

  /** Returns the natural logarithm. */
  public double log() {
    return Math.log(mantissa) + (double) exponent * LN_2;
  }

  /** Becomes {@code value} times 2 to a power; the value is 0 or a normal double. */
  WideNumber set(double value, long power) {
    mantissa = mantissaOf(value);
    exponent = exponentOf(value, power);
    return this;
  }

  static double mantissaOf(double value) {
    long fraction = Double.doubleToRawLongBits(value) & FRACTION_MASK;
    return value == 0 ? 0 : Double.longBitsToDouble(fraction | ((long) BIAS << FRACTION_BITS));
  }

  static long exponentOf(double value, long power) {
    return value == 0 ? ZERO_EXPONENT : power + Math.getExponent(value);
  }

  /** Like {@link Math#scalb}, but quick where the power of two is itself a normal double. */
  static double scale(double value, long power) {
    return power > -BIAS && power <= BIAS
        ? value * Double.longBitsToDouble((power + BIAS) << FRACTION_BITS)
        : Math.scalb(value, (int) Math.max(-4 * BIAS, Math.min(4 * BIAS, power)));
  }
}
