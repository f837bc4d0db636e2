package io.queuenet.io.internal.xml;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.text.Units;
import io.queuenet.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

  /** Returns a name for an added node that no station has. */
  public static String freshName(FlatNetwork network, String wanted) {
    String name = wanted;
    for (int n = 2; network.stations().names().find(name) >= 0; n++) {
      name = wanted + " " + n;
    }
    return name;
  }
}
