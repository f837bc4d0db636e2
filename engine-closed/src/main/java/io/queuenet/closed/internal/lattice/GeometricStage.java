package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.Points;
import java.util.List;

/** Adds one constant-rate queue to its input, in each lane: output i is input / (1 - y_i). */
final class GeometricStage extends Stage {
  private final GeneratingFunction input;

  GeometricStage(GeneratingFunction input, List<Load> loads) {
    super(loads);
    this.input = input;
  }

  @Override
  void requireInputs(int top) {
    input.stage().require(shallowest, top);
  }

  @Override
  void weigh(int level, int depth) {
    for (int lane = 0; lane < mass.length; lane++) {
      combine(lane, mass[lane].times(load(lane).total()), input.mass(depth));
    }
  }

  @Override
  void advance(LatticeKernel kernel, Points points, int depth) {
    feed(kernel, points, input, depth);
  }
}
