package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import java.util.Arrays;

/**
 * The neighbours of each node of a block, whichever way the moves between them go.
 *
 * @param start node i's neighbours are at {@code start[i] .. start[i + 1]}, each once
 */
record Graph(int[] start, int[] neighbour) {
  static Graph of(Transitions block) {
    int size = block.size();
    int[] target = block.target();
    int[] start = new int[size + 1];
    for (int move = 0; move < Matrices.entries(block); move++) {
      start[target[move] + 1]++;
    }
    for (int node = 0; node < size; node++) {
      start[node + 1] += start[node] + block.start()[node + 1] - block.start()[node];
    }
    int[] neighbour = new int[start[size]];
    int[] next = start.clone();
    for (int node = 0; node < size; node++) {
      for (int move = block.start()[node]; move < block.start()[node + 1]; move++) {
        neighbour[next[node]++] = target[move];
        neighbour[next[target[move]]++] = node;
      }
    }
    dropRepeats(start, neighbour, next);
    return new Graph(start, neighbour);
  }

  private static void dropRepeats(int[] start, int[] neighbour, int[] lastSeenBy) {
    Arrays.fill(lastSeenBy, -1);
    int count = 0;
    int entry = 0;
    for (int node = 0; node < start.length - 1; node++) {
      for (int end = start[node + 1]; entry < end; entry++) {
        int other = neighbour[entry];
        if (lastSeenBy[other] != node) {
          lastSeenBy[other] = node;
          neighbour[count++] = other;
        }
      }
      start[node + 1] = count;
    }
  }

  int size() {
    return start.length - 1;
  }
}
