package io.queuenet.internal.traffic;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The symbolic half of a sparse elimination, which depends only on where the moves are. Nodes are
 * eliminated in groups. A group's <em>front</em> is its own nodes and then its boundary: the later
 * nodes that it touches, directly or through nodes already eliminated.
 */
final class EliminationPlan {
  /** By group, the nodes of its front. */
  final int[][] fronts;

  /** By group, the first of those whose remainders it inherits, or -1. */
  final int[] firstChild;

  final int[] nextSibling;

  /** Group g is the first to need the moves {@code moves[moveStart[g] .. moveStart[g + 1])}. */
  final int[] moveStart;

  final int[] moves;
  final int[] moveSources;
  private final int[] groupStart;
  private int widest;
  private double multiplications;
  private long entries;

  private EliminationPlan(int[] groupStart, int moveCount) {
    this.groupStart = groupStart;
    int groups = groupStart.length - 1;
    fronts = new int[groups][];
    firstChild = new int[groups];
    Arrays.fill(firstChild, -1);
    nextSibling = new int[groups];
    moveStart = new int[groups + 1];
    moves = new int[moveCount];
    moveSources = new int[moveCount];
  }

  /** Returns null if the elimination would take more multiplications than the budget. */
  static @Nullable EliminationPlan of(Transitions block, double budget) {
    Graph graph = Graph.of(block);
    Dissection.Order order = Dissection.of(graph, budget);
    if (order == null) {
      return null;
    }
    EliminationPlan plan = new EliminationPlan(order.groupStart(), Matrices.entries(block));
    int[] groupOf = new int[block.size()];
    for (int group = 0; group < plan.fronts.length; group++) {
      for (int place = plan.groupStart[group]; place < plan.groupStart[group + 1]; place++) {
        groupOf[order.nodes()[place]] = group;
      }
    }
    if (!plan.findFronts(graph, order.nodes(), groupOf, budget)) {
      return null;
    }
    plan.assignMoves(block, groupOf);
    return plan;
  }

  /** Returns how many nodes a group eliminates; they lead its front. */
  int pivots(int group) {
    return groupStart[group + 1] - groupStart[group];
  }

  /** Returns the size of the largest front. */
  int widest() {
    return widest;
  }

  /** Returns the bytes that both factors take. */
  long factorBytes() {
    return entries * Double.BYTES;
  }

  /** Returns the bytes that the largest front and the remainders that feed it take, at a guess. */
  long workspaceBytes() {
    return 2L * widest * widest * Double.BYTES;
  }

  private boolean findFronts(Graph graph, int[] nodes, int[] groupOf, double budget) {
    int[] front = new int[nodes.length];
    int[] lastGroup = new int[nodes.length];
    Arrays.fill(lastGroup, -1);
    for (int group = 0; group < fronts.length && multiplications <= budget; group++) {
      Execution.checkInterrupt();
      int pivots = pivots(group);
      System.arraycopy(nodes, groupStart[group], front, 0, pivots);
      int width = pivots;
      for (int pivot = 0; pivot < pivots; pivot++) {
        int first = graph.start()[front[pivot]];
        int end = graph.start()[front[pivot] + 1];
        width = addLater(graph.neighbour(), first, end, group, groupOf, lastGroup, front, width);
      }
      for (int child = firstChild[group]; child >= 0; child = nextSibling[child]) {
        int[] other = fronts[child];
        width =
            addLater(other, pivots(child), other.length, group, groupOf, lastGroup, front, width);
      }
      fronts[group] = Arrays.copyOf(front, width);
      adopt(group, groupOf);
      double boundary = width - pivots;
      widest = Math.max(widest, width);
      entries += (long) pivots * (2L * width - pivots);
      multiplications += pivots * (width * boundary + pivots / 3.0 * pivots);
    }
    return multiplications <= budget;
  }

  private static int addLater(
      int[] nodes,
      int first,
      int end,
      int group,
      int[] groupOf,
      int[] lastGroup,
      int[] front,
      int width) {
    int count = width;
    for (int index = first; index < end; index++) {
      int node = nodes[index];
      if (groupOf[node] > group && lastGroup[node] != group) {
        lastGroup[node] = group;
        front[count++] = node;
      }
    }
    return count;
  }

  /** Makes a group the child of the first group on its boundary. */
  private void adopt(int group, int[] groupOf) {
    int[] front = fronts[group];
    int parent = fronts.length;
    for (int index = pivots(group); index < front.length; index++) {
      parent = Math.min(parent, groupOf[front[index]]);
    }
    if (parent < fronts.length) {
      nextSibling[group] = firstChild[parent];
      firstChild[parent] = group;
    }
  }

  private void assignMoves(Transitions block, int[] groupOf) {
    int[] start = block.start();
    int[] target = block.target();
    for (int node = 0; node < block.size(); node++) {
      for (int move = start[node]; move < start[node + 1]; move++) {
        moveStart[Math.min(groupOf[node], groupOf[target[move]]) + 1]++;
      }
    }
    for (int group = 0; group < fronts.length; group++) {
      moveStart[group + 1] += moveStart[group];
    }
    int[] next = moveStart.clone();
    for (int node = 0; node < block.size(); node++) {
      for (int move = start[node]; move < start[node + 1]; move++) {
        int slot = next[Math.min(groupOf[node], groupOf[target[move]])]++;
        moves[slot] = move;
        moveSources[slot] = node;
      }
    }
  }
}
