package io.queuenet.closed.internal.single;

import java.util.Arrays;

/**
 * Fixed-rate stations, each of which counts {@code weight} times. Idle ones pad the arrays of a
 * large network to whole vectors.
 */
record Nodes(double[] demand, double[] weight) {
  private static final int WIDEST_VECTOR = 8;

  static Nodes empty(int count) {
    int padding = count < 2 * WIDEST_VECTOR ? 0 : Math.floorMod(-count, WIDEST_VECTOR);
    return new Nodes(new double[count + padding], new double[count + padding]);
  }

  /** Returns one node for each station, in the same order. */
  static Nodes of(double[] demand) {
    Nodes nodes = empty(demand.length);
    System.arraycopy(demand, 0, nodes.demand, 0, demand.length);
    Arrays.fill(nodes.weight, 1);
    return nodes;
  }

  int count() {
    return demand.length;
  }
}
