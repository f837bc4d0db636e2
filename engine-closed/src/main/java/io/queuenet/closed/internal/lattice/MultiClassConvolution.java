package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.kernel.Lanes;
import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.Points;
import io.queuenet.internal.numeric.Wide;
import java.util.List;

/**
 * Buzen's convolution (1973) for several classes, of a delay and constant-rate queues: g_i(n) =
 * g_(i-1)(n) + Σ_r D_ir g_i(n - 1_r).
 *
 * <p>Output 0 is exp(y_0), and output i is output i - 1 over (1 - y_i), so the last is G.
 */
final class MultiClassConvolution extends Stage {
  /** Takes the think times first, then the queues. */
  MultiClassConvolution(List<Load> loads) {
    super(loads);
  }

  @Override
  void weigh(int level, int depth) {
    Wide thinking = level == 0 ? Wide.ONE : mass[0].times(load(0).total()).over(level);
    combine(0, thinking, Wide.ZERO);
    for (int lane = 1; lane < mass.length; lane++) {
      combine(lane, mass[lane].times(load(lane).total()), mass[lane - 1]);
    }
  }

  @Override
  void advance(LatticeKernel kernel, Points points, int depth) {
    Lanes lanes = lanes();
    kernel.feed(lanes, points, NO_INPUT, 0, 0);
    double[] now = lanes.now();
    int width = lanes.width();
    if (points.isOrigin()) {
      now[points.firstRow() * width] = 1;
    }
    int end = (points.firstRow() + points.count()) * width;
    // Lane by lane, since within one point each addition would wait for the one before.
    for (int lane = 1; lane < lanes.count(); lane++) {
      double gain = lanes.gain()[lane];
      for (int at = points.firstRow() * width + lane; at < end; at += width) {
        now[at] += gain * now[at - 1];
      }
    }
  }
}
