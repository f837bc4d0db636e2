package io.queuenet.model;

import java.util.List;

/**
 * A cause for doubt, in a form that a program can act on. Whatever has {@code warnings()} has the
 * same ones, in the same order, as {@code codedWarnings()}. Instances are immutable, and equal if
 * their parts are.
 */
public interface Warning {
  /**
   * Returns the kind of doubt, such as {@code low-accuracy}. A code keeps its meaning for ever;
   * later releases may add others. The manual's page on warnings lists them.
   */
  String code();

  /** Returns the warning in words, which may change from one release to the next. */
  String text();

  /**
   * Returns the names of all the stations concerned, even where the text lists only the first few.
   * It is empty if the warning is about no station in particular.
   */
  List<String> stations();
}
