package io.queuenet.internal;

import io.queuenet.error.InvalidModelException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Numbers, lists and spelling hints for messages, the same in every locale. */
public final class Text {
  private static final int LISTED_NAMES = 10;
  private static final int LONGEST_COMPARED_NAME = 64;

  private Text() {}

  /** Returns a number to six significant digits, without trailing zeros. */
  public static String number(double value) {
    return number(value, 6);
  }

  /** Returns a number to so many significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -5 && exponent < 12
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Returns {@code 'a', 'b'}, with a count in place of all but the first ten names. */
  public static String names(List<String> names) {
    int shown = Math.min(names.size(), LISTED_NAMES);
    String list = "'" + String.join("', '", names.subList(0, shown)) + "'";
    return shown == names.size() ? list : list + " and " + (names.size() - shown) + " more";
  }

  /** Returns {@code ; did you mean 'x'?} for the nearest known word, or nothing if none is near. */
  public static String suggestion(String typed, Iterable<String> known) {
    if (typed.length() > LONGEST_COMPARED_NAME) {
      return "";
    }
    String lowerCase = typed.toLowerCase(Locale.ROOT);
    int nearest = Math.min(3, 1 + typed.length() / 4) + 1;
    String hint = "";
    for (String word : known) {
      if (Math.abs(word.length() - typed.length()) < nearest) {
        int distance = editDistance(lowerCase, word.toLowerCase(Locale.ROOT));
        if (distance < nearest && distance < word.length()) {
          nearest = distance;
          hint = "; did you mean '" + word + "'?";
        }
      }
    }
    return hint;
  }

  /**
   * Returns the choice that prints as the typed word, in any letter case, or throws with a hint.
   */
  public static <T> T choose(String place, String typed, List<T> choices) {
    List<String> words = choices.stream().map(String::valueOf).toList();
    int index = words.indexOf(typed.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidModelException(
          place,
          "'" + typed + "' is not one of " + String.join(", ", words) + suggestion(typed, words));
    }
    return choices.get(index);
  }

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
