package io.queuenet.io.internal.xml;

import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.text.Units;
import io.queuenet.io.internal.text.Words;
import java.util.ArrayList;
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
    return warnings;
  }

  public static String thinkingMoved(String station) {
    return "JMT has no think time, so the delay station "
        + Words.quote(station)
        + " was added; a class's response time and customers now include it";
  }

  /** Returns a class's priority as JMT has it, where the larger goes first; 0 if none counts. */
  public static int priority(FlatNetwork network, int classIndex) {
    if (!network.uses(Feature.PRIORITY) && !network.uses(Feature.PRIORITY_PR)) {
      return 0;
    }
    int own = network.classes().get(classIndex).priority();
    return (int)
        network.classes().stream()
            .mapToInt(FlatClass::priority)
            .filter(other -> other > own)
            .distinct()
            .count();
  }
}
