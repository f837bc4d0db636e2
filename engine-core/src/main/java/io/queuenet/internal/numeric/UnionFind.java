package io.queuenet.internal.numeric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Disjoint sets of the numbers below a size, with path halving. Each starts alone. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int size) {
    parent = new int[size];
    for (int member = 0; member < size; member++) {
      parent[member] = member;
    }
  }

  public void join(int member, int other) {
    parent[root(other)] = root(member);
  }

  /** Returns the sets, each ascending, in the order of their least members. */
  public int[][] sets() {
    List<IntArrayList> sets = new ArrayList<>();
    IntArrayList[] byRoot = new IntArrayList[parent.length];
    for (int member = 0; member < parent.length; member++) {
      int root = root(member);
      if (byRoot[root] == null) {
        byRoot[root] = new IntArrayList();
        sets.add(byRoot[root]);
      }
      byRoot[root].add(member);
    }
    int[][] members = new int[sets.size()][];
    for (int set = 0; set < members.length; set++) {
      members[set] = sets.get(set).toIntArray();
    }
    return members;
  }

  private int root(int member) {
    int node = member;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
