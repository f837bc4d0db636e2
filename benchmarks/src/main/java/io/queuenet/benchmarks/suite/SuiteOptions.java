package io.queuenet.benchmarks.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** Which rows to run, and for how long. */
final class SuiteOptions {
  private final Peers peers = new Peers(checkout());

  @Option(
      names = "--select",
      paramLabel = "REGEX",
      description = "Only rows that match, as in 'targets' or 'pools|grid'.")
  private Pattern selection = Pattern.compile("");

  @Option(
      names = "--iteration",
      paramLabel = "SECONDS",
      description = "The length of each of 4 warm-up and 5 timed iterations. Default: 0.4.")
  private double iterationSeconds = 0.4;

  static Path checkout() {
    return Path.of(System.getProperty("queuenet.checkout", "."));
  }

  List<Row> select(List<Row> rows) {
    List<Row> chosen = rows.stream().filter(row -> selection.matcher(row.key()).find()).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "no row matches '"
              + selection
              + "'; the rows are:\n"
              + String.join("\n", rows.stream().map(Row::key).toList()));
    }
    return chosen;
  }

  Harness harness() {
    return harness(Path.of(System.getProperty("java.home")));
  }

  Harness harness(Path javaHome) {
    return new Harness(javaHome, iterationSeconds, peers);
  }
}
