package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import java.math.BigDecimal;

/** Plain numbers on the command line. */
public final class Numbers {
  private Numbers() {}

  /** Reads a decimal number or a percentage, and refuses NaN and the infinities. */
  public static double parse(String place, String text) {
    String digits = text.strip();
    boolean percentage = digits.endsWith("%");
    try {
      BigDecimal number =
          new BigDecimal(percentage ? digits.substring(0, digits.length() - 1).strip() : digits);
      double value = number.scaleByPowerOfTen(percentage ? -2 : 0).doubleValue();
      if (Double.isInfinite(value)) {
        throw new InvalidModelException(place, "'" + text + "' is too large");
      }
      return value;
    } catch (NumberFormatException | ArithmeticException notANumber) {
      throw new InvalidModelException(place, "'" + text + "' is not a number");
    }
  }
}
