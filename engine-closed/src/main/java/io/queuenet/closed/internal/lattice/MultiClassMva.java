package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.kernel.Lanes;
import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.Points;
import io.queuenet.internal.numeric.Wide;
import java.util.Arrays;
import java.util.List;

/**
 * Multi-class mean value analysis (Reiser and Lavenberg, 1980) of a delay and constant-rate queues:
 * R_ir(n) = D_ir (1 + Q_i(n - 1_r)), X_r = n_r / (Z_r + Σ_i R_ir) and Q_i = Σ_r X_r R_ir. It is
 * multiplied through by the normalising constant G, so that no point needs a division.
 *
 * <p>Output 0 is G. Output i is G (1 + Q_i), which is also G with queue i taken twice. G Q_i at n
 * is the sum over chains of D_ir times output i at n - 1_r, and G follows because the customers add
 * up to the level.
 */
final class MultiClassMva extends Stage {
  /** By lane, the mean customers in the single-chain network of the masses. */
  private final double[] customers;

  /** Takes the think times first, then the queues. */
  MultiClassMva(List<Load> loads) {
    super(loads);
    this.customers = new double[loads.size()];
  }

  @Override
  void weigh(int level, int depth) {
    if (level == 0) {
      Arrays.fill(customers, 0);
      Arrays.fill(mass, Wide.ONE);
      return;
    }
    Lanes lanes = lanes();
    double cycle = 0;
    for (int lane = 0; lane < customers.length; lane++) {
      lanes.blend()[lane] = load(lane).total() * (1 + customers[lane]);
      cycle += lanes.blend()[lane];
    }
    Wide constant = mass[0].times(cycle).over(level);
    for (int lane = 0; lane < customers.length; lane++) {
      lanes.blend()[lane] = cycle == 0 ? 0 : lanes.blend()[lane] / cycle;
      customers[lane] = lane == 0 ? 0 : level * lanes.blend()[lane];
      lanes.gain()[lane] = 1 / (1 + customers[lane]);
      lanes.keep()[lane] = customers[lane] * lanes.gain()[lane];
      mass[lane] = constant.times(1 + customers[lane]);
    }
  }

  @Override
  void advance(LatticeKernel kernel, Points points, int depth) {
    if (points.isOrigin()) {
      int start = points.firstRow() * lanes().width();
      Arrays.fill(lanes().now(), start, start + lanes().width(), 1);
    } else {
      kernel.blend(lanes(), points);
    }
  }
}
