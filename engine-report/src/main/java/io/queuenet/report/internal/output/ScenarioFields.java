package io.queuenet.report.internal.output;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.Sampling;
import io.queuenet.planner.Method;
import io.queuenet.planner.Scenario;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.parameter.Varied;
import io.queuenet.result.ClassResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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

  /** Returns the half-widths of a solved scenario's classes; none unless it was simulated. */
  public static List<ClassResult> halfWidths(Scenario scenario) {
    // The whole result of another method may cost a solve.
    return scenario.method().equals(Method.SIMULATION.toString())
        ? FlatResult.of(scenario.result())
            .sampling()
            .map(Sampling::classHalfWidths)
            .orElse(List.of())
        : List.of();
  }
}
