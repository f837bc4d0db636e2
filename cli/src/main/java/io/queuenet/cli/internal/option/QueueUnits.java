package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.io.internal.text.Units;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads times and rates that either all have a unit or all lack one, unless a unit is declared. */
public final class QueueUnits {
  @Option(
      names = "--time-unit",
      paramLabel = "U",
      description =
          "us, ms, s, min, h or d, for bare numbers and the results. Default: s if every time and"
              + " rate has a unit.")
  private @Nullable String declared;

  private @Nullable String firstBare;
  private @Nullable String firstUnited;

  public double time(String option, String text) {
    return Units.time(option, text, unitFor(option, text));
  }

  public double rate(String option, String text) {
    return Units.rate(option, text, unitFor(option, text));
  }

  public double[] times(String option, List<String> texts) {
    return entries(option, texts).mapToDouble(text -> time(option, text)).toArray();
  }

  public double[] rates(String option, List<String> texts) {
    return entries(option, texts).mapToDouble(text -> rate(option, text)).toArray();
  }

  /** Returns the entries of a list, unless one such as the 000 of 1,000 shows that it is none. */
  private static Stream<String> entries(String option, List<String> texts) {
    if (texts.stream().skip(1).anyMatch(text -> text.matches("0\\d.*"))) {
      Numbers.requireNoComma(option, String.join(",", texts));
    }
    return texts.stream();
  }

  /** Returns the unit of the results, given the values read so far. */
  public Optional<TimeUnit> unit() {
    if (declared == null) {
      return firstUnited == null ? Optional.empty() : Optional.of(TimeUnit.SECONDS);
    }
    TimeUnit unit = Units.named(declared);
    if (unit == null) {
      throw new InvalidModelException(
          "--time-unit", "'" + declared + "' is not us, ms, s, min, h or d");
    }
    return Optional.of(unit);
  }

  private Optional<TimeUnit> unitFor(String option, String text) {
    boolean united = Units.unitOf(text).isPresent();
    if (united && firstUnited == null) {
      firstUnited = option;
    } else if (!united && firstBare == null && Units.time(option, text, Optional.empty()) != 0) {
      // Zero is the same in every unit.
      firstBare = option;
    }
    if (declared == null && firstUnited != null && firstBare != null) {
      throw new InvalidModelException(
          firstBare,
          "a bare number is ambiguous, as "
              + (firstUnited.equals(firstBare) ? "another of its values" : firstUnited)
              + " has a unit; give it one too, or give --time-unit");
    }
    return unit();
  }
}
