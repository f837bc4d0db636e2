package io.queuenet.internal;

import io.queuenet.model.Warning;
import java.util.Arrays;
import java.util.List;

/** Warns of percentiles that look like fractions of 1, as 0.99 does. */
public final class PercentWarning {
  private PercentWarning() {}

  public static List<Warning> of(double... percents) {
    return Arrays.stream(percents)
        .filter(percent -> percent > 0 && percent < 1)
        .distinct()
        .mapToObj(PercentWarning::fraction)
        .toList();
  }

  private static Warning fraction(double percent) {
    String given = Text.number(percent, 10);
    return WarningCode.PERCENTILE_FRACTION.of(
        "percentile "
            + given
            + " is the time that only "
            + given
            + "% of customers stay within; "
            + Text.number(100 * percent, 10)
            + " may be meant");
  }
}
