package io.queuenet.internal.traffic;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates the nodes whose removal adds no moves, and hands the rest to another solver. Each
 * round removes nodes that are not neighbours, so a ring halves, and a hub loses all its spokes.
 * Rings, trees and tails vanish in linear time and without subtraction.
 */
final class Reduction implements BlockSolver {
  /** A round must remove one node in this many, which keeps the total cost linear. */
  private static final int LEAST_YIELD = 16;

  private final List<Round> rounds;
  private final BlockSolver rest;

  private Reduction(List<Round> rounds, BlockSolver rest) {
    this.rounds = rounds;
    this.rest = rest;
  }

  /** Returns null if too few nodes can be removed for free. */
  static @Nullable Reduction of(
      Transitions block, Function<Transitions, BlockSolver> solverOfRest) {
    List<Round> rounds = new ArrayList<>();
    Transitions left = block;
    while (left.size() > DenseElimination.LARGEST_BLOCK) {
      Execution.checkInterrupt();
      Round round = new Round(left);
      if (round.removed < left.size() / LEAST_YIELD) {
        break;
      }
      left = round.remove(left);
      rounds.add(round);
    }
    return rounds.isEmpty() ? null : new Reduction(rounds, solverOfRest.apply(left));
  }

  @Override
  public boolean solve(double[] values, boolean adjoint) {
    double[][] stages = new double[rounds.size() + 1][];
    stages[0] = values;
    for (int round = 0; round < rounds.size(); round++) {
      stages[round + 1] = rounds.get(round).reduce(stages[round], adjoint);
    }
    boolean bounded = rest.solve(stages[rounds.size()], adjoint);
    for (int round = rounds.size() - 1; round >= 0; round--) {
      rounds.get(round).expand(stages[round + 1], stages[round], adjoint);
    }
    return bounded;
  }

  /** Moves in one direction between removed nodes and kept ones, over the removed one's pivot. */
  private static final class Links {
    private final int[] removed;
    private final int[] kept;
    private final double[] weight;
    private int count;

    Links(int capacity) {
      removed = new int[capacity];
      kept = new int[capacity];
      weight = new double[capacity];
    }

    void add(int removedNode, int keptNode, double share) {
      removed[count] = removedNode;
      kept[count] = keptNode;
      weight[count++] = share;
    }
  }

  private static final class Round {
    private static final int REMOVED = -1;

    /** Each node's index among those kept, or {@link #REMOVED}. */
    private final int[] index;

    private final double[] pivot;
    private final Links incoming;
    private final Links outgoing;
    private int removed;

    Round(Transitions block) {
      int size = block.size();
      index = new int[size];
      pivot = Matrices.pivots(block);
      int[] inDegree = new int[size];
      for (int move = 0; move < Matrices.entries(block); move++) {
        inDegree[block.target()[move]]++;
      }
      boolean[] neighbour = new boolean[size];
      int inCount = 0;
      int outCount = 0;
      for (int node = 0; node < size; node++) {
        int in = inDegree[node];
        int out = block.start()[node + 1] - block.start()[node];
        if (!neighbour[node] && (long) in * out <= in + out && claim(block, node, neighbour)) {
          index[node] = REMOVED;
          removed++;
          inCount += in;
          outCount += out;
        } else {
          index[node] = node - removed;
        }
      }
      incoming = new Links(inCount);
      outgoing = new Links(outCount);
    }

    private boolean claim(Transitions block, int node, boolean[] neighbour) {
      boolean free = pivot[node] >= Double.MIN_NORMAL;
      for (int move = block.start()[node]; move < block.start()[node + 1] && free; move++) {
        free = index[block.target()[move]] != REMOVED;
      }
      for (int move = block.start()[node]; move < block.start()[node + 1] && free; move++) {
        neighbour[block.target()[move]] = true;
      }
      return free;
    }

    /** Returns the block with every move into a removed node rerouted. */
    Transitions remove(Transitions block) {
      int[] start = block.start();
      int[] target = block.target();
      double[] probability = block.probability();
      RowBuilder rows = new RowBuilder(index.length - removed, Matrices.entries(block));
      for (int node = 0; node < index.length; node++) {
        if (index[node] == REMOVED) {
          for (int move = start[node]; move < start[node + 1]; move++) {
            outgoing.add(node, index[target[move]], probability[move] / pivot[node]);
          }
          continue;
        }
        double exit = block.exit()[node];
        for (int move = start[node]; move < start[node + 1]; move++) {
          int next = target[move];
          if (index[next] != REMOVED) {
            rows.add(index[next], probability[move]);
            continue;
          }
          double share = probability[move] / pivot[next];
          incoming.add(next, index[node], share);
          exit += share * block.exit()[next];
          for (int onward = start[next]; onward < start[next + 1]; onward++) {
            rows.add(index[target[onward]], share * probability[onward]);
          }
        }
        rows.endRow(exit);
      }
      return rows.build();
    }

    double[] reduce(double[] values, boolean adjoint) {
      double[] reduced = new double[index.length - removed];
      for (int node = 0; node < index.length; node++) {
        if (index[node] != REMOVED) {
          reduced[index[node]] = values[node];
        }
      }
      Links links = adjoint ? incoming : outgoing;
      for (int link = 0; link < links.count; link++) {
        reduced[links.kept[link]] += links.weight[link] * values[links.removed[link]];
      }
      return reduced;
    }

    void expand(double[] reduced, double[] values, boolean adjoint) {
      for (int node = 0; node < index.length; node++) {
        values[node] = index[node] == REMOVED ? values[node] / pivot[node] : reduced[index[node]];
      }
      Links links = adjoint ? outgoing : incoming;
      for (int link = 0; link < links.count; link++) {
        values[links.removed[link]] += links.weight[link] * reduced[links.kept[link]];
      }
    }
  }
}
