package io.queuenet.closed.internal.demand;

/** A non-negative number with a double's digits and an exponent that cannot overflow. */
public record Wide(double mantissa, long exponent) {
  public static final Wide ZERO = new Wide(0, Long.MIN_VALUE / 4);
  public static final Wide ONE = new Wide(1, 0);

  /** Shifting a mantissa this far gives 0 or infinity. */
  private static final int BEYOND_RANGE = 2200;

  public static Wide of(double value) {
    return normalized(value, 0);
  }

  private static Wide normalized(double value, long exponent) {
    int shift = Math.getExponent(value);
    return value == 0 ? ZERO : new Wide(Math.scalb(value, -shift), exponent + shift);
  }

  private static double shifted(double value, long shift) {
    return Math.scalb(value, (int) Math.max(-BEYOND_RANGE, Math.min(BEYOND_RANGE, shift)));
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
        ? normalized(mantissa + shifted(term.mantissa, term.exponent - exponent), exponent)
        : normalized(term.mantissa + shifted(mantissa, exponent - term.exponent), term.exponent);
  }

  /** Returns this number divided by another, as a double; 0 if this one is 0. */
  public double shareOf(Wide whole) {
    return isZero() ? 0 : shifted(mantissa / whole.mantissa, exponent - whole.exponent);
  }
}
