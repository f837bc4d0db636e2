package io.queuenet.qna.internal.dispersion.linear;

import io.queuenet.internal.model.Transitions;
import java.util.Arrays;

/**
 * The system {@code x = A x + noise}, where A is a fixed non-negative matrix with its rows scaled
 * by gains, and the noises are independent. It finds the diagonals of the response {@code G = (I -
 * A)^-1} and of the covariance {@code G S G'} without forming either.
 *
 * <p>Nodes are eliminated as a {@link Plan} says, and the entries of both matrices on the filled
 * pattern are recovered in reverse order (selected inversion). That is exact. What cannot be
 * eliminated cheaply goes to {@link Core}. Everything is linear in the noises' variances, which may
 * therefore be negative, as differences from a reference are. Not thread-safe.
 */
public final class NoisySystem {
  /** Keeps a loop that is left less often than rounding can tell from dividing by zero. */
  static final double SMALLEST_PIVOT = 1e-15;

  private final Plan plan;
  private final int[] target;
  private final SparseMatrix weight;
  private final SparseMatrix coupling;
  private final SparseMatrix response;
  private final SparseMatrix noise;
  private final SparseMatrix covariance;
  private final Core core;
  private final double[] crossNoise = new double[Planner.SMALL];
  private final double[] crossResponse = new double[Planner.SMALL];

  /** Takes, for each entry of the routing, the weight of its source in its target's equation. */
  public NoisySystem(Transitions routing, double[] moveWeight) {
    int nodes = routing.size();
    plan = new Planner(routing).plan();
    target = plan.target();
    weight = new SparseMatrix(nodes, target.length);
    coupling = new SparseMatrix(nodes, target.length);
    response = new SparseMatrix(nodes, target.length);
    noise = new SparseMatrix(nodes, target.length / 2);
    covariance = new SparseMatrix(nodes, target.length / 2);
    core = new Core(plan, coupling, noise);
    for (int move = 0; move < routing.start()[nodes]; move++) {
      int slot = plan.moveSlot()[move];
      if (slot == Links.NONE) {
        weight.diagonal()[routing.target()[move]] += moveWeight[move];
      } else {
        weight.off()[slot] += moveWeight[move];
      }
    }
  }

  /** Sets the gains and returns the diagonal of G, in an array that the next call overwrites. */
  public double[] respond(double[] gain) {
    for (int node = 0; node < gain.length; node++) {
      coupling.diagonal()[node] = gain[node] * weight.diagonal()[node];
    }
    for (int slot = 0; slot < target.length; slot++) {
      coupling.off()[slot] = gain[target[slot]] * weight.off()[slot];
    }
    int rows = plan.eliminated().node().length;
    int pair = 0;
    for (int row = 0; row < rows; row++) {
      eliminateCoupling(row, pair);
      pair += pairCount(row);
    }
    core.respond(response);
    for (int row = rows - 1; row >= 0; row--) {
      pair -= pairCount(row);
      recoverResponse(row, pair);
    }
    return response.diagonal();
  }

  /** Returns the variances of x under the last gains, in an array that the next call overwrites. */
  public double[] variances(double[] noiseVariance) {
    System.arraycopy(noiseVariance, 0, noise.diagonal(), 0, noiseVariance.length);
    Arrays.fill(noise.off(), 0);
    int rows = plan.eliminated().node().length;
    int pair = 0;
    for (int row = 0; row < rows; row++) {
      eliminateNoise(row, pair);
      pair += pairCount(row);
    }
    core.vary(response, covariance);
    for (int row = rows - 1; row >= 0; row--) {
      pair -= pairCount(row);
      recoverCovariance(row, pair);
    }
    return covariance.diagonal();
  }

  /** Returns the most sweeps that any solve so far needed; 0 if all nodes are eliminated. */
  public int sweeps() {
    return core.sweeps();
  }

  /** Returns the largest change in the last sweep of any solve so far. */
  public double residual() {
    return core.residual();
  }

  private int pairCount(int row) {
    int degree = plan.eliminated().start()[row + 1] - plan.eliminated().start()[row];
    return degree * (degree - 1) / 2;
  }

