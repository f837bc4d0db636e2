package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.numeric.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One level of multiplicative aggregation, after Takahashi, and Horton and Leutenegger.
 * Gauss–Seidel settles the flows within groups of nodes; the balance of flow between groups, a
 * smaller system of the same kind, then gives each group a factor. All quantities stay positive.
 */
final class Level {
  /** Estimates are held above this, so that a group's flows do not vanish. */
  private static final double FLOOR = 1e-280;

  /** Entries below this are too near the floor to be judged, and count as 0. */
  static final double NEGLIGIBLE = 1e-260;

  private static final int SWEEPS = 2;

  /** The coarsest level may cost this many multiplications for each move of the finest. */
  private static final int COARSEST_BUDGET = 20;

  private final Transitions block;
  private final Aggregates aggregates;
  private final double[] inflow;
  private final @Nullable Level coarser;
  private final @Nullable EliminationPlan plan;

  private Level(Transitions block, Aggregates aggregates, double budget) {
    this.block = block;
    this.aggregates = aggregates;
    inflow = new double[block.size()];
    Transitions coarse = aggregates.coarse();
    plan = EliminationPlan.of(coarse, budget);
    if (plan != null) {
      coarser = null;
    } else {
      double[] ones = Vectors.ones(coarse.size());
      boolean stuck = coarse.size() > 0.9 * block.size();
      coarser =
          new Level(
              coarse, stuck ? Aggregates.single(coarse) : Aggregates.of(coarse, ones), budget);
    }
  }

  /** Returns the finest level of a hierarchy that starts with the given groups. */
  static Level of(Transitions block, Aggregates aggregates) {
    return new Level(block, aggregates, 1e4 + (double) COARSEST_BUDGET * Matrices.entries(block));
  }

  /**
   * Improves a positive estimate by one W-cycle. A breakdown leaves values that are not finite.
   *
   * @return how far from 1 the factor of any group on any level was
   */
  double cycle(Sweeper sweeper, double[] estimate, double[] arrivals) {
    double[] coarseArrivals = aggregates.weigh(block, estimate, arrivals);
    double[] factor = coarseArrivals;
    double correction = 0;
    if (coarser != null) {
      factor = Vectors.ones(factor.length);
      Sweeper coarseSweeper = new Sweeper(coarser.block);
      correction = coarser.cycle(coarseSweeper, factor, coarseArrivals);
      if (3L * Matrices.entries(coarser.block) < Matrices.entries(block)) {
        correction = Math.max(correction, coarser.cycle(coarseSweeper, factor, coarseArrivals));
      }
    } else if (plan != null
        && !new SparseElimination(aggregates.coarse(), plan, false, done -> {})
            .solve(factor, false)) {
      Arrays.fill(factor, Double.NaN);
    }
    int[] group = aggregates.group();
    for (int node = 0; node < estimate.length; node++) {
      double scale = factor[group[node]];
      estimate[node] *= scale;
      if (Math.abs(scale - 1) > correction && estimate[node] > NEGLIGIBLE) {
        correction = Math.abs(scale - 1);
      }
    }
    smooth(sweeper, estimate, arrivals);
    return correction;
  }

  private void smooth(Sweeper sweeper, double[] estimate, double[] arrivals) {
    sweeper.prime(estimate, inflow);
    // Large groups leave more for the sweeps to do.
    boolean largeGroups = aggregates.coarse().size() < block.size() / Aggregates.LARGE_GROUP;
    for (int sweep = 0; sweep < (largeGroups ? 2 * SWEEPS : SWEEPS); sweep++) {
      for (int node = 0; node < inflow.length; node++) {
        inflow[node] += arrivals[node];
      }
      sweeper.forward(estimate, inflow, null);
    }
    for (int node = 0; node < estimate.length; node++) {
      if (estimate[node] < FLOOR) {
        estimate[node] = FLOOR;
      }
    }
  }
}
