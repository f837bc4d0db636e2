package io.queuenet.io.internal.text;

import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Durations as a clock shows them: 0:02:00, or 2:00 with the unit of its first part. */
final class Clock {
  private static final Pattern PARTS =
      Pattern.compile("(\\d{1,9})(?::([0-5]\\d))?:([0-5]\\d(?:[.,]\\d{1,20})?)");

  private Clock() {}

  /** Returns the seconds, or NaN if the text is no duration or the unit does not fit it. */
  static double seconds(String text, @Nullable TimeUnit unit) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double first = Double.parseDouble(parts.group(1));
    double last = Double.parseDouble(parts.group(3).replace(',', '.'));
    if (parts.group(2) != null) {
      // A spreadsheet turns a typed 2:30 into 2:30:00, so beside "min" nobody can tell.
      return unit == null || unit == TimeUnit.HOURS
          ? first * 3600 + Double.parseDouble(parts.group(2)) * 60 + last
          : Double.NaN;
    }
    double sixtieths = first * 60 + last;
    return unit == TimeUnit.MINUTES
        ? sixtieths
        : unit == TimeUnit.HOURS ? sixtieths * 60 : Double.NaN;
  }

  /** Tells whether a text may be hours and minutes as well as minutes and seconds. */
  static boolean isAmbiguous(String text) {
    return !Double.isNaN(seconds(text, TimeUnit.MINUTES));
  }
}
