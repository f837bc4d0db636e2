package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.kernel.Lanes;
import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.Points;
import io.queuenet.internal.numeric.Wide;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Recurrences that run up the lattice side by side, holding two levels.
 *
 * <p>A coefficient is stored as its lane's <em>mass</em> times a value. The mass is the sum over
 * the whole level, were there no limit on any one chain, and obeys the same recurrence with a
 * single chain. The values are then probabilities and each step averages them, so nothing cancels
 * and nothing overflows.
 */
abstract class Stage {
  /** The input of a step that has none, to be read with stride 0. */
  static final double[] NO_INPUT = {0};

  private static final Wide[] NO_MASS = {};

  /** By lane, at the level being computed. */
  Wide[] mass = NO_MASS;

  /** The band of depths at which the outputs are read; empty until {@link #require}d. */
  int shallowest = Integer.MAX_VALUE;

  int deepest = -1;

  private final List<Load> loads;
  private @Nullable Lanes lanes;

  Stage(List<Load> loads) {
    this.loads = loads;
  }

  int laneCount() {
    return loads.size();
  }

  Load load(int lane) {
    return loads.get(lane);
  }

  /** Passes this stage's band on to its inputs, if it has any. */
  void requireInputs(int top) {}

  /** Updates the masses and sets the weights for a level. The inputs have done so already. */
  abstract void weigh(int level, int depth);

  /** Computes some points of a level. The inputs have done so already. */
  abstract void advance(LatticeKernel kernel, Points points, int depth);

  /** Returns the depth at which work must start; by default the origin's. */
  int startDepth(int top) {
    return top;
  }

  int lane(int output, int depth) {
    return output;
  }

  final void require(int from, int to) {
    if (from <= to) {
      shallowest = Math.min(shallowest, from);
      deepest = Math.max(deepest, to);
    }
  }

  final boolean isRequired() {
    return deepest >= 0;
  }

  final Lanes lanes() {
    return Objects.requireNonNull(lanes);
  }

  /** Returns the rows of a level. The first step reads the level before it, with weight 0. */
  final int rows(Lattice lattice) {
    return 1 + lattice.widest(shallowest, startDepth(lattice.top()) + 1);
  }

  /** Returns the rows of the one array that holds both levels. */
  final int rowsInPlace(Lattice lattice) {
    return 1 + lattice.rowsInPlace(startDepth(lattice.top()) + 1);
  }

  final void allocate(Lattice lattice, LatticeKernel kernel, boolean inPlace) {
    int count = laneCount();
    int width = kernel.width(count);
    double[] share = new double[Lattice.paddedChains(lattice.chains()) * width];
    for (int lane = 0; lane < count; lane++) {
      for (int chain = 0; chain < lattice.chains(); chain++) {
        share[chain * width + lane] = load(lane).share()[chain];
      }
    }
    double[] now = new double[(inPlace ? rowsInPlace(lattice) : rows(lattice)) * width];
    lanes =
        new Lanes(
            count,
            width,
            share,
            new double[width],
            new double[width],
            new double[width],
            now,
            inPlace ? now : new double[now.length]);
    mass = new Wide[count];
    Arrays.fill(mass, Wide.ZERO);
  }

  final void swapLevels() {
    lanes = lanes().swapped();
  }

  /** Frees the levels and forgets the band. */
  final void reset() {
    lanes = null;
    shallowest = Integer.MAX_VALUE;
    deepest = -1;
  }

  /** Makes a lane the sum of what it carries over and what it is fed, given their masses. */
  final void combine(int lane, Wide carried, Wide fed) {
    Wide sum = carried.plus(fed);
    mass[lane] = sum;
    lanes().keep()[lane] = carried.shareOf(sum);
    lanes().gain()[lane] = fed.shareOf(sum);
  }

  final void feed(LatticeKernel kernel, Points points, GeneratingFunction input, int depth) {
    Lanes source = input.stage().lanes();
    kernel.feed(lanes(), points, source.now(), input.lane(depth), source.width());
  }
}
