package io.queuenet.closed.internal.demand;

import io.queuenet.internal.numeric.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the groups of chains that are joined by shared queues. */
final class Partition {
  private Partition() {}

  static List<DemandTable> parts(DemandTable table) {
    UnionFind chains = new UnionFind(table.chains());
    int[] firstVisitor = new int[table.queues().length];
    Arrays.fill(firstVisitor, -1);
    for (int row = 0; row < table.chains(); row++) {
      for (int entry = table.start()[row]; entry < table.start()[row + 1]; entry++) {
        int queue = table.queue()[entry];
        firstVisitor[queue] = firstVisitor[queue] < 0 ? row : firstVisitor[queue];
        chains.join(firstVisitor[queue], row);
      }
    }
    int[][] groups = chains.sets();
    if (groups.length == 1) {
      return List.of(table);
    }
    int[] renumbered = new int[table.queues().length];
    Arrays.fill(renumbered, -1);
    return Arrays.stream(groups).map(rows -> extract(table, rows, renumbered)).toList();
  }

  private static DemandTable extract(DemandTable table, int[] rows, int[] renumbered) {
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
