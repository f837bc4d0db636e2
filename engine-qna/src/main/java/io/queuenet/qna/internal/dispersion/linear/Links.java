package io.queuenet.qna.internal.dispersion.linear;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A graph that can gain links. A link has two <em>slots</em>, one for each direction: slot {@code
 * s} runs against slot {@code s ^ 1}, and both belong to link {@code s >> 1}.
 */
final class Links {
  static final int NONE = -1;

  private final Long2IntOpenHashMap upwardSlots;
  private final int[] first;
  private final int[] degree;
  private final BitSet used = new BitSet();
  private int[] target;
  private int[] next;
  private int slots;

  Links(int nodes, int expectedLinks) {
    upwardSlots = new Long2IntOpenHashMap(expectedLinks);
    upwardSlots.defaultReturnValue(NONE);
    first = new int[nodes];
    Arrays.fill(first, NONE);
    degree = new int[nodes];
    target = new int[2 * expectedLinks + 2];
    next = new int[target.length];
  }

  /** Returns the slot from one node to another, or {@link #NONE} if they are not linked. */
  int find(int from, int to) {
    int upward = upwardSlots.get(key(from, to));
    return upward == NONE || from < to ? upward : upward ^ 1;
  }

  /** Returns the slot from one node to another, linking them if need be. */
  int join(int from, int to) {
    int found = find(from, to);
    if (found != NONE) {
      return found;
    }
    if (slots == target.length) {
      target = Arrays.copyOf(target, 2 * (slots - slots / 4));
      next = Arrays.copyOf(next, target.length);
    }
    int slot = slots;
    append(from, to);
    append(to, from);
    upwardSlots.put(key(from, to), from < to ? slot : slot ^ 1);
    return slot;
  }

  private void append(int from, int to) {
    target[slots] = to;
    next[slots] = first[from];
    first[from] = slots++;
    degree[from]++;
  }

  private static long key(int one, int other) {
    return ((long) Math.min(one, other) << 32) | Math.max(one, other);
  }

  /** Notes that something may flow along a slot. */
  void use(int slot) {
    used.set(slot);
  }

  boolean isUsed(int slot) {
    return used.get(slot);
  }

  /** Lowers a node's degree when a neighbour is removed. The slot stays in its list. */
  void loseNeighbour(int node) {
    degree[node]--;
  }

  int degree(int node) {
    return degree[node];
  }

  /** Returns the first slot out of a node, or {@link #NONE}. */
  int first(int node) {
    return first[node];
  }

  /** Returns the next slot out of the same node, or {@link #NONE}. */
  int next(int slot) {
    return next[slot];
  }

  int target(int slot) {
    return target[slot];
  }

  /** Returns the node that each slot leads to. */
  int[] targets() {
    return Arrays.copyOf(target, slots);
  }
}
