package io.queuenet.qna.internal.twomoment;

/** The forms of the two-moment method. All remove immediate feedback first. */
public enum Variant {
  /** Whitt's 1983 form: hybrid merging, a floor under the service SCV, and the KLB correction. */
  QNA("qna"),
  /** The textbook form: merging by rates alone, no floor and no correction. */
  BASIC("qna-basic"),
  /** The textbook form with every queue's departures as they would be at saturation. */
  HEAVY_TRAFFIC("heavy-traffic"),
  /** {@link #QNA} with Whitt's 1993 mean wait at FCFS stations with several servers. */
  QNA_1993("qna-1993");

  private final String method;

  Variant(String method) {
    this.method = method;
  }

  /** Returns the name that a result carries. */
  public String method() {
    return method;
  }

  boolean isRefined() {
    return this == QNA || this == QNA_1993;
  }
}
