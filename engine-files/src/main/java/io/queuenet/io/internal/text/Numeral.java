package io.queuenet.io.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people type it, with either decimal mark and any usual thousands separator.
 *
 * @param value with a lone point or comma taken as the decimal mark
 * @param mark the decimal mark that the spelling shows, or {@link #NO_MARK}
 * @param ambiguous whether that mark may as well separate thousands, as in 1.234 or 1,234
 */
public record Numeral(double value, char mark, boolean ambiguous) {
  public static final char NO_MARK = 0;

  private static final int SHORT_NUMBER = 15;
  private static final int LONGEST_NUMBER = 1000;

  /** Held apart so that files of plain numbers never compile the patterns. */
  private static final class Grouped {
    static final String SEPARATORS = "[.,_'\u2019 \u00A0\u2009\u202F]";
    static final Pattern THOUSANDS =
        Pattern.compile(
            "[+-]?[1-9]\\d{0,2}(" + SEPARATORS + ")(\\d{2}\\1){0,9}\\d{3}(\\1\\d{3}){0,9}");
  }

  /** Returns the number that a whole text spells, or null. */
  public static @Nullable Numeral parse(String text) {
    if (text.length() > LONGEST_NUMBER) {
      return null;
    }
    Numeral plain = parseUngrouped(text);
    if (plain != null) {
      return plain;
    }
    return text.indexOf('\u2212') >= 0 ? parse(text.replace('\u2212', '-')) : parseGrouped(text);
  }

  /** Returns the shortest text that reads back as the same double. */
  public static String format(double value) {
    return Math.abs(value) < 1e15 && value == Math.rint(value)
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  /** Returns the value in a file whose decimal mark is known. */
  public double valueWith(char decimalMark) {
    return ambiguous && mark != decimalMark ? Math.rint(value * 1000) : value;
  }

  private static @Nullable Numeral parseUngrouped(String text) {
    int start = skipSign(text, 0);
    int markAt = skipDigits(text, start);
    boolean marked = markAt < text.length() && isMark(text.charAt(markAt));
    int end = marked ? skipDigits(text, markAt + 1) : markAt;
    if (end - start == (marked ? 1 : 0) || !isExponentOrNothing(text, end)) {
      return null;
    }
    char mark = marked ? text.charAt(markAt) : NO_MARK;
    boolean ambiguous =
        end == text.length()
            && end - markAt == 4
            && markAt - start >= 1
            && markAt - start <= 3
            && text.charAt(start) != '0';
    String pointed = mark == ',' ? text.replace(',', '.') : text;
    return new Numeral(
        text.length() <= SHORT_NUMBER
            ? Double.parseDouble(pointed)
            : NumberInput.parseDouble(pointed, true),
        mark,
        ambiguous);
  }

  private static @Nullable Numeral parseGrouped(String text) {
    int markAt = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    boolean fraction = markAt >= 0 && text.indexOf(text.charAt(markAt)) == markAt;
    String whole = fraction ? text.substring(0, markAt) : text;
    if (!Grouped.THOUSANDS.matcher(whole).matches()) {
      return null;
    }
    Numeral bare =
        parseUngrouped(whole.replaceAll(Grouped.SEPARATORS, "") + text.substring(whole.length()));
    if (bare == null) {
      return null;
    }
    char implied = whole.indexOf('.') >= 0 ? ',' : whole.indexOf(',') >= 0 ? '.' : bare.mark;
    return new Numeral(bare.value, implied, false);
  }

  private static boolean isExponentOrNothing(String text, int at) {
    if (at == text.length()) {
      return true;
    }
    int digits = skipSign(text, at + 1);
    return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
        && digits < text.length()
        && skipDigits(text, digits) == text.length();
  }

  private static boolean isMark(char c) {
    return c == '.' || c == ',';
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '+' || text.charAt(at) == '-') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
