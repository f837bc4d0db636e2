package io.queuenet.report.internal.output;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Text;
import io.queuenet.io.internal.text.Numeral;
import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Network;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** How numbers are written, in full for programs and rounded for people. */
public final class Figures {
  private static final int SHOWN_DIGITS = 4;

  private Figures() {}

  /** Returns the shortest text that reads back as the same double. */
  public static String full(double value) {
    if (!Double.isFinite(value)) {
      throw new TooLargeException("a result is beyond the range of a double");
    }
    return Numeral.format(value);
  }

  /** Returns a whole number as it is, and any other as {@link #full(double)} does. */
  public static String full(Number value) {
    return value instanceof Double real ? full(real.doubleValue()) : value.toString();
  }

  /** Returns four significant digits, or all the whole digits of a number below ten million. */
  public static String rounded(double value) {
    double size = Math.abs(value);
    if (size == 0 || !Double.isFinite(value)) {
      return full(value);
    }
    if (size >= 1000 && size < 1e7) {
      return Long.toString(Math.round(value));
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(SHOWN_DIGITS));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? rounded.setScale(SHOWN_DIGITS - 1 - exponent, RoundingMode.HALF_UP).toPlainString()
        : Text.number(rounded.movePointLeft(exponent).doubleValue()) + "e" + exponent;
  }

  /** Returns a whole number as it is, and rounds any other. */
  public static String brief(double value) {
    return value == Math.rint(value) ? full(value) : rounded(value);
  }

  /** Returns a share as a percentage with one decimal. */
  public static String percent(double share) {
    return BigDecimal.valueOf(share * 100).setScale(1, RoundingMode.HALF_UP).toPlainString() + "%";
  }

  /** Returns a probability as a percentage, with two digits even if it is small. */
  public static String chance(double share) {
    return share >= 0.01 ? percent(share) : Text.number(100 * share, 2) + "%";
  }

  /** Returns a server count as model files write it: a number, or {@code inf}. */
  public static Object servers(int count) {
    return count == Network.INFINITE_SERVERS ? "inf" : count;
  }

  /** Returns a count and a noun whose plural ends in s or es. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** Returns the network's time unit as model files write it, or nothing. */
  public static String unit(Network network) {
    return network.timeUnit().map(Units::symbol).orElse("");
  }

  /** Returns a rounded time, followed by the network's unit if it has one. */
  public static String time(double value, Network network) {
    return (rounded(value) + " " + unit(network)).strip();
  }
}
