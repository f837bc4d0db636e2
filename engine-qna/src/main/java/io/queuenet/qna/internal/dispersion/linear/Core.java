package io.queuenet.qna.internal.dispersion.linear;

import io.queuenet.internal.Execution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Solves the nodes that are too well connected to eliminate, by belief propagation: each node sees
 * each neighbour as if the link between them were their only connection. Loops through one or two
 * core nodes are counted in full; longer ones, and paths that part and meet again, are taken as
 * independent. Where flows split many ways those carry little.
 *
 * <p>Messages are kept between solves, so a solve with similar gains needs few sweeps.
 */
final class Core {
  private static final double TOLERANCE = 1e-7;
  private static final int MOST_SWEEPS = 200;

  /** The stations' own order is kinder to the cache, so it is given up only if it is this slow. */
  private static final int SWEEPS_BEFORE_REORDERING = 20;

  private final Plan plan;
  private final int[] target;
  private final SparseMatrix coupling;
  private final SparseMatrix noise;

  /** The slots whose link is used in both directions. */
  private final int[] twoWay;

  /** By slot, the share of its target's value that comes back along it. */
  private final double[] echo;

  /** By slot, the variance that it brings to its target. */
  private final double[] brought;

  /** By node, 1 less all that comes back. */
  private final double[] pivot;

  /** By node, the variance of all that reaches it for the first time. */
  private final double[] input;

  /** By node, the input that its neighbours have last been told of. */
  private final double[] told;

  /** The core's rows in the order of a sweep. */
  private final int[] order;

  private boolean reordered;
  private int sweeps;
  private double residual;

  Core(Plan plan, SparseMatrix coupling, SparseMatrix noise) {
    this.plan = plan;
    this.target = plan.target();
    this.coupling = coupling;
    this.noise = noise;
    boolean empty = plan.core().node().length == 0;
    echo = new double[empty ? 0 : target.length];
    brought = new double[echo.length];
    pivot = new double[empty ? 0 : coupling.diagonal().length];
    input = new double[pivot.length];
    told = new double[pivot.length];
    twoWay = twoWaySlots();
    order = new int[plan.core().node().length];
    Arrays.setAll(order, row -> row);
  }

  private int[] twoWaySlots() {
    boolean[] used = new boolean[echo.length];
    for (int slot : plan.core().slot()) {
      used[slot] = true;
    }
    IntArrayList slots = new IntArrayList();
    for (int slot : plan.core().slot()) {
      if (used[slot ^ 1]) {
        slots.add(slot);
      }
    }
    return slots.toIntArray();
  }

  int sweeps() {
    return sweeps;
  }

  double residual() {
    return residual;
  }

