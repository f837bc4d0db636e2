package io.queuenet.model;

/** What becomes of a customer who finds a station at its capacity. */
public enum WhenFull {
  /** It is lost. */
  DROP("drop"),
  /**
   * It stays on the server where it has finished until a place frees, first blocked first in. One
   * who comes from outside, or from thinking, is lost.
   */
  BLOCK("block"),
  /** It joins the line all the same, so the capacity holds back only other classes. */
  WAIT("wait");

  private final String key;

  WhenFull(String key) {
    this.key = key;
  }

  /** Returns the name used in model files. */
  @Override
  public String toString() {
    return key;
  }
}
