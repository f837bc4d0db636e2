package io.queuenet.internal.numeric;

/** A {@link Wide} that changes in place, for loops that must not allocate. */
public final class WideNumber {
  /** From 1 up to 2, or 0. */
  private double mantissa = 1;

  private long exponent;

  /** Starts at 1. */
  public WideNumber() {}

  /** Multiplies by a finite number, 0 or more. */
  public WideNumber multiply(double factor) {
    int shift = Math.getExponent(factor);
    return set(mantissa * Wide.scale(factor, -shift), exponent + shift);
  }

  /** Divides by a finite number above 0. */
  public WideNumber divide(double divisor) {
    int shift = Math.getExponent(divisor);
    return set(mantissa / Wide.scale(divisor, -shift), exponent - shift);
  }

  /** Multiplies by 2 to this power. */
  public WideNumber shift(long bits) {
    return set(mantissa, exponent + bits);
  }

  /** Returns this number over another, which is not 0, rounded into the range of a double. */
  public double over(WideNumber other) {
    return Wide.scale(mantissa / other.mantissa, exponent - other.exponent);
  }

  /** Returns the natural logarithm. */
  public double log() {
    return Math.log(mantissa) + (double) exponent * Wide.LN_2;
  }

  /** Becomes {@code value} times 2 to a power; the value is 0 or a normal double. */
  public WideNumber set(double value, long power) {
    mantissa = Wide.mantissaOf(value);
    exponent = Wide.exponentOf(value, power);
    return this;
  }

  public double mantissa() {
    return mantissa;
  }

  public long exponent() {
    return exponent;
  }
}
