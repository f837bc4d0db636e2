package io.queuenet.io.internal.jsim;

import java.util.List;
import java.util.Set;

/**
 * A node's queue section, as it is written.
 *
 * @param capacity infinite if there is none
 * @param fullRules by class, what becomes of one who finds it full
 * @param orders by class, the strategies that place it in the line
 * @param patience by class, the mean time to renege; infinite if it never does
 */
public record Line(
    double capacity, List<String> fullRules, List<Set<String>> orders, List<Double> patience) {
  public static final String DROP = "drop";
  public static final String BLOCK = "BAS blocking";
  public static final String WAIT = "waiting queue";

  boolean isFinite() {
    return Double.isFinite(capacity);
  }
}
