package io.queuenet.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Which percentiles to give. */
public final class PercentileOptions {
  @Option(
      names = "--percentiles",
      paramLabel = "P",
      split = ",",
      description = "Percentiles of waits and response times to give, as in 50,95,99.")
  private List<String> percents = new ArrayList<>();

  public double[] percents() {
    return percents.stream()
        .mapToDouble(text -> percent("--percentiles", text))
        .distinct()
        .toArray();
  }

  /** Reads 95, p95 or 95%, all as 95. */
  static double percent(String option, String text) {
    return Numbers.parse(option, text.strip().replaceAll("^[pP]|%$", ""));
  }
}