  /** Leaves the pivot's inverse on the node's diagonal, and its outward couplings scaled by it. */
  private void eliminateCoupling(int row, int firstPair) {
    int node = plan.eliminated().node()[row];
    int first = plan.eliminated().start()[row];
    int end = plan.eliminated().start()[row + 1];
    int[] out = plan.eliminated().slot();
    double[] off = coupling.off();
    double inverse = 1 / Math.max(SMALLEST_PIVOT, 1 - coupling.diagonal()[node]);
    coupling.diagonal()[node] = inverse;
    for (int a = first, pair = firstPair; a < end; a++) {
      double toA = off[out[a]] * inverse;
      double fromA = off[out[a] ^ 1];
      off[out[a]] = toA;
      coupling.diagonal()[target[out[a]]] += toA * fromA;
      for (int b = first; b < a; b++) {
        int slot = plan.pairSlots()[pair++];
        off[slot] += toA * off[out[b] ^ 1];
        off[slot ^ 1] += off[out[b]] * fromA;
      }
    }
  }

  private void recoverResponse(int row, int firstPair) {
    int node = plan.eliminated().node()[row];
    int first = plan.eliminated().start()[row];
    int end = plan.eliminated().start()[row + 1];
    int[] out = plan.eliminated().slot();
    double[] off = coupling.off();
    double[] entry = response.off();
    for (int a = first, pair = firstPair; a < end; a++) {
      double own = response.diagonal()[target[out[a]]];
      double atA = own * off[out[a]];
      double ofA = own * off[out[a] ^ 1];
      for (int b = first; b < a; b++) {
        int slot = plan.pairSlots()[pair++];
        atA += entry[slot] * off[out[b]];
        ofA += entry[slot ^ 1] * off[out[b] ^ 1];
        entry[out[b]] += entry[slot ^ 1] * off[out[a]];
        entry[out[b] ^ 1] += entry[slot] * off[out[a] ^ 1];
      }
      entry[out[a]] = atA;
      entry[out[a] ^ 1] = ofA;
    }
    double inverse = coupling.diagonal()[node];
    double total = 1;
    for (int a = first; a < end; a++) {
      total += off[out[a] ^ 1] * entry[out[a]];
      entry[out[a] ^ 1] *= inverse;
    }
    response.diagonal()[node] = inverse * total;
  }

  private void eliminateNoise(int row, int firstPair) {
    int first = plan.eliminated().start()[row];
    int end = plan.eliminated().start()[row + 1];
    int[] out = plan.eliminated().slot();
    double[] off = coupling.off();
    double[] shared = noise.off();
    double own = noise.diagonal()[plan.eliminated().node()[row]];
    for (int a = first, pair = firstPair; a < end; a++) {
      double toA = off[out[a]];
      double withA = shared[out[a] >> 1] + toA * own;
      noise.diagonal()[target[out[a]]] += toA * (withA + shared[out[a] >> 1]);
      for (int b = first; b < a; b++) {
        shared[plan.pairSlots()[pair++] >> 1] += off[out[b]] * withA + toA * shared[out[b] >> 1];
      }
    }
  }

  private void recoverCovariance(int row, int firstPair) {
    int node = plan.eliminated().node()[row];
    int first = plan.eliminated().start()[row];
    int degree = plan.eliminated().start()[row + 1] - first;
    int[] out = plan.eliminated().slot();
    double[] off = coupling.off();
    double[] entry = covariance.off();
    double own = noise.diagonal()[node];
    // The node's noise covaries with neighbour a's noise by crossNoise[a], and with its x by
    // crossResponse[a].
    for (int a = 0, pair = firstPair; a < degree; a++) {
      int toA = out[first + a];
      crossNoise[a] = noise.off()[toA >> 1] + off[toA] * own;
      crossResponse[a] = response.diagonal()[target[toA]] * crossNoise[a];
      entry[toA >> 1] = covariance.diagonal()[target[toA]] * off[toA ^ 1];
      for (int b = 0; b < a; b++) {
        int toB = out[first + b];
        int slot = plan.pairSlots()[pair++];
        crossResponse[a] += response.off()[slot] * crossNoise[b];
        crossResponse[b] += response.off()[slot ^ 1] * crossNoise[a];
        entry[toA >> 1] += entry[slot >> 1] * off[toB ^ 1];
        entry[toB >> 1] += entry[slot >> 1] * off[toA ^ 1];
      }
    }
    double inverse = coupling.diagonal()[node];
    double total = own;
    for (int a = 0; a < degree; a++) {
      int toA = out[first + a];
      total += off[toA ^ 1] * (entry[toA >> 1] + 2 * crossResponse[a]);
      entry[toA >> 1] = inverse * (entry[toA >> 1] + crossResponse[a]);
    }
    covariance.diagonal()[node] = inverse * inverse * total;
  }
}
