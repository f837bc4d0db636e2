package io.queuenet.model;

/** The order in which a station serves its customers. */
public enum Discipline {
  /** First come, first served. */
  FCFS("fcfs"),
  /** Processor sharing: all present share the servers equally, none using more than one. */
  PS("ps"),
  /** Last come, first served; a preempted customer resumes where it stopped. */
  LCFS_PR("lcfs-pr"),
  /**
   * The smallest {@linkplain ClassBuilder#priority priority} first, and in order within a level.
   */
  PRIORITY("priority"),
  /**
   * As {@link #PRIORITY}, but an arrival preempts the latest started of the lowest priority below
   * its own, who later resumes at the head of its level.
   */
  PRIORITY_PR("priority-pr");

  private final String key;

  Discipline(String key) {
    this.key = key;
  }

  /** Returns the name used in model files. */
  @Override
  public String toString() {
    return key;
  }
}
