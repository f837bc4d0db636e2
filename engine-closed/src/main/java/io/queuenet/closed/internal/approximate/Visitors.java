package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.demand.DemandTable;
import java.util.Arrays;

/** A table's entries ordered by queue, and an index for each pair of entries at one queue. */
final class Visitors {
  private final int[] first;
  private final int[] entry;
  private final int[] chain;
  private final int[] place;
  private final int[] firstPair;

  Visitors(DemandTable table) {
    int[] count = counts(table);
    this.first = new int[count.length + 1];
    for (int queue = 0; queue < count.length; queue++) {
      first[queue + 1] = first[queue] + count[queue];
    }
    this.entry = new int[table.entries()];
    this.chain = new int[table.entries()];
    this.place = new int[table.entries()];
    this.firstPair = new int[table.entries() + 1];
    int[] next = Arrays.copyOf(first, count.length);
    for (int row = 0; row < table.chains(); row++) {
      for (int own = table.start()[row]; own < table.start()[row + 1]; own++) {
        int at = next[table.queue()[own]]++;
        entry[at] = own;
        chain[at] = row;
        place[own] = at;
        firstPair[own + 1] = firstPair[own] + count[table.queue()[own]];
      }
    }
  }

  private static int[] counts(DemandTable table) {
    int[] count = new int[table.queues().length];
    for (int queue : table.queue()) {
      count[queue]++;
    }
    return count;
  }

  /** Counts the pairs without indexing them. */
  static double pairs(DemandTable table) {
    double pairs = 0;
    for (int count : counts(table)) {
      pairs += (double) count * count;
    }
    return pairs;
  }

  int entries() {
    return entry.length;
  }

  int pairs() {
    return firstPair[entry.length];
  }

  /** Returns the first place of a queue; its last is just before the next queue's first. */
  int first(int queue) {
    return first[queue];
  }

  int entry(int place) {
    return entry[place];
  }

  int chain(int place) {
    return chain[place];
  }

  int place(int entry) {
    return place[entry];
  }

  /** Returns the index of an entry paired with the one at some place of the same queue. */
  int pair(int entry, int queue, int place) {
    return firstPair[entry] + place - first[queue];
  }
}
