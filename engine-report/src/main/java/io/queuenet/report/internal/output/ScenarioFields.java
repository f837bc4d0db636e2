package io.queuenet.report.internal.output;

import io.queuenet.planner.Scenario;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.parameter.Varied;
import java.util.ArrayList;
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

  /** Returns a scenario's values as a model file would give them: Doubles, Booleans and words. */
  public static List<Object> shown(List<Double> values, Scenario scenario) {
    List<Object> shown = new ArrayList<>(values);
    List<Parameter> parameters =
        scenario instanceof Varied varied ? varied.parameters() : List.of();
    for (int axis = 0; axis < Math.min(parameters.size(), values.size()); axis++) {
      shown.set(axis, parameters.get(axis).shown(values.get(axis)));
    }
    return shown;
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
