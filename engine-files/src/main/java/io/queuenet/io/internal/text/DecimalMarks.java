package io.queuenet.io.internal.text;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads a file's numbers on a guess of its decimal mark, and notes which mark they show. */
public final class DecimalMarks implements ToDoubleFunction<String> {
  /** What 1.234 means in a file where no other number shows the decimal mark. */
  public enum Convention {
    /** A fraction, whatever other numbers show: the format says so. */
    POINT,
    /** A fraction. */
    LIKELY_POINT,
    /** Nobody can tell. */
    UNKNOWN
  }

  private final Faults faults;
  private final Convention convention;
  private final char guessedMark;
  private boolean sawPoint;
  private boolean sawComma;
  private @Nullable Sighting ambiguousPoint;
  private @Nullable Sighting ambiguousComma;

  DecimalMarks(Faults faults, Convention convention, char guessedMark) {
    this.faults = faults;
    this.convention = convention;
    this.guessedMark = guessedMark;
  }

  /** Returns NaN for a text that is no number. */
  @Override
  public double applyAsDouble(String text) {
    Numeral numeral = Numeral.parse(text);
    if (numeral == null) {
      return Double.NaN;
    }
    if (!numeral.ambiguous()) {
      sawPoint |= numeral.mark() == '.';
      sawComma |= numeral.mark() == ',';
    } else if (numeral.mark() == '.' && ambiguousPoint == null) {
      ambiguousPoint = new Sighting(faults.here(), text);
    } else if (numeral.mark() == ',' && ambiguousComma == null) {
      ambiguousComma = new Sighting(faults.here(), text);
    }
    return numeral.valueWith(guessedMark);
  }

  boolean guessedWrong() {
    return shownMark() != guessedMark && (ambiguousPoint != null || ambiguousComma != null);
  }

  DecimalMarks corrected(Faults newFaults) {
    return new DecimalMarks(newFaults, convention, shownMark());
  }

  private char shownMark() {
    return sawComma && !sawPoint && convention != Convention.POINT ? ',' : '.';
  }

  /** Reports what stayed ambiguous to the end. */
  void finish() {
    if (convention == Convention.POINT) {
      reportAmbiguous(sawPoint && !sawComma ? null : ambiguousComma);
    } else if (sawPoint == sawComma) {
      boolean pointIsDecimal = convention == Convention.LIKELY_POINT && !sawComma;
      reportAmbiguous(pointIsDecimal ? null : ambiguousPoint);
      reportAmbiguous(ambiguousComma);
    }
  }

  private void reportAmbiguous(@Nullable Sighting number) {
    if (number != null) {
      String digits = number.text().replaceAll("[.,]", "");
      faults.add(
          number.place(),
          "%s is ambiguous: the mark may separate decimals or thousands; write %s0 or %s"
              .formatted(Words.quote(number.text()), number.text(), digits));
    }
  }
}
