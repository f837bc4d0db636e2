package io.queuenet.io.internal.table;

import io.queuenet.io.internal.text.Words;

/** Writes names into CSV cells so that no spreadsheet runs them, and reads them back. */
public final class Cells {
  /** The apostrophe is here so that a name which starts with one survives the round trip. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n'\uFF1D\uFF0B\uFF0D\uFF20";

  /** Outside quotes, the parser would trim the four control characters at the end as spaces. */
  private static final String NEED_QUOTES = ",;|\t\r\n\"\u001C\u001D\u001E\u001F";

  private Cells() {}

  /** Returns a cell for any separator: quoted if need be, led by an apostrophe if a formula. */
  public static String escape(String name) {
    String safe = looksLikeFormula(name, 0) ? "'" + name : name;
    for (int i = 0; i < safe.length(); i++) {
      if (NEED_QUOTES.indexOf(safe.charAt(i)) >= 0) {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }

  /** Undoes {@link #escape} on a cell whose quotes are off. Also reads Excel's ="007". */
  static String unescape(String cell) {
    if (cell.length() > 3 && cell.startsWith("=\"") && cell.endsWith("\"")) {
      return cell.substring(2, cell.length() - 1);
    }
    return cell.startsWith("'") && looksLikeFormula(cell, 1) ? cell.substring(1) : cell;
  }

  private static boolean looksLikeFormula(String text, int from) {
    int at = from;
    while (at < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(at)) < 0
        && Words.isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
  }
}
