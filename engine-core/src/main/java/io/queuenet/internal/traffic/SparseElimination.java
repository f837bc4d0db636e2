package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Multifrontal elimination without subtraction. Each group of an {@link EliminationPlan} gathers
 * its moves and its children's remainders in a dense {@link Front}, eliminates its nodes, and
 * leaves the rerouted moves among its boundary to its parent.
 *
 * <p>The factors are computed during the first solve and kept. If they would crowd the heap, every
 * solve factorises afresh and holds only the half that it needs on the way back.
 */
final class SparseElimination implements BlockSolver {
  private static final double[] NONE = {};

  private final Transitions block;
  private final EliminationPlan plan;
  private final DoubleConsumer progress;
  private final boolean keepsFactors;

  /** By group: the moves among its own nodes, from them to its boundary, and the reverse. */
  private final double[][] inner;

  private final double[][] outward;
  private final double[][] inward;
  private final double[] gathered;
  private boolean factorised;

  SparseElimination(
      Transitions block, EliminationPlan plan, boolean keepsFactors, DoubleConsumer progress) {
    this.block = block;
    this.plan = plan;
    this.progress = progress;
    this.keepsFactors = keepsFactors;
    inner = new double[plan.fronts.length][];
    outward = new double[plan.fronts.length][];
    inward = new double[plan.fronts.length][];
    gathered = new double[plan.widest()];
  }

  /** Returns a solver that leaves room in the heap for the model, or null if none can. */
  static @Nullable SparseElimination within(
      long heap, Transitions block, EliminationPlan plan, DoubleConsumer progress) {
    long least = plan.factorBytes() / 10 * 6 + plan.workspaceBytes();
    return least < heap / 10 * 6
        ? new SparseElimination(block, plan, plan.factorBytes() < heap / 4, progress)
        : null;
  }

  @Override
  public boolean solve(double[] values, boolean adjoint) {
    Factoriser factoriser = factorised ? null : new Factoriser();
    for (int group = 0; group < inner.length; group++) {
      if (factoriser != null && !factoriser.factorise(group)) {
        return false;
      }
      passOn(group, values, adjoint);
      if (!keepsFactors) {
        (adjoint ? inward : outward)[group] = NONE;
      }
    }
    for (int group = inner.length - 1; group >= 0; group--) {
      takeBack(group, values, adjoint);
    }
    factorised = keepsFactors;
    if (!keepsFactors) {
      Arrays.fill(inner, NONE);
      Arrays.fill(adjoint ? outward : inward, NONE);
    }
    return true;
  }

  /** Forward substitution. The adjoint runs the same steps on the transposed factors. */
  private void passOn(int group, double[] values, boolean adjoint) {
    int[] front = plan.fronts[group];
    int pivots = plan.pivots(group);
    int boundary = front.length - pivots;
    double[] own = inner[group];
    double[] across = (adjoint ? inward : outward)[group];
    int rowStep = adjoint ? 1 : pivots;
    int columnStep = adjoint ? pivots : 1;
    gather(front, values);
    for (int node = 0; node < pivots; node++) {
      double flow = gathered[node] * own[node * pivots + node];
      for (int other = node + 1; other < pivots; other++) {
        gathered[other] += flow * own[node * rowStep + other * columnStep];
      }
      for (int other = 0; other < boundary; other++) {
        gathered[pivots + other] += flow * across[node * boundary + other];
      }
    }
    for (int index = 0; index < front.length; index++) {
      values[front[index]] = gathered[index];
    }
  }

  /** Back substitution. */
  private void takeBack(int group, double[] values, boolean adjoint) {
    int[] front = plan.fronts[group];
    int pivots = plan.pivots(group);
    int boundary = front.length - pivots;
    double[] own = inner[group];
    double[] across = (adjoint ? outward : inward)[group];
    int rowStep = adjoint ? 1 : pivots;
    int columnStep = adjoint ? pivots : 1;
    gather(front, values);
    for (int node = pivots - 1; node >= 0; node--) {
      double inflow = gathered[node];
      for (int other = 0; other < boundary; other++) {
        inflow += gathered[pivots + other] * across[node * boundary + other];
      }
      double flow = inflow * own[node * pivots + node];
      values[front[node]] = flow;
      for (int other = 0; other < node; other++) {
        gathered[other] += flow * own[node * rowStep + other * columnStep];
      }
    }
  }

  private void gather(int[] front, double[] values) {
    for (int index = 0; index < front.length; index++) {
      gathered[index] = values[front[index]];
    }
  }

  /** What one factorisation needs and the factors do not. */
  private final class Factoriser {
    private final Front workspace = new Front(plan.widest());
    private final double[][] rows = workspace.rows;
    private final double[] exit = block.exit().clone();
    private final Remainders remainders = new Remainders(inner.length);
    private final int[] indexInFront = new int[block.size()];
    private final int[] inherited = new int[plan.widest()];

    boolean factorise(int group) {
      int[] front = plan.fronts[group];
      int pivots = plan.pivots(group);
      if (pivots > 32) {
        progress.accept((double) group / inner.length);
      }
      assemble(group, front);
      for (int child = plan.firstChild[group]; child >= 0; child = plan.nextSibling[child]) {
        inherit(child);
      }
      if (!workspace.eliminate(pivots)) {
        return false;
      }
      int width = front.length;
      inner[group] = copy(0, pivots, 0, pivots);
      outward[group] = copy(0, pivots, pivots, width);
      remainders.push(group, rows, pivots, width);
      double[] into = new double[pivots * (width - pivots)];
      for (int index = pivots; index < width; index++) {
        double[] row = rows[index];
        exit[front[index]] = row[width];
        for (int node = 0; node < pivots; node++) {
          into[node * (width - pivots) + index - pivots] = row[node];
        }
      }
      inward[group] = into;
      return true;
    }

    private void assemble(int group, int[] front) {
      workspace.clear(front.length);
      for (int index = 0; index < front.length; index++) {
        indexInFront[front[index]] = index;
        rows[index][front.length] = exit[front[index]];
      }
      for (int slot = plan.moveStart[group]; slot < plan.moveStart[group + 1]; slot++) {
        int move = plan.moves[slot];
        rows[indexInFront[plan.moveSources[slot]]][indexInFront[block.target()[move]]] +=
            block.probability()[move];
      }
    }

    private void inherit(int child) {
      int[] front = plan.fronts[child];
      int pivots = plan.pivots(child);
      int boundary = front.length - pivots;
      for (int index = 0; index < boundary; index++) {
        inherited[index] = indexInFront[front[pivots + index]];
      }
      remainders.addTo(child, rows, inherited, boundary);
    }

    private double[] copy(int firstRow, int endRow, int firstColumn, int endColumn) {
      int length = endColumn - firstColumn;
      double[] part = new double[(endRow - firstRow) * length];
      for (int row = firstRow; row < endRow; row++) {
        System.arraycopy(rows[row], firstColumn, part, (row - firstRow) * length, length);
      }
      return part;
    }
  }
}
