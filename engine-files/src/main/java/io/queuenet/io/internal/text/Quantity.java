package io.queuenet.io.internal.text;

import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A time, or a rate, in the unit that it was written with.
 *
 * @param value NaN if the text is not of the kind asked for
 */
record Quantity(double value, @Nullable TimeUnit unit) {
  private static final Quantity NONE = new Quantity(Double.NaN, null);
  private static final String PER = "per";

  /** Reads 2.5, 1/3, 30 s, 1/3 h, 0:02:00 or 2:00 min. */
  static Quantity time(String text, ToDoubleFunction<String> numbers) {
    Units.Split split = Units.split(text);
    String amount = split.amount();
    if (amount.indexOf(':') >= 0) {
      return new Quantity(Clock.seconds(amount, split.unit()), TimeUnit.SECONDS);
    }
    double value = fraction(amount, numbers);
    // 1/3h is a time, but 500/30min is a rate in the wrong place.
    boolean rate =
        split.unit() != null
            && value >= 1
            && amount.indexOf('/') >= 0
            && Character.isLetter(text.charAt(amount.length()));
    return rate ? NONE : new Quantity(value, split.unit());
  }

  /** Reads 2.5, 1/300, 35/h, 35 per hour or 500/30min. */
  static Quantity rate(String text, ToDoubleFunction<String> numbers) {
    if (Units.unitOf(text).isEmpty()) {
      return new Quantity(fraction(text, numbers), null);
    }
    int word = text.indexOf(PER);
    int joint = word >= 0 ? word : text.lastIndexOf('/');
    if (joint < 0) {
      return NONE;
    }
    String rest = Words.trim(text.substring(joint + (word >= 0 ? PER.length() : 1)));
    TimeUnit unit = Units.named(rest);
    Quantity period = unit != null ? new Quantity(1, unit) : time(rest, numbers);
    double count = fraction(Words.trim(text.substring(0, joint)), numbers);
    return new Quantity(quotient(count, period.value), period.unit);
  }

  /** Reads a number, or one number over another. */
  static double fraction(String text, ToDoubleFunction<String> numbers) {
    int slash = text.indexOf('/');
    return slash < 0
        ? numbers.applyAsDouble(text)
        : quotient(
            numbers.applyAsDouble(Words.trim(text.substring(0, slash))),
            numbers.applyAsDouble(Words.trim(text.substring(slash + 1))));
  }

  private static double quotient(double above, double below) {
    return below > 0 && Double.isFinite(below) ? above / below : Double.NaN;
  }
}
