package io.queuenet.internal;

import io.queuenet.model.Warning;
import java.util.List;
import java.util.Locale;

/**
 * The kinds of doubt, and the only way to make a {@link Warning}. Programs branch on the names, so
 * none may change. docs/warnings.md says what each one means.
 */
public enum WarningCode {
  INPUT_ASSUMED,
  INPUT_ADJUSTED,
  INPUT_IGNORED,
  CONVERSION,
  UNREACHED,
  WAIT_LEFT_OUT,
  VISITS_ASSUMED,
  START_DEPENDENT,
  FEATURE_IGNORED,
  APPROXIMATE,
  LOW_ACCURACY,
  SIMULATED,
  IMPRECISE,
  UNRELIABLE_INTERVALS,
  SEARCH_INCOMPLETE,
  FIGURES_MISSING,
  PERCENTILE_FRACTION,
  PERCENTILE_POOLED,
  LOSS_UNLIMITED;

  private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  private record Coded(String code, String text, List<String> stations) implements Warning {
    @Override
    public String toString() {
      return code + ": " + text;
    }
  }

  /** Makes a warning about no station in particular. */
  public Warning of(String text) {
    return at(List.of(), text);
  }

  /** Makes a warning about some stations: all of them, however few the text names. */
  public Warning at(List<String> stations, String text) {
    return new Coded(key, text, List.copyOf(stations));
  }

  /** Returns a warning of the same kind as another. */
  public static Warning like(Warning original, List<String> stations, String text) {
    return new Coded(original.code(), text, List.copyOf(stations));
  }

  public static List<String> texts(List<Warning> warnings) {
    return warnings.isEmpty() ? List.of() : warnings.stream().map(Warning::text).toList();
  }

  @Override
  public String toString() {
    return key;
  }
}
