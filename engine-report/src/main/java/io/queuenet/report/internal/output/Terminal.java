package io.queuenet.report.internal.output;

/** Makes text from a model safe to print, and measures it in terminal columns. */
public final class Terminal {
  private static final String ELLIPSIS = "..";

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

  private static int width(int point) {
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

  /** Cuts from the middle, because generated names tend to differ at their ends. */
  public static String shortened(String text, int width) {
    if (width(text) <= width) {
      return text;
    }
    int room = width - ELLIPSIS.length();
    int head = 0;
    while (width(text.substring(0, text.offsetByCodePoints(head, 1))) <= room / 2) {
      head = text.offsetByCodePoints(head, 1);
    }
    room -= width(text.substring(0, head));
    int tail = text.length();
    while (width(text.substring(text.offsetByCodePoints(tail, -1))) <= room) {
      tail = text.offsetByCodePoints(tail, -1);
    }
    return text.substring(0, head) + ELLIPSIS + text.substring(tail);
  }
}
