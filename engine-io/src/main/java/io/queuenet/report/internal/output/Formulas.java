package io.queuenet.report.internal.output;

/** Keeps a spreadsheet from running a name as a formula. */
final class Formulas {
  private Formulas() {}

  static String defuse(String text) {
    return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