  /** Fills in the response at core nodes and shared links. */
  void respond(SparseMatrix response) {
    for (int node : plan.core().node()) {
      pivot[node] = 1 - coupling.diagonal()[node];
    }
    for (int slot : twoWay) {
      // Starting from no echoes approaches the solution from below, so no pivot passes zero.
      echo[slot] = 0;
    }
    double change = twoWay.length == 0 ? 0 : 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > TOLERANCE; sweep++) {
      change = sweepEchoes(sweep % 2 == 0);
      sweeps = Math.max(sweeps, sweep + 1);
    }
    residual = Math.max(residual, change);
    for (int node : plan.core().node()) {
      response.diagonal()[node] = 1 / Math.max(NoisySystem.SMALLEST_PIVOT, pivot[node]);
    }
    for (int slot : plan.sharedSlots()) {
      response.off()[slot] = response.diagonal()[target[slot]] * transfer(slot);
      response.off()[slot ^ 1] = response.diagonal()[target[slot ^ 1]] * transfer(slot ^ 1);
    }
  }

  private double sweepEchoes(boolean forward) {
    Execution.checkInterrupt();
    double largest = 0;
    for (int k = 0; k < twoWay.length; k++) {
      int slot = twoWay[forward ? k : twoWay.length - 1 - k];
      double change = transfer(slot) * coupling.off()[slot ^ 1] - echo[slot];
      echo[slot] += change;
      pivot[target[slot]] -= change;
      largest = change > largest ? change : largest;
    }
    return largest;
  }

  /** Returns how much of its source's input a slot delivers, were its target to return nothing. */
  private double transfer(int slot) {
    double open = pivot[target[slot ^ 1]] + echo[slot ^ 1];
    return coupling.off()[slot]
        / (open > NoisySystem.SMALLEST_PIVOT ? open : NoisySystem.SMALLEST_PIVOT);
  }

  /** Fills in the covariance at core nodes and shared links. */
  void vary(SparseMatrix response, SparseMatrix covariance) {
    for (int node : plan.core().node()) {
      input[node] = noise.diagonal()[node];
      told[node] = Double.MAX_VALUE;
    }
    for (int slot : plan.core().slot()) {
      input[target[slot]] += brought[slot];
    }
    double change = plan.core().node().length == 0 ? 0 : 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > TOLERANCE; sweep++) {
      if (sweep == SWEEPS_BEFORE_REORDERING && !reordered) {
        orderAlongMainFlows();
      }
      change = sweepVariances(sweep % 4 != 3);
      sweeps = Math.max(sweeps, sweep + 1);
    }
    residual = Math.max(residual, change);
    double[] own = response.diagonal();
    for (int node : plan.core().node()) {
      covariance.diagonal()[node] = own[node] * own[node] * input[node];
    }
    for (int slot : plan.sharedSlots()) {
      int to = target[slot];
      int from = target[slot ^ 1];
      double along = response.off()[slot];
      double against = response.off()[slot ^ 1];
      covariance.off()[slot >> 1] =
          own[to] * against * (input[to] - brought[slot])
              + own[from] * along * (input[from] - brought[slot ^ 1])
              + (own[to] * own[from] + along * against) * noise.off()[slot >> 1];
    }
  }

  /** Puts each node before the one it feeds most, so that one sweep carries news down a chain. */
  private void orderAlongMainFlows() {
    reordered = true;
    int[] unplacedRow = new int[input.length];
    for (int row = 0; row < order.length; row++) {
      unplacedRow[plan.core().node()[row]] = row;
    }
    int free = order.length;
    for (int first : plan.core().node()) {
      int length = 0;
      for (int node = first; unplacedRow[node] >= 0; ) {
        int row = unplacedRow[node];
        unplacedRow[node] = -1;
        order[length++] = row;
        node = mainTarget(row);
      }
      free -= length;
      System.arraycopy(order, 0, order, free, length);
    }
  }

  private int mainTarget(int row) {
    int main = plan.core().node()[row];
    double strongest = 0;
    for (int entry = plan.core().start()[row]; entry < plan.core().start()[row + 1]; entry++) {
      int slot = plan.core().slot()[entry];
      if (coupling.off()[slot] > strongest) {
        strongest = coupling.off()[slot];
        main = target[slot];
      }
    }
    return main;
  }

  private double sweepVariances(boolean forward) {
    int[] nodes = plan.core().node();
    int[] start = plan.core().start();
    int[] slots = plan.core().slot();
    double largest = 0;
    for (int k = 0; k < nodes.length; k++) {
      int row = order[forward ? k : nodes.length - 1 - k];
      int node = nodes[row];
      double news = Math.abs(input[node] - told[node]) / (1 + Math.abs(input[node]));
      largest = news > largest ? news : largest;
      if (news <= TOLERANCE) {
        continue;
      }
      Execution.checkInterrupt();
      told[node] = input[node];
      for (int entry = start[row]; entry < start[row + 1]; entry++) {
        int slot = slots[entry];
        double share = transfer(slot);
        double variance =
            share * (share * (input[node] - brought[slot ^ 1]) + 2 * noise.off()[slot >> 1]);
        input[target[slot]] += variance - brought[slot];
        brought[slot] = variance;
      }
    }
    return largest;
  }
}
