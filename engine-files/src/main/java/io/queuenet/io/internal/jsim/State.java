package io.queuenet.io.internal.jsim;

/**
 * A customer or a task of one class at one node.
 *
 * @param stage one of the constants, or at a fork the number of the set of tasks that it has
 *     started
 */
public record State(int node, int classIndex, int stage) {
  static final int AT = -1;

  /** Made by a source or switched to this class, and about to be routed. */
  static final int LEAVING = -2;

  /** Out of its scope: at a sink, or as a task at its join. */
  static final int END = -3;

  public State(int node, int classIndex) {
    this(node, classIndex, AT);
  }

  State at(int newStage) {
    return new State(node, classIndex, newStage);
  }

  boolean ends() {
    return stage == END;
  }

  boolean isSplit() {
    return stage >= 0;
  }
}
