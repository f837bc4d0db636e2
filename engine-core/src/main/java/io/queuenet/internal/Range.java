package io.queuenet.internal;

import io.queuenet.error.InvalidModelException;

/** The values that a number may take. None admits NaN, and only limits an infinity. */
public enum Range {
  NON_NEGATIVE("a finite number, 0 or more"),
  POSITIVE("a finite number above 0"),
  PROBABILITY("a probability from 0 to 1"),
  FRACTION("above 0 and below 1"),
  COUNT("a whole number from 0 to " + Integer.MAX_VALUE),
  POSITIVE_COUNT("a whole number from 1 to " + Integer.MAX_VALUE),
  WHOLE("a whole number"),
  ONE_OR_MORE("a finite number, 1 or more"),
  COUNT_LIMIT("a whole number from 1 to " + Integer.MAX_VALUE + ", or inf"),
  TIME_LIMIT("a number above 0, or inf");

  private final String description;

  Range(String description) {
    this.description = description;
  }

  public boolean contains(double value) {
    return switch (this) {
      case NON_NEGATIVE -> value >= 0 && value <= Double.MAX_VALUE;
      case POSITIVE -> value > 0 && value <= Double.MAX_VALUE;
      case PROBABILITY -> value >= 0 && value <= 1;
      case FRACTION -> value > 0 && value < 1;
      case COUNT -> value >= 0 && value == (int) value;
      case POSITIVE_COUNT -> value >= 1 && value == (int) value;
      case WHOLE -> value == (int) value;
      case ONE_OR_MORE -> value >= 1 && value <= Double.MAX_VALUE;
      case COUNT_LIMIT -> POSITIVE_COUNT.contains(value) || value == Double.POSITIVE_INFINITY;
      case TIME_LIMIT -> value > 0;
    };
  }

  /** Says why a value outside this range is wrong. */
  public String complaint(double value) {
    return "must be " + description + ", not " + Text.number(value, 15);
  }

  /** Returns an index, or throws unless it is from 0 to {@code count - 1}. */
  public static int requireIndex(String place, int index, int count) {
    if (index < 0 || index >= count) {
      throw new InvalidModelException(place, index + " is not an index below " + count);
    }
    return index;
  }

  /** Throws unless an array has an entry for each station. */
  public static void requireOnePerStation(String place, int length, int stations) {
    if (length != stations) {
      throw new InvalidModelException(
          place, "covers " + length + " stations, but the network has " + stations);
    }
  }

  /** Returns the value, or throws an {@link InvalidModelException} that names the place. */
  public double require(String place, double value) {
    if (!contains(value)) {
      throw new InvalidModelException(place, complaint(value));
    }
    return value;
  }
}
