package io.queuenet.io.internal.jmt;

import io.queuenet.internal.Budget;
import io.queuenet.io.internal.text.FileErrors;
import io.queuenet.io.internal.text.Limits;
import io.queuenet.io.internal.text.Source;
import io.queuenet.model.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The what-if analysis saved in a .jmva file. */
public final class WhatIf {
  /**
   * The model at one value of what is varied.
   *
   * @param varied such as {@code classes.users.population} or {@code arrivalRateFactor}
   */
  public record Scenario(String varied, double value, Network network) {}

  private static final int SCENARIO_BYTES = 2000;
  private static final int STOP_BYTES = 150;

  private WhatIf() {}

  /**
   * Returns the scenarios in the file's order; none if it is not JMVA or has no what-if. Several
   * what-ifs, as LQNS writes, are run one after another, each from the model as saved.
   */
  public static List<Scenario> read(Source source) {
    try {
      if (!source.head().matches("(?s)\\s*(<.*)?<model[\\s>].*")) {
        return List.of();
      }
      JmvaReader reader = new JmvaReader(source);
      JmvaModel model = reader.model();
      long bytes =
          SCENARIO_BYTES + (long) STOP_BYTES * model.servers().length * model.load().length;
      List<Scenario> scenarios = new ArrayList<>();
      for (Variation variation : swept(reader.variations())) {
        double[] values = variation.values();
        if (scenarios.size() + values.length > Budget.heapBytes() / bytes) {
          throw Limits.memory(source.name());
        }
        for (double value : values) {
          Network network = reader.toNetwork(variation.apply(model, value));
          scenarios.add(new Scenario(variation.label(), value, network));
        }
      }
      return List.copyOf(scenarios);
    } catch (IOException e) {
      throw FileErrors.reading(source.name(), e);
    }
  }

  /** Beside a what-if with several values, one with a single value only sets a variable. */
  private static List<Variation> swept(List<Variation> all) {
    List<Variation> ranges = all.stream().filter(one -> one.values().length > 1).toList();
    return ranges.isEmpty() ? all : ranges;
  }
}
