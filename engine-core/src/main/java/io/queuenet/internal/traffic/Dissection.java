package io.queuenet.internal.traffic;

import io.queuenet.internal.Execution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * George's nested dissection, a fill-reducing order. A region is cut along one level of a breadth
 * first search from its far end; the cut is eliminated after the two sides, which are cut in turn.
 * On a grid of n nodes this leaves O(n log n) entries and O(n√n) work.
 */
final class Dissection {
  private static final int LARGEST_LEAF = 8;
  private static final int LARGEST_SEARCHED_ONCE = 500;
  private static final int PLACED = Integer.MAX_VALUE;

  /** Searching one node takes about as long as this many steps of dense elimination. */
  private static final int COST_OF_A_VISIT = 10;

  private final int[] start;
  private final int[] neighbour;
  private final int[] order;
  private final BitSet groupStarts = new BitSet();

  /** The last search that reached each node. Cuts are {@link #PLACED}, which walls regions in. */
  private final int[] mark;

  private final int[] queue;
  private final IntArrayList levelEnds = new IntArrayList();
  private final IntArrayList regions = new IntArrayList();
  private int search;
  private double cost;

  /**
   * An elimination order.
   *
   * @param groupStart the places where the groups of nodes that are eliminated together begin, and
   *     then the size
   */
  record Order(int[] nodes, int[] groupStart) {}

  private Dissection(Graph graph) {
    start = graph.start();
    neighbour = graph.neighbour();
    order = new int[graph.size()];
    mark = new int[graph.size()];
    queue = new int[graph.size()];
  }

  /** Returns null as soon as the elimination is sure to take more multiplications than allowed. */
  static @Nullable Order of(Graph graph, double budget) {
    Dissection dissection = new Dissection(graph);
    dissection.addRegion(0, dissection.placeHubs());
    IntArrayList regions = dissection.regions;
    while (!regions.isEmpty() && dissection.cost <= budget) {
      int end = regions.popInt();
      dissection.cut(regions.popInt(), end);
    }
    dissection.groupStarts.set(graph.size());
    return dissection.cost <= budget
        ? new Order(dissection.order, dissection.groupStarts.stream().toArray())
        : null;
  }

  /** Puts last the nodes with so many neighbours that they would spoil every search. */
  private int placeHubs() {
    double most = Math.max(32, 2 * Math.sqrt(order.length));
    int ordinary = 0;
    int hubs = order.length;
    for (int node = 0; node < order.length; node++) {
      order[start[node + 1] - start[node] > most ? --hubs : ordinary++] = node;
    }
    addGroup(hubs, order.length);
    return ordinary;
  }

  private void addRegion(int first, int end) {
    if (end - first > LARGEST_LEAF) {
      regions.add(first);
      regions.add(end);
    } else {
      addGroup(first, end);
    }
  }

  private void addGroup(int first, int end) {
    groupStarts.set(first);
    for (int place = first; place < end; place++) {
      mark[order[place]] = PLACED;
    }
    double size = end - first;
    cost += size * size * size / 3;
  }

  private void cut(int first, int end) {
    Execution.checkInterrupt();
    cost += (double) COST_OF_A_VISIT * (end - first);
    search++;
    int reached = spread(order[first], first);
    if (reached < end) {
      separate(first, reached, end);
      return;
    }
    // A region starts at an end of its parent's cut, which is far enough out unless it is large.
    if (end - first > LARGEST_SEARCHED_ONCE || levelEnds.size() < 3) {
      search++;
      spread(queue[end - 1], first);
    }
    int level = narrowestLevel(first, end);

    if (level < 0) {
      addGroup(first, end);
    } else {
      split(first, levelEnds.getInt(level - 1), levelEnds.getInt(level), end);
    }
  }

  /** Searches from a root, queueing from the given place on, and returns where the queue ends. */
  private int spread(int root, int first) {
    levelEnds.clear();
    int current = search;
    int tail = first;
    queue[tail++] = root;
    mark[root] = current;
    for (int head = first; head < tail; ) {
      int levelEnd = tail;
      levelEnds.add(levelEnd);
      for (; head < levelEnd; head++) {
        int node = queue[head];
        for (int entry = start[node], last = start[node + 1]; entry < last; entry++) {
          int other = neighbour[entry];
          if (mark[other] < current) {
            mark[other] = current;
            queue[tail++] = other;
          }
        }
      }
    }
    return tail;
  }

  /** Makes a region of each connected piece, the first of which is already queued. */
  private void separate(int first, int reached, int end) {
    IntArrayList ends = IntArrayList.of(reached);
    for (int place = first; place < end; place++) {
      if (mark[order[place]] < search) {
        ends.add(spread(order[place], ends.topInt()));
      }
    }
    System.arraycopy(queue, first, order, first, end - first);
    for (int piece = 0; piece < ends.size(); piece++) {
      addRegion(piece == 0 ? first : ends.getInt(piece - 1), ends.getInt(piece));
    }
  }

  /**
   * Returns the level that is smallest for the pairs of nodes that it parts, or -1 if no level
   * parts any. Chipping off a few nodes at a time would take quadratic time, so a level must leave
   * an eighth on each side, or else be the middle one.
   */
  private int narrowestLevel(int first, int end) {
    int best = -1;
    double bestScore = 0;
    int middle = -1;
    for (int level = 1; level < levelEnds.size() - 1; level++) {
      int before = levelEnds.getInt(level - 1) - first;
      int after = end - levelEnds.getInt(level);
      double score = (double) before * after / (end - first - before - after);
      if (score > bestScore && Math.min(before, after) >= (end - first) / 8) {
        bestScore = score;
        best = level;
      }
      middle = before <= (end - first) / 2 ? level : middle;
    }
    return best < 0 ? middle : best;
  }

  /** Cuts at the nodes of a level that touch the next one; its other nodes join the near side. */
  private void split(int first, int from, int to, int end) {
    search++;
    for (int place = to; place < end; place++) {
      mark[queue[place]] = search;
    }
    for (int place = first; place < from; place++) {
      order[place] = queue[first + from - 1 - place];
    }
    int nearEnd = from;
    int cutStart = end;
    for (int place = from; place < to; place++) {
      order[touchesMarked(queue[place]) ? --cutStart : nearEnd++] = queue[place];
    }
    System.arraycopy(queue, to, order, nearEnd, end - to);
    addGroup(cutStart, end);
    addRegion(first, nearEnd);
    addRegion(nearEnd, cutStart);
  }

  private boolean touchesMarked(int node) {
    for (int entry = start[node]; entry < start[node + 1]; entry++) {
      if (mark[neighbour[entry]] == search) {
        return true;
      }
    }
    return false;
  }
}
