package io.queuenet.internal.traffic;

import static io.queuenet.internal.traffic.Level.NEGLIGIBLE;

import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.numeric.LogAnderson;
import io.queuenet.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Solves a block by accelerated cycles of a {@link Level} hierarchy, for networks that customers
 * rarely leave and that are too entangled to eliminate.
 *
 * <p>An iteration that has stopped moving may still be wrong in a mode that it barely damps, such
 * as the balance between two nearly separate clusters. So an answer is accepted only if a second
 * run, from that answer with every entry disturbed at random, comes back to it. A mode that the
 * cycles cannot correct keeps its share of the disturbance, and shows. A cycle can also stand still
 * because its sweeps undo its factors, so every factor must have come to 1.
 */
final class Aggregation {
  private static final double SETTLED = 5e-14;

  /** Rounding can keep the change above {@link #SETTLED}, though not above this. */
  private static final double NOISE = 2e-12;

  private static final double AGREEMENT = 1e-11;

  /** Acceleration assumes a linear map, which holds only near the solution. */
  private static final double NEAR = 0.5;

  private static final int MOST_REGROUPINGS = 5;

  private final Transitions block;
  private final Sweeper sweeper;
  private final boolean multilevel;
  private final Effort effort;
  private @Nullable Level hierarchy;

  /**
   * Prepares to solve a block without gain.
   *
   * @param multilevel false to balance only the block as a whole, which needs no set-up and is
   *     enough if it mixes quickly
   */
  Aggregation(Transitions block, Sweeper sweeper, boolean multilevel, Effort effort) {
    this.sweeper = sweeper;
    this.block = block;
    this.multilevel = multilevel;
    this.effort = effort;
  }

  /** Replaces a non-negative b by x and returns true, or leaves it alone and returns false. */
  boolean solve(double[] values) {
    double[] estimate = Vectors.ones(block.size());
    Level whole = Level.of(block, Aggregates.single(block));
    whole.cycle(sweeper, estimate, values);
    for (int attempt = 0; attempt < (multilevel ? MOST_REGROUPINGS : 1); attempt++) {
      if (hierarchy == null) {
        hierarchy = multilevel ? Level.of(block, Aggregates.of(block, estimate)) : whole;
      }
      if (new Run(hierarchy, values).settleAndConfirm(estimate)) {
        for (int node = 0; node < estimate.length; node++) {
          values[node] = estimate[node] < NEGLIGIBLE ? 0 : estimate[node];
        }
        return true;
      }
      // The groups followed the flows of a poor estimate; the present one is better.
      hierarchy = null;
      if (!Arrays.stream(estimate).allMatch(Double::isFinite)) {
        break;
      }
    }
    return false;
  }

  private static double logRatio(double value, double other) {
    double excess = (value - other) / other;
    return Math.abs(excess) < 1e-4 ? excess * (1 - excess / 2) : Math.log(value / other);
  }

  private final class Run {
    private final Level level;
    private final double[] arrivals;
    private final LogAnderson anderson = new LogAnderson(block.size());
    private final double[] previous = new double[block.size()];
    private final float[] change = new float[block.size()];
    private double correction;

    Run(Level level, double[] arrivals) {
      this.level = level;
      this.arrivals = arrivals;
    }

    boolean settleAndConfirm(double[] estimate) {
      if (!(iterate(estimate, null) <= NOISE && correction <= AGREEMENT)) {
        return false;
      }
      SplittableRandom random = new SplittableRandom(1);
      double[] disturbed = new double[estimate.length];
      for (int node = 0; node < disturbed.length; node++) {
        disturbed[node] = estimate[node] * (1 + 0.02 * (random.nextDouble() - 0.5));
      }
      double disagreement = iterate(disturbed, estimate);
      if (disagreement <= AGREEMENT) {
        effort.converged(disagreement);
      }
      return disagreement <= AGREEMENT;
    }

    /** Cycles while that helps. Returns the distance from the goal, or else the last change. */
    private double iterate(double[] estimate, double @Nullable [] goal) {
      anderson.restart();
      int patience = multilevel ? 30 : 5;
      double milestone = Double.POSITIVE_INFINITY;
      for (int sinceMilestone = 0; ; sinceMilestone++) {
        System.arraycopy(estimate, 0, previous, 0, previous.length);
        correction = level.cycle(sweeper, estimate, arrivals);
        double moved = distance(estimate, previous);
        double left = goal == null ? moved : largestDifference(estimate, goal);
        effort.sweep(left);
        if (left < milestone / 4) {
          milestone = left;
          sinceMilestone = 0;
        }
        boolean atRest = moved <= SETTLED || (moved <= NOISE && sinceMilestone > patience / 4);
        if ((goal == null ? atRest : left <= AGREEMENT)
            || sinceMilestone > patience
            || !Double.isFinite(moved)) {
          return left;
        }
        if (moved < NEAR) {
          anderson.improve(estimate, change);
        } else {
          anderson.restart();
        }
      }
    }

    /** Records each entry's change, and returns the largest; NaN if any is. */
    private double distance(double[] estimate, double[] before) {
      double largest = 0;
      for (int node = 0; node < change.length; node++) {
        double log = estimate[node] < NEGLIGIBLE ? 0 : logRatio(estimate[node], before[node]);
        change[node] = (float) log;
        largest = Math.max(largest, Math.abs(log));
      }
      return largest;
    }

    private double largestDifference(double[] estimate, double[] goal) {
      double largest = 0;
      for (int node = 0; node < goal.length; node++) {
        double difference = Math.abs(estimate[node] - goal[node]);
        largest = Math.max(largest, difference / (goal[node] + NEGLIGIBLE));
      }
      return largest;
    }
  }
}
