package io.queuenet.io.internal.text;

import java.text.Normalizer;

/** Tidies the text that files hold. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** Removes spaces from both ends, the no-break and zero-width ones included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean isSpace(char c) {
    return c < 0x7F
        ? c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A
        : Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  /** Gives spaces and accents one spelling, so that names which look the same are the same. */
  public static String name(String text) {
    String name = trim(text).replace('\u00A0', ' ');
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= '\u0300') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /** Quotes a value for a message, cut short if it is long. */
  public static String quote(String text) {
    return "'" + shorten(text, LONGEST_QUOTE) + "'";
  }

  /** Leaves out the middle of a text that is longer than so many characters. */
  static String shorten(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, longest / 2) + "..." + text.substring(text.length() - longest / 2);
  }

  /** Replaces the characters that could steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
