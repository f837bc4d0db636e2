package io.queuenet.internal.traffic;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import java.util.Arrays;

/**
 * A partition of a block's nodes into groups, and the smaller block of the flows between groups.
 *
 * @param group by node
 * @param coarse its entries are flows, not probabilities; {@link #weigh} rewrites them
 * @param coarseMove for each move of the block, the coarse one that it is part of, or -1
 */
record Aggregates(int[] group, Transitions coarse, int[] coarseMove) {
  /** Groups are merged until the moves between them are this many times fewer. */
  private static final int SHRINKAGE = 4;

  /** A move is worth merging along if it has this share of the flow of its row's strongest. */
  private static final double STRONG = 0.3;

  /** A group that sends out less of its flow than this drifts as one, and must stay visible. */
  private static final double LEAKY = 0.3;

  /** Groups of this mean size arise only in meshes. */
  static final int LARGE_GROUP = 16;

  private static final int REFINEMENTS = 3;

  /** Returns the partition with one group. */
  static Aggregates single(Transitions block) {
    Transitions node = new Transitions(new int[2], new int[0], new double[0], new double[1]);
    return new Aggregates(new int[block.size()], node, new int[0]);
  }

  /**
   * Groups nodes along their strongest flows, pair by pair. On a grid the groups stay small. On a
   * random mesh pairing saves few moves, so it goes on until a group is much of a cluster.
   */
  static Aggregates of(Transitions block, double[] estimate) {
    int[] group = new int[block.size()];
    Arrays.setAll(group, node -> node);
    double[] volume = Matrices.pivots(block);
    double[] weight = estimate;
    for (int node = 0; node < volume.length; node++) {
      volume[node] *= estimate[node];
    }
    Transitions current = block;
    boolean shrinking = true;
    while (shrinking && Matrices.entries(current) > Matrices.entries(block) / SHRINKAGE) {
      Execution.checkInterrupt();
      int[] pair = new int[current.size()];
      int pairs = pairUp(current, weight, volume, pair);
      shrinking = pairs < 0.8 * current.size();
      double[] merged = new double[pairs];
      for (int node = 0; node < pair.length; node++) {
        merged[pair[node]] += volume[node];
      }
      volume = merged;
      for (int node = 0; node < group.length; node++) {
        group[node] = pair[group[node]];
      }
      current = contract(current, weight, pair, pairs).coarse;
      weight = new double[pairs];
      Arrays.fill(weight, 1);
    }
    if (current.size() < block.size() / LARGE_GROUP) {
      for (int pass = 0; pass < REFINEMENTS; pass++) {
        refine(block, group, current.size());
      }
    }
    return contract(block, estimate, group, renumber(group, current.size()));
  }

  /**
   * Moves each node to the group that takes most of its flow. Pairing is blind to bridges, and a
   * group that reaches across one would hide how weakly two clusters are joined.
   */
  private static void refine(Transitions block, int[] group, int groups) {
    int[] start = block.start();
    int[] target = block.target();
    double[] flow = new double[groups];
    for (int node = 0; node < group.length; node++) {
      int best = group[node];
      for (int move = start[node]; move < start[node + 1]; move++) {
        int other = group[target[move]];
        flow[other] += block.probability()[move];
        best = flow[other] > flow[best] ? other : best;
      }
      for (int move = start[node]; move < start[node + 1]; move++) {
        flow[group[target[move]]] = 0;
      }
      group[node] = best;
    }
  }

  /** Closes the gaps that emptied groups leave, and returns how many groups there are. */
  private static int renumber(int[] group, int groups) {
    int[] number = new int[groups];
    int count = 0;
    for (int node = 0; node < group.length; node++) {
      if (number[group[node]] == 0) {
        number[group[node]] = ++count;
      }
      group[node] = number[group[node]] - 1;
    }
    return count;
  }

  private static int pairUp(Transitions block, double[] weight, double[] volume, int[] pair) {
    int[] start = block.start();
    int[] target = block.target();
    double[] probability = block.probability();
    Arrays.fill(pair, -1);
    int pairs = 0;
    for (int node = 0; node < pair.length; node++) {
      if (pair[node] >= 0) {
        continue;
      }
      int strongest = -1;
      int free = -1;
      double sum = 0;
      for (int move = start[node]; move < start[node + 1]; move++) {
        sum += probability[move];
        if (strongest < 0 || probability[move] > probability[strongest]) {
          strongest = move;
        }
        if (pair[target[move]] < 0 && (free < 0 || probability[move] > probability[free])) {
          free = move;
        }
      }
      if (strongest < 0 || sum * weight[node] < LEAKY * volume[node]) {
        pair[node] = pairs++;
      } else if (free >= 0 && probability[free] >= STRONG * probability[strongest]) {
        pair[target[free]] = pairs;
        pair[node] = pairs++;
      } else {
        pair[node] = pair[target[strongest]];
      }
    }
    return pairs;
  }

  private static Aggregates contract(Transitions block, double[] weight, int[] group, int groups) {
    int[] firstMember = new int[groups];
    Arrays.fill(firstMember, -1);
    int[] nextMember = new int[group.length];
    for (int node = group.length - 1; node >= 0; node--) {
      nextMember[node] = firstMember[group[node]];
      firstMember[group[node]] = node;
    }
    int[] coarseMove = new int[Matrices.entries(block)];
    RowBuilder rows = new RowBuilder(groups, coarseMove.length);
    for (int first : firstMember) {
      double exit = 0;
      for (int node = first; node >= 0; node = nextMember[node]) {
        exit += weight[node] * block.exit()[node];
        for (int move = block.start()[node]; move < block.start()[node + 1]; move++) {
          coarseMove[move] =
              rows.add(group[block.target()[move]], weight[node] * block.probability()[move]);
        }
      }
      rows.endRow(exit);
    }
    return new Aggregates(group, rows.build(), coarseMove);
  }

  /** Sets the coarse block to the flows of an estimate, and returns the summed right-hand side. */
  double[] weigh(Transitions block, double[] estimate, double[] arrivals) {
    double[] flow = coarse.probability();
    Arrays.fill(flow, 0, Matrices.entries(coarse), 0);
    if (coarse.size() > 1) {
      int[] start = block.start();
      double[] probability = block.probability();
      for (int node = 0; node < group.length; node++) {
        for (int move = start[node], end = start[node + 1]; move < end; move++) {
          if (coarseMove[move] >= 0) {
            flow[coarseMove[move]] += estimate[node] * probability[move];
          }
        }
      }
    }
    double[] sums = new double[coarse.size()];
    double[] lost = new double[coarse.size()];
    Arrays.fill(coarse.exit(), 0);
    for (int node = 0; node < group.length; node++) {
      if (block.exit()[node] != 0) {
        add(coarse.exit(), lost, group[node], estimate[node] * block.exit()[node]);
      }
    }
    Arrays.fill(lost, 0);
    for (int node = 0; node < group.length; node++) {
      if (arrivals[node] != 0) {
        add(sums, lost, group[node], arrivals[node]);
      }
    }
    return sums;
  }

  /** Adds with Kahan's compensation: a group may have a million nodes. */
  private static void add(double[] sums, double[] lost, int index, double value) {
    double term = value - lost[index];
    double sum = sums[index] + term;
    lost[index] = (sum - sums[index]) - term;
    sums[index] = sum;
  }
}
