package io.queuenet.closed.internal.single;

import io.queuenet.internal.numeric.Vectors;

/**
 * Buzen's convolution (1973) of fixed-rate stations and a delay: gₘ(n) = gₘ₋₁(n) + dₘ gₘ(n − 1),
 * from g₀(n) = Zⁿ / n!. It costs O(M·N) and never subtracts.
 *
 * <p>One row spans far more than a double's range, and its small entries matter later. So every
 * block of 16 stations is held as a multiple of its own last entry. Nothing can then overflow, and
 * an entry's weight in any later constant is at most C(N + 16, 16) times its value.
 */
final class BuzenConvolution {
  private static final double STEPS_PER_CUSTOMER = 6;
  private static final double STEPS_PER_ELEMENT = 0.9;
  private static final int BLOCK = 16;

  /** Smaller entries become 0, since subnormal numbers would slow the loop. */
  private static final double NEGLIGIBLE = 1e-200;

  private final double[] demand;
  private final double[] row;

  /** By block, the entry before its first. */
  private final double[] inflow;

  /** By block, what turns its entries into multiples of its last. */
  private final double[] scale;

  private BuzenConvolution(double[] demand) {
    this.demand = demand;
    this.row = Vectors.ones(demand.length);
    this.inflow = Vectors.ones((demand.length + BLOCK - 1) / BLOCK);
    this.scale = Vectors.ones(inflow.length);
  }

  static double steps(int stations, int population) {
    return population * (STEPS_PER_CUSTOMER + STEPS_PER_ELEMENT * stations);
  }

  /**
   * Sets entry n of the curve, from 1 on, to X(n) = G(n − 1) / G(n). The larger of the delay and
   * the largest demand should be near 1.
   */
  static void fillCurve(double[] demand, double delay, double[] curve, Progress progress) {
    BuzenConvolution table = new BuzenConvolution(demand);
    for (int n = 1; n < curve.length; n++) {
      double growth = delay / n;
      for (int block = 0; block < table.scale.length; block++) {
        growth = table.advance(block, growth);
      }
      curve[n] = 1 / growth;
      progress.accept(steps(demand.length, 1));
    }
  }

  /** Takes g(n) / g(n − 1) of the stations before a block, and returns it with the block's too. */
  private double advance(int block, double growth) {
    double factor = scale[block];
    double sum = flushed(inflow[block] * factor) * growth;
    inflow[block] = sum;
    int end = Math.min(row.length, (block + 1) * BLOCK);
    for (int station = block * BLOCK; station < end; station++) {
      sum += demand[station] * flushed(row[station] * factor);
      row[station] = sum;
    }
    scale[block] = sum < Double.MIN_NORMAL ? 0 : 1 / sum;
    return sum;
  }

  private static double flushed(double value) {
    return value < NEGLIGIBLE ? 0 : value;
  }
}
