package io.queuenet.io.internal.text;

import io.queuenet.error.InvalidModelException;
import io.queuenet.io.internal.text.DecimalMarks.Convention;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Units of time: their names, and the times and rates that carry one. */
public final class Units {
  static final String KNOWN = "us, ms, s, min, h or d";

  /** A value's text in two parts: the unit at its end, and all before that. */
  record Split(String amount, @Nullable TimeUnit unit) {}

  private Units() {}

  /**
   * Parses a time that stands alone, such as "30 s", "0.5" or "0:02:00", into a model's unit.
   *
   * @throws InvalidModelException naming {@code place}, if the text is no time, or has a unit where
   *     the model has none
   */
  public static double time(String place, String text, Optional<TimeUnit> modelUnit) {
    return parse(place, text, modelUnit, false);
  }

  /** Parses a rate such as "35/h" as {@link #time} parses a time. */
  public static double rate(String place, String text, Optional<TimeUnit> modelUnit) {
    return parse(place, text, modelUnit, true);
  }

  /** Returns the unit that a time or a rate is written with, if any. A clock's is the second. */
  public static Optional<TimeUnit> unitOf(String text) {
    return text.indexOf(':') >= 0
        ? Optional.of(TimeUnit.SECONDS)
        : Optional.ofNullable(split(Words.trim(text)).unit());
  }

  private static double parse(String place, String text, Optional<TimeUnit> unit, boolean rate) {
    Faults faults = new Faults(place);
    Values values = new Values(faults, Convention.POINT);
    unit.ifPresent(values::declareUnit);
    double value = rate ? values.rate(text) : values.time(text);
    values.finish();
    faults.throwIfAny();
    if (unit.isEmpty() && unitOf(text).isPresent()) {
      throw new InvalidModelException(
          place,
          Words.quote(text) + " has a unit, but the model has no timeUnit; give a bare number");
    }
    return value;
  }

  /** Returns the unit with this symbol or name, or null. */
  public static @Nullable TimeUnit named(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "us", "\u00B5s", "\u03BCs", "usec", "microsecond", "microseconds" ->
          TimeUnit.MICROSECONDS;
      case "ms", "msec", "millisecond", "milliseconds" -> TimeUnit.MILLISECONDS;
      case "s", "sec", "secs", "second", "seconds" -> TimeUnit.SECONDS;
      case "min", "mins", "minute", "minutes" -> TimeUnit.MINUTES;
      case "h", "hr", "hrs", "hour", "hours" -> TimeUnit.HOURS;
      case "d", "day", "days" -> TimeUnit.DAYS;
      default -> null;
    };
  }

  /** Returns the symbol that model files use. */
  public static String symbol(TimeUnit unit) {
    return switch (unit) {
      case NANOSECONDS -> "ns";
      case MICROSECONDS -> "us";
      case MILLISECONDS -> "ms";
      case SECONDS -> "s";
      case MINUTES -> "min";
      case HOURS -> "h";
      case DAYS -> "d";
    };
  }

  /** Converts a time with a single rounding: of any two units, one is a multiple of the other. */
  static double convert(double time, TimeUnit from, TimeUnit to) {
    long larger = to.convert(1, from);
    return larger > 0 ? time * (double) larger : time / (double) from.convert(1, to);
  }

  static Split split(String text) {
    int start = text.length();
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    TimeUnit unit = start == text.length() ? null : named(text.substring(start));
    return new Split(unit == null ? text : Words.trim(text.substring(0, start)), unit);
  }
}
