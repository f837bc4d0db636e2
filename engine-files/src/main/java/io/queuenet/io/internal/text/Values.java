package io.queuenet.io.internal.text;

import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Attribute;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns the texts of one file into values. A bad text is reported, and a stand-in returned.
 *
 * <p>The time unit and the decimal mark may show only at the end of a file. Values are read on a
 * guess; if that {@linkplain #guessedWrong() proves wrong}, the file is read again.
 */
public final class Values {
  /** A warning, with %s for the station. Java gives that count the meaning of "infinite". */
  public static final String COUNT_AS_DELAY =
      "%s has " + Network.INFINITE_SERVERS + " servers, which was read as inf: a pure delay";

  private final Faults faults;
  private final DecimalMarks numbers;

  private @Nullable TimeUnit declaredUnit;
  private TimeUnit guessedUnit = TimeUnit.SECONDS;
  private boolean convertedOnWrongGuess;
  private final List<Faults.Place> countsAsDelay = new ArrayList<>();
  private @Nullable Sighting firstBare;
  private @Nullable Sighting firstWithUnit;

  public Values(Faults faults, DecimalMarks.Convention convention) {
    this(faults, new DecimalMarks(faults, convention, '.'));
  }

  private Values(Faults faults, DecimalMarks numbers) {
    this.faults = faults;
    this.numbers = numbers;
  }

  /** Returns values for a second reading, which start from what this one found out. */
  public Values corrected(Faults newFaults) {
    Values next = new Values(newFaults, numbers.corrected(newFaults));
    next.guessedUnit = guessedUnit;
    return next;
  }

  public boolean guessedWrong() {
    return convertedOnWrongGuess || numbers.guessedWrong();
  }

  public void declareUnit(TimeUnit unit) {
    convertedOnWrongGuess |= firstWithUnit != null && unit != guessedUnit;
    declaredUnit = unit;
    guessedUnit = unit;
  }

  /** Takes the value of a timeUnit key. */
  public void declareUnit(String text) {
    TimeUnit unit = Units.named(Words.trim(text));
    if (unit == null) {
      faults.add("must be " + Units.KNOWN + ", not " + Words.quote(text));
    }
    declareUnit(unit == null ? guessedUnit : unit);
  }

  /** Reports what stayed ambiguous to the end, and returns the model's unit. */
  public Optional<TimeUnit> finish() {
    numbers.finish();
    if (declaredUnit == null && firstWithUnit != null && firstBare != null) {
      faults.add(
          firstBare.place(),
          Words.quote(firstBare.text())
              + " is ambiguous: it has no unit, but "
              + Words.quote(firstWithUnit.text())
              + " has one; give every time and rate a unit, or set timeUnit");
    }
    return declaredUnit != null || firstWithUnit != null
        ? Optional.of(guessedUnit)
        : Optional.empty();
  }

  /** Tells whether a text is a number, with or without a unit or a percent sign. */
  public static boolean isQuantity(String text) {
    Units.Split split = Units.split(text);
    String amount = split.amount();
    String number = split.unit() == null ? amount : amount.replaceFirst("(/|per)$", "");
    return !Double.isNaN(decimal(number.replace("%", "")));
  }

  public static boolean isTime(String text) {
    return !Double.isNaN(Quantity.time(text, Values::decimal).value());
  }

  /** Reads a value of an attribute, as it is {@linkplain Attribute#stored() stored}. */
  public double read(Attribute attribute, String text) {
    if (attribute.range().contains(Double.POSITIVE_INFINITY) && Spelling.isInfinite(text)) {
      return Double.POSITIVE_INFINITY;
    }
    return switch (attribute.unit()) {
      case TIME -> time(text);
      case RATE -> attribute.stored() == attribute ? rate(text) : timeOfRate(text);
      case NUMBER, MONEY, FACTORS -> number(text);
      case COUNT -> count(text, attribute.range());
      case SERVERS -> servers(text);
      default -> choice(attribute, text);
    };
  }

  public double time(String text) {
    return timeOrRate(text, false);
  }

  public double rate(String text) {
    return timeOrRate(text, true);
  }

  /** Returns the service time for a service rate. */
  private double timeOfRate(String text) {
    double rate = rate(text);
    if (Range.POSITIVE.contains(rate) && Double.isFinite(1 / rate)) {
      return 1 / rate;
    }
    if (!Double.isNaN(rate)) {
      faults.add(Range.POSITIVE.complaint(rate));
    }
    return 1;
  }

  private double timeOrRate(String text, boolean rate) {
    String trimmed = Words.trim(text);
    Quantity quantity = rate ? Quantity.rate(trimmed, numbers) : Quantity.time(trimmed, numbers);
    double value = quantity.value();
    if (Double.isNaN(value)) {
      return rate
          ? reject(text, "a rate such as 2.5, 35/h or 500/30min (units: " + Units.KNOWN + ")")
          : rejectTime(trimmed);
    }
    TimeUnit unit = quantity.unit();
    if (unit == null) {
      // Zero is the same in every unit.
      if (firstBare == null && value != 0) {
        firstBare = new Sighting(faults.here(), text);
      }
      return value;
    }
    if (firstWithUnit == null) {
      firstWithUnit = new Sighting(faults.here(), text);
    }
    // A negative value will be refused, and is best quoted as it was typed.
    if (value < 0) {
      return value;
    }
    return rate ? Units.convert(value, guessedUnit, unit) : Units.convert(value, unit, guessedUnit);
  }

  private double rejectTime(String text) {
    if (!Clock.isAmbiguous(text)) {
      return reject(text, "a time such as 2.5, 30 s or 0:02:00 (units: " + Units.KNOWN + ")");
    }
    faults.add(
        "'%1$s' is ambiguous: write '%1$s min' for minutes and seconds, or '%1$s h' for hours and minutes"
            .formatted(text));
    return Double.NaN;
  }

  /** Reads a number without a unit, a fraction or a percentage. */
  public double number(String text) {
    String trimmed = Words.trim(text);
    double value =
        trimmed.endsWith("%") ? percentage(trimmed) : Quantity.fraction(trimmed, numbers);
    return Double.isNaN(value) ? reject(text, "a number") : value;
  }

  /** Reads a decimal, a percentage or a fraction. No probability has thousands. */
  public double probability(String text) {
    String trimmed = Words.trim(text);
    double value =
        trimmed.endsWith("%") ? percentage(trimmed) : Quantity.fraction(trimmed, Values::decimal);
    return Double.isNaN(value) ? reject(text, "a probability such as 0.25, 25% or 1/4") : value;
  }

  /** Shifts the exponent, since 55.1 / 100 is not the double nearest to 0.551. */
  private static double percentage(String text) {
    String number = Words.trim(text.substring(0, text.length() - 1));
    double shifted = decimal(number + "e-2");
    return Double.isNaN(shifted) ? decimal(number) / 100 : shifted;
  }

  private static double decimal(String text) {
    Numeral numeral = Numeral.parse(Words.trim(text));
    return numeral == null ? Double.NaN : numeral.value();
  }

  /** Reads a number in a range of whole ones. */
  public int count(String text, Range range) {
    double value = numbers.applyAsDouble(Words.trim(text));
    if (Double.isNaN(value)) {
      reject(text, range == Range.COUNT_LIMIT ? "a whole number or inf" : "a whole number");
    } else if (!range.contains(value)) {
      faults.add(range.complaint(value));
    }
    return range.contains(value) ? (int) value : 1;
  }

  private int servers(String text) {
    if (Spelling.isInfinite(text)) {
      return Network.INFINITE_SERVERS;
    }
    int count = count(text, Range.POSITIVE_COUNT);
    if (count == Network.INFINITE_SERVERS) {
      countsAsDelay.add(faults.here());
    }
    return count;
  }

  public List<Warning> warnings() {
    if (countsAsDelay.isEmpty()) {
      return List.of();
    }
    List<String> paths =
        countsAsDelay.stream().map(place -> place.path().replaceFirst("\\.servers$", "")).toList();
    return List.of(
        WarningCode.INPUT_ADJUSTED.at(
            paths.stream().map(path -> path.replaceFirst("^stations\\.", "")).toList(),
            COUNT_AS_DELAY.formatted(paths.get(0))));
  }

  private double choice(Attribute attribute, String text) {
    int choice = Spelling.choice(attribute, text);
    if (choice >= 0) {
      return choice;
    }
    List<String> words = attribute.words();
    int last = words.size() - 1;
    String expected = String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    reject(text, expected, Text.suggestion(text, words));
    return attribute.defaultValue();
  }

  private double reject(String text, String expected) {
    return reject(text, expected, "");
  }

  private double reject(String text, String expected, String hint) {
    // A list or a map in place of a value was reported as such, and left no text.
    if (text.isEmpty() && faults.justReported()) {
      return Double.NaN;
    }
    faults.add(
        text.isBlank()
            ? "has no value; give " + expected
            : "must be " + expected + ", not " + Words.quote(text) + hint);
    return Double.NaN;
  }
}
