package io.queuenet.closed.internal.demand;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the groups of chains that are joined by shared queues. */
final class Partition {
  private final DemandTable table;
  private final int[] parent;

  Partition(DemandTable table) {
    this.table = table;
    this.parent = new int[table.chains()];
  }

  List<DemandTable> parts() {
    if (join() == 1) {
      return List.of(table);
    }
    IntArrayList[] members = new IntArrayList[parent.length];
    for (int row = 0; row < parent.length; row++) {
      int root = root(row);
      if (members[root] == null) {
        members[root] = new IntArrayList();
      }
      members[root].add(row);
    }
    int[] renumbered = new int[table.queues().length];
    Arrays.fill(renumbered, -1);
    List<DemandTable> parts = new ArrayList<>();
    for (IntArrayList rows : members) {
      if (rows != null) {
        parts.add(extract(rows.toIntArray(), renumbered));
      }
    }
    return parts;
  }

  /** Joins every chain to the first visitor of each of its queues; returns the number of groups. */
  private int join() {
    int[] firstVisitor = new int[table.queues().length];
    Arrays.fill(firstVisitor, -1);
    int groups = parent.length;
    for (int row = 0; row < parent.length; row++) {
      parent[row] = row;
      for (int entry = table.start()[row]; entry < table.start()[row + 1]; entry++) {
        int queue = table.queue()[entry];
        if (firstVisitor[queue] < 0) {
          firstVisitor[queue] = row;
        } else if (root(firstVisitor[queue]) != root(row)) {
          parent[root(row)] = root(firstVisitor[queue]);
          groups--;
        }
      }
    }
    return groups;
  }

  private int root(int row) {
    int node = row;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }

  private DemandTable extract(int[] rows, int[] renumbered) {
    int[] chain = new int[rows.length];
    int[] population = new int[rows.length];
    double[] thinkTime = new double[rows.length];
    int[] start = new int[rows.length + 1];
    for (int k = 0; k < rows.length; k++) {
      chain[k] = table.chain()[rows[k]];
      population[k] = table.population()[rows[k]];
      thinkTime[k] = table.thinkTime()[rows[k]];
      start[k + 1] = start[k] + table.start()[rows[k] + 1] - table.start()[rows[k]];
    }
    int[] queue = new int[start[rows.length]];
    double[] demand = new double[queue.length];
    List<Queue> queues = new ArrayList<>();
    int next = 0;
    for (int row : rows) {
      for (int entry = table.start()[row]; entry < table.start()[row + 1]; entry++) {
        int old = table.queue()[entry];
        if (renumbered[old] < 0) {
          renumbered[old] = queues.size();
          queues.add(table.queues()[old]);
        }
        queue[next] = renumbered[old];
        demand[next++] = table.demand()[entry];
      }
    }
    return new DemandTable(
        chain, population, thinkTime, start, queue, demand, queues.toArray(new Queue[0]));
  }
}
