package io.queuenet.internal.traffic;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import java.util.Arrays;

/**
 * The strongly connected components of a matrix, in topological order, by Pearce's form of Tarjan's
 * search with an explicit stack. Within a component the nodes are in reverse postorder, so that
 * most moves lead forwards and a long path is crossed in one Gauss–Seidel sweep.
 *
 * @param order the nodes, component by component
 * @param position each node's place in {@code order}
 * @param end at the first place of each component, the place after its last
 */
public record Components(int[] order, int[] position, int[] end) {
  private static final int FINISHED = Integer.MAX_VALUE;
  private static final int NODES_BETWEEN_CHECKS = 1 << 14;

  public static Components of(Transitions matrix) {
    Search search = new Search(matrix);
    // From the last node down, so that nodes which are already in order keep it.
    for (int root = matrix.size() - 1; root >= 0; root--) {
      if (search.low[root] == 0) {
        search.from(root);
      }
    }
    int[] position = search.low;
    for (int place = 0; place < position.length; place++) {
      position[search.order[place]] = place;
    }
    return new Components(search.order, position, search.end);
  }

  private static final class Search {
    private final int[] start;
    private final int[] target;

    /** 0 before a node is seen; then the earliest visit number that it is known to reach. */
    private final int[] low;

    /** Filled from the back; its front holds the nodes that wait for their component's root. */
    private final int[] order;

    private final int[] end;

    /** Three entries a level: the node, its next move and its visit number. */
    private int[] path = new int[48];

    private int visits;
    private int waiting;
    private int placed;

    Search(Transitions matrix) {
      start = matrix.start();
      target = matrix.target();
      placed = matrix.size();
      low = new int[placed];
      order = new int[placed];
      end = new int[placed];
    }

    void from(int root) {
      int depth = 0;
      int node = root;
      int move = start[node];
      int number = visit(node);
      while (true) {
        int least = low[node];
        int last = start[node + 1];
        for (int seen; move < last && (seen = low[target[move]]) != 0; move++) {
          least = Math.min(least, seen);
        }
        low[node] = least;
        if (move < last) {
          push(depth, node, move, number);
          depth += 3;
          node = target[move];
          move = start[node];
          number = visit(node);
          continue;
        }
        finish(node, number);
        if (depth == 0) {
          return;
        }
        depth -= 3;
        node = path[depth];
        move = path[depth + 1];
        number = path[depth + 2];
      }
    }

    private int visit(int node) {
      if (++visits % NODES_BETWEEN_CHECKS == 0) {
        Execution.checkInterrupt();
      }
      low[node] = visits;
      return visits;
    }

    private void push(int depth, int node, int move, int number) {
      if (depth == path.length) {
        path = Arrays.copyOf(path, (int) Math.min(8L * depth, 3L * low.length));
      }
      path[depth] = node;
      path[depth + 1] = move;
      path[depth + 2] = number;
    }

    private void finish(int node, int number) {
      order[waiting++] = node;
      if (low[node] < number) {
        return;
      }
      int first = waiting;
      while (first > 0 && low[order[first - 1]] >= number) {
        low[order[--first]] = FINISHED;
      }
      for (int left = first, right = waiting - 1; left < right; left++, right--) {
        int swapped = order[left];
        order[left] = order[right];
        order[right] = swapped;
      }
      int size = waiting - first;
      if (size == 1) {
        order[placed - 1] = node;
      } else {
        System.arraycopy(order, first, order, placed - size, size);
      }
      end[placed - size] = placed;
      placed -= size;
      waiting = first;
    }
  }
}
