package io.queuenet.report.internal.output;

/** Makes text from a model safe to print, and measures it in terminal columns. */
public final class Terminal {
  private Terminal() {}

  /** Spells out control and direction characters, which could otherwise steer the terminal. */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      boolean steers =
          Character.isISOControl(letter)
              || (letter >= 0x2028 && letter <= 0x202e)
              || (letter >= 0x2066 && letter <= 0x2069);
      if (steers) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | letter), 1, 5);
      } else {
        safe.append(letter);
      }
    }
    return safe.toString();
  }

  static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  static int width(int point) {
    if (point < 0x300) {
      return 1;
    }
    if (Character.getType(point) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (point >= 0x2e80 && point <= 0xd7a3)
            || (point >= 0xff01 && point <= 0xff60)
            || point >= 0x1f300;
    return wide ? 2 : 1;
  }
}
