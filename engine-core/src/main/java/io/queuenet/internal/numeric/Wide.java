package io.queuenet.internal.numeric;

/** A non-negative number with a double's digits and an exponent that cannot overflow. */
public record Wide(double mantissa, long exponent) {
  /** The exponent of zero: below any other, yet safe to add to itself. */
  public static final long ZERO_EXPONENT = Long.MIN_VALUE / 8;

  public static final Wide ZERO = new Wide(0, ZERO_EXPONENT);
  public static final Wide ONE = new Wide(1, 0);

  static final double LN_2 = Math.log(2);
  private static final int BIAS = 1023;
  private static final int FRACTION_BITS = 52;
  private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;

  public static Wide of(double value) {
    return normalized(value, 0);
  }

  private static Wide normalized(double value, long exponent) {
    int shift = Math.getExponent(value);
    return value == 0 ? ZERO : new Wide(scale(value, -shift), exponent + shift);
  }

  /** Like {@link Math#scalb}, but quick where the power of two is itself a normal double. */
  public static double scale(double value, long power) {
    return power > -BIAS && power <= BIAS
        ? value * Double.longBitsToDouble((power + BIAS) << FRACTION_BITS)
        : Math.scalb(value, (int) Math.max(-4 * BIAS, Math.min(4 * BIAS, power)));
  }

  /** Returns the mantissa, from 1 up to 2, of a normal double; 0 for 0. */
  public static double mantissaOf(double value) {
    long fraction = Double.doubleToRawLongBits(value) & FRACTION_MASK;
    return value == 0 ? 0 : Double.longBitsToDouble(fraction | ((long) BIAS << FRACTION_BITS));
  }

  /** Returns the exponent of a normal double or 0, times 2 to a power. */
  public static long exponentOf(double value, long power) {
    return value == 0 ? ZERO_EXPONENT : power + Math.getExponent(value);
  }

  public boolean isZero() {
    return mantissa == 0;
  }

  public Wide times(double factor) {
    return normalized(mantissa * factor, exponent);
  }

  public Wide times(Wide factor) {
    return normalized(mantissa * factor.mantissa, exponent + factor.exponent);
  }

  public Wide over(double divisor) {
    return normalized(mantissa / divisor, exponent);
  }

  public Wide over(Wide divisor) {
    return normalized(mantissa / divisor.mantissa, exponent - divisor.exponent);
  }

  public Wide plus(Wide term) {
    return exponent >= term.exponent
        ? normalized(mantissa + scale(term.mantissa, term.exponent - exponent), exponent)
        : normalized(term.mantissa + scale(mantissa, exponent - term.exponent), term.exponent);
  }

  /** Returns this number divided by another, as a double; 0 if this one is 0. */
  public double shareOf(Wide whole) {
    return isZero() ? 0 : scale(mantissa / whole.mantissa, exponent - whole.exponent);
  }
}
