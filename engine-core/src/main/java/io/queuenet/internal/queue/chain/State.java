package io.queuenet.internal.queue.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A state of a queue.
 *
 * @param level the customers waiting and in service
 * @param phase of the time to the next arrival
 * @param busy the servers at work, by the size of their batch and their phase; never changed
 */
record State(int level, int waiting, int phase, IntArrayList busy) {
  State withPhase(int next) {
    return new State(level, waiting, next, busy);
  }

  State joinedBy(int customers) {
    return new State(level + customers, waiting + customers, phase, busy);
  }

  /** Adds servers of one kind, each counting for so many customers, or takes them away. */
  State withServers(int kind, int count, int size) {
    if (count == 0) {
      return this;
    }
    IntArrayList changed = busy.clone();
    changed.set(kind, busy.getInt(kind) + count);
    return new State(level + count * size, waiting, phase, changed);
  }

  int busyServers() {
    int sum = 0;
    for (int kind = 0; kind < busy.size(); kind++) {
      sum += busy.getInt(kind);
    }
    return sum;
  }

  @Override
  public int hashCode() {
    // The default collides often for small counts.
    int hash = level * 0x9E3779B1 + phase;
    for (int kind = 0; kind < busy.size(); kind++) {
      hash = hash * 0x9E3779B1 + busy.getInt(kind);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State state
        && level == state.level
        && waiting == state.waiting
        && phase == state.phase
        && busy.equals(state.busy);
  }
}
