package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import java.math.BigDecimal;
import java.math.MathContext;

/** Plain numbers on the command line. */
public final class Numbers {
  private Numbers() {}

  /** Reads a decimal number, a fraction or a percentage, and refuses NaN and the infinities. */
  public static double parse(String place, String text) {
    requireNoComma(place, text);
    try {
      double value = value(text.strip());
      if (Double.isInfinite(value)) {
        throw new InvalidModelException(place, "'" + text + "' is too large");
      }
      return value;
    } catch (NumberFormatException | ArithmeticException notANumber) {
      throw new InvalidModelException(place, "'" + text + "' is not a number");
    }
  }

  static void requireNoComma(String place, String text) {
    if (text.contains(",")) {
      throw new InvalidModelException(
          place,
          "'"
              + text
              + "' is ambiguous: a comma may separate decimals, thousands or values; write numbers like 1234.5");
    }
  }

  private static double value(String text) {
    if (text.endsWith("%")) {
      return decimal(text.substring(0, text.length() - 1)).scaleByPowerOfTen(-2).doubleValue();
    }
    int slash = text.indexOf('/');
    BigDecimal number =
        slash < 0
            ? decimal(text)
            : decimal(text.substring(0, slash))
                .divide(decimal(text.substring(slash + 1)), MathContext.DECIMAL128);
    return number.doubleValue();
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text.strip());
  }
}
