package io.queuenet.internal.queue.model;

import org.jspecify.annotations.Nullable;

/** The order in which a single queue serves its customers. */
public enum Order {
  FCFS("FIFO"),
  LCFS("LIFO"),
  SIRO("RANDOM"),
  LCFS_PR("LIFO-PR", "LCFSPR", "PLCFS"),
  PS("RR"),
  PRIO("PRIORITY", "NP", "HOL"),
  PRIO_PR("PRIORITY-PR", "PR"),
  SEPT("SERT"),
  SPT("SJF"),
  SRPT("SRTF");

  private final String aliases;

  Order(String... aliases) {
    this.aliases = "/" + String.join("/", aliases) + "/";
  }

  /** Returns the order with this upper-case name, or null. */
  static @Nullable Order named(String word) {
    String name = word.replace('_', '-');
    for (Order order : values()) {
      if (order.toString().equals(name) || order.aliases.contains("/" + name + "/")) {
        return order;
      }
    }
    return null;
  }

  /** Tells whether every arrival is served at once, at the expense of those present. */
  public boolean servesAtOnce() {
    return this == PS || this == LCFS_PR;
  }

  public boolean ranksClasses() {
    return this == PRIO || this == PRIO_PR || this == SEPT;
  }

  public boolean ranksSizes() {
    return this == SPT || this == SRPT;
  }

  @Override
  public String toString() {
    return name().replace('_', '-');
  }
}
