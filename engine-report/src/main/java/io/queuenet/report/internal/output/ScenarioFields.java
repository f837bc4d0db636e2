package io.queuenet.report.internal.output;

import io.queuenet.model.Network;
import io.queuenet.planner.Scenario;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What every output of a sweep says the same way. */
public final class ScenarioFields {
  private ScenarioFields() {}

  /** Returns a word such as {@code solved} or {@code not-converged}. */
  public static String status(Scenario scenario) {
    return scenario.status().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a parameter's value as a model file would give it. */
  public static Object value(String path, double value) {
    return path.endsWith(".servers") && value >= Network.INFINITE_SERVERS ? "inf" : value;
  }

  /** The first few distinct warnings of a sweep, however long it is. */
  public static final class Warnings {
    private static final int MOST = 5;

    private final Set<String> seen = new LinkedHashSet<>();

    public void add(Scenario scenario) {
      for (String warning : scenario.warnings()) {
        seen.add(
            seen.size() < MOST || seen.contains(warning)
                ? warning
                : "more scenarios have warnings; the JSON output lists them all");
      }
    }

    public List<String> toList() {
      return List.copyOf(seen);
    }
  }
}
