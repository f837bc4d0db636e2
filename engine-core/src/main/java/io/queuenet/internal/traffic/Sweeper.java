package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import org.jspecify.annotations.Nullable;

/**
 * Gauss–Seidel sweeps along the rows of a matrix, so that neither direction needs a transpose.
 *
 * <p>A large mesh would miss the cache at every move. So its nodes are cut into tiles that fit, and
 * the moves between tiles are listed by the tile that they enter, in order of source: one end of
 * them is then in cache and the other is read in sequence. The iteration itself is unchanged.
 */
final class Sweeper {
  private static final int TILE_BITS = 16;
  private static final int SMALLEST_TILED = 1 << 18;

  private final int size;
  private final double[] inversePivot;

  /** The moves within tiles. */
  private final Transitions near;

  private final int tileSize;
  private final int[] farStart;
  private final int[] farSource;

  private final int[] farTarget;

  private final double[] farProbability;

  /** Cuts a matrix into tiles of 2^bits nodes, or takes it whole if bits is 0. */
  Sweeper(Transitions matrix, int bits) {
    size = matrix.size();
    inversePivot = Matrices.pivots(matrix);
    for (int node = 0; node < size; node++) {
      inversePivot[node] = 1 / Math.max(0, inversePivot[node]);
    }
    int[] counts = bits == 0 ? new int[2] : countFarMoves(matrix, bits);
    // A grid or a ring is local as it stands.
    boolean tiled = counts[counts.length - 1] > Matrices.entries(matrix) / 4;
    farStart = tiled ? counts : new int[2];
    tileSize = tiled ? 1 << bits : size;
    int far = farStart[farStart.length - 1];
    farSource = new int[far];
    farTarget = new int[far];
    farProbability = new double[far];
    near = tiled ? splitOffFarMoves(matrix, bits) : matrix;
  }

  /** Returns a sweeper that is tiled if that repays itself over some twenty sweeps. */
  static Sweeper of(Transitions matrix) {
    return new Sweeper(matrix, matrix.size() < SMALLEST_TILED ? 0 : TILE_BITS);
  }

  private static int[] countFarMoves(Transitions matrix, int bits) {
    int[] start = matrix.start();
    int[] target = matrix.target();
    int tiles = ((matrix.size() - 1) >> bits) + 1;
    int[] counts = new int[tiles + 1];
    for (int tile = 0; tile < tiles; tile++) {
      int before = counts[tile + 1];
      int end = start[Math.min(matrix.size(), (tile + 1) << bits)];
      for (int move = start[tile << bits]; move < end; move++) {
        counts[(target[move] >> bits) + 1]++;
      }
      counts[tile + 1] = before;
    }
    for (int tile = 0; tile < tiles; tile++) {
      counts[tile + 1] += counts[tile];
    }
    return counts;
  }

  private Transitions splitOffFarMoves(Transitions matrix, int bits) {
    int[] start = matrix.start();
    int[] target = matrix.target();
    double[] probability = matrix.probability();
    int[] nearStart = new int[size + 1];
    int[] nearTarget = new int[Matrices.entries(matrix) - farSource.length];
    double[] nearProbability = new double[nearTarget.length];
    int[] next = farStart.clone();
    int count = 0;
    for (int node = 0; node < size; node++) {
      for (int move = start[node], end = start[node + 1]; move < end; move++) {
        int tile = target[move] >> bits;
        if (tile == node >> bits) {
          nearTarget[count] = target[move];
          nearProbability[count++] = probability[move];
        } else {
          int slot = next[tile]++;
          farSource[slot] = node;
          farTarget[slot] = target[move];
          farProbability[slot] = probability[move];
        }
      }
      nearStart[node + 1] = count;
    }
    return new Transitions(nearStart, nearTarget, nearProbability, matrix.exit());
  }

  /**
   * Recomputes every node's flow, first to last.
   *
   * @param inflow what the last sweep or {@link #prime} left there, plus any arrivals
   * @param sum if not null, has the new flows added to it
   */
  void forward(double[] flow, double[] inflow, double @Nullable [] sum) {
    for (int tile = 0; tile < farStart.length - 1; tile++) {
      int first = tile * tileSize;
      int end = Math.min(size, first + tileSize);
      gatherFar(tile, flow, inflow);
      pushNear(first, end, flow, inflow);
      if (sum != null) {
        for (int node = first; node < end; node++) {
          sum[node] += flow[node];
        }
      }
    }
  }

  private void gatherFar(int tile, double[] flow, double[] inflow) {
    for (int move = farStart[tile], end = farStart[tile + 1]; move < end; move++) {
      inflow[farTarget[move]] += flow[farSource[move]] * farProbability[move];
    }
  }

  private void pushNear(int first, int end, double[] flow, double[] inflow) {
    int[] start = near.start();
    int[] target = near.target();
    double[] probability = near.probability();
    int move = start[first];
    for (int node = first; node < end; node++) {
      double value = inflow[node] * inversePivot[node];
      flow[node] = value;
      for (int last = start[node + 1]; move < last; move++) {
        inflow[target[move]] += value * probability[move];
      }
      // Cleared last, to drop a move to the node itself, which the pivot has allowed for.
      inflow[node] = 0;
    }
  }

  /** Sets the inflow to what a forward sweep that ended with these flows would have left. */
  void prime(double[] flow, double[] inflow) {
    int[] start = near.start();
    int[] target = near.target();
    double[] probability = near.probability();
    for (int node = 0; node < size; node++) {
      for (int move = start[node], end = start[node + 1]; move < end; move++) {
        inflow[target[move]] += flow[node] * probability[move];
      }
      inflow[node] = 0;
    }
  }

  /**
   * Recomputes every node's value in the adjoint, last to first, and adds it to the sum.
   *
   * @param gathered what the last sweep left there, plus any right-hand side
   */
  void backward(double[] value, double[] gathered, double[] sum) {
    for (int tile = farStart.length - 2; tile >= 0; tile--) {
      int first = tile * tileSize;
      pullNear(first, Math.min(size, first + tileSize), value, gathered, sum);
      for (int move = farStart[tile], end = farStart[tile + 1]; move < end; move++) {
        gathered[farSource[move]] += value[farTarget[move]] * farProbability[move];
      }
    }
  }

  private void pullNear(int first, int end, double[] value, double[] gathered, double[] sum) {
    int[] start = near.start();
    int[] target = near.target();
    double[] probability = near.probability();
    for (int node = end - 1; node >= first; node--) {
      double total = gathered[node];
      gathered[node] = 0;
      value[node] = 0;
      for (int move = start[node], last = start[node + 1]; move < last; move++) {
        total += probability[move] * value[target[move]];
      }
      value[node] = total * inversePivot[node];
      sum[node] += value[node];
    }
  }
}
