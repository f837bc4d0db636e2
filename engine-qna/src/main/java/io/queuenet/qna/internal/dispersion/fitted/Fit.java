package io.queuenet.qna.internal.dispersion.fitted;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * All fitted numbers, and their text form: a line for each constant, unit and slope, holding its
 * name and values. {@code bin/bench study DispersionFit} writes the file that is shipped.
 */
public record Fit(Tuning tuning, Correction correction) {
  private static final String UNIT = "unit";
  private static final String SLOPE = "slope";

  /** Returns the fit that the product uses. */
  public static Fit shipped() {
    return Shipped.FIT;
  }

  /**
   * Reads the text form.
   *
   * @throws IllegalArgumentException if a constant is missing, unknown or repeated, a number is not
   *     finite, or the weights do not fit together
   */
  public static Fit parse(String text) {
    Map<Constant, Double> constants = new EnumMap<>(Constant.class);
    List<double[]> units = new ArrayList<>();
    List<double[]> slopes = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] words = line.strip().split(" ", -1);
      double[] values = new double[words.length - 1];
      for (int k = 0; k < values.length; k++) {
        values[k] = Double.parseDouble(words[k + 1]);
        require(Double.isFinite(values[k]), words[0] + " is not finite");
      }
      switch (words[0]) {
        case UNIT -> units.add(values);
        case SLOPE -> slopes.add(values);
        default ->
            require(
                values.length == 1 && constants.put(Constant.valueOf(words[0]), values[0]) == null,
                words[0] + " must have one value");
      }
    }
    for (Constant constant : Constant.values()) {
      require(constants.containsKey(constant), constant + " is missing");
    }
    require(
        !units.isEmpty() && units.stream().allMatch(unit -> unit.length == units.get(0).length),
        "every unit needs the same number of weights");
    require(
        !slopes.isEmpty() && slopes.stream().allMatch(slope -> slope.length == units.size() + 1),
        "every slope needs a weight for each unit, and a bias");
    return new Fit(
        new Tuning(constants.values().stream().mapToDouble(Double::doubleValue).toArray()),
        new Correction(units.toArray(new double[0][]), slopes.toArray(new double[0][])));
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException("in the fitted numbers, " + problem);
    }
  }

  public String format() {
    StringBuilder text = new StringBuilder("# Written by: bin/bench study DispersionFit\n");
    for (Constant constant : Constant.values()) {
      appendLine(text, constant.name(), tuning.get(constant));
    }
    for (double[] unit : correction.units()) {
      appendLine(text, UNIT, unit);
    }
    for (double[] slope : correction.slopes()) {
      appendLine(text, SLOPE, slope);
    }
    return text.toString();
  }

  private static void appendLine(StringBuilder text, String name, double... values) {
    text.append(name);
    for (double value : values) {
      text.append(String.format(Locale.ROOT, " %.4f", value));
    }
    text.append('\n');
  }

  /** Defers reading until the first solve that needs it. */
  private static final class Shipped {
    static final Fit FIT = read();

    private static Fit read() {
      try (InputStream in = Objects.requireNonNull(Fit.class.getResourceAsStream("fit.txt"))) {
        return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    }
  }
}
