package io.queuenet.io.internal.xml;

import static java.util.stream.Collectors.toSet;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.text.Units;
import io.queuenet.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What neither format of Java Modelling Tools has a place for. */
public final class JmtLosses {
  private JmtLosses() {}

  /** Returns a list of warnings that the caller may add to. */
  public static List<String> of(FlatNetwork network) {
    List<String> warnings = new ArrayList<>();
    network
        .timeUnit()
        .map(Units::symbol)
        .ifPresent(unit -> warnings.add("JMT has no units; times and rates are in " + unit));
    if (Arrays.stream(network.stations().cost()).anyMatch(cost -> cost != 1)) {
      warnings.add("JMT has no costs; they were left out");
    }
    return warnings;
  }

  public static String thinkingMoved(String station) {
    return "JMT has no think time, so the delay station "
        + Words.quote(station)
        + " was added; a class's response time and customers now include it";
  }

  /** Returns a source of names for added nodes that no station has, even once it is read back. */
  public static UnaryOperator<String> freshNames(FlatNetwork network) {
    Set<String> taken = network.stationNames().stream().map(Words::name).collect(toSet());
    return wanted -> {
      String name = wanted;
      for (int n = 2; taken.contains(name); n++) {
        name = wanted + " " + n;
      }
      return name;
    };
  }
}
