package io.queuenet.cli.internal.option;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.planner.Setting;
import io.queuenet.planner.Sweep;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code --vary} argument: a path, and {@code a,b,c}, {@code a..b} or {@code a..b:step}. */
public final class Variation {
  private static final Pattern RANGE = Pattern.compile("([^,:]+?)\\.\\.([^,:]+)(?::([^,:]+))?");

  private Variation() {}

  public static void addTo(Sweep sweep, String text, FlatNetwork network) {
    Assignment variation = Assignment.parse("--vary", text);
    Matcher range = RANGE.matcher(variation.value());
    if (Parameter.parse(network, variation.path()).isChoice()) {
      sweep.vary(Setting.choice(variation.path()), List.of(variation.value().split(",", -1)));
    } else if (range.matches()) {
      String step = range.group(3);
      sweep.varyRange(
          variation.path(),
          variation.read(range.group(1), network),
          variation.read(range.group(2), network),
          step == null
              ? variation.read(unitStep(range.group(2)), network)
              : variation.read(step, network));
    } else {
      sweep.vary(
          variation.path(),
          Arrays.stream(variation.value().split(",", -1))
              .mapToDouble(value -> variation.read(value, network))
              .toArray());
    }
  }

  /** Returns 1 in the unit of a range's end, so that {@code 1ms..5ms} has five values. */
  private static String unitStep(String end) {
    return end.strip().replaceFirst("^[-+]?[0-9.]+([eE][-+]?[0-9]+)?", "1");
  }
}
