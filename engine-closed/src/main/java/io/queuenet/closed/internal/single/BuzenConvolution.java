package io.queuenet.closed.internal.single;

/**
 * Buzen's convolution (1973) of fixed-rate stations and a delay: gₘ(n) = gₘ₋₁(n) + dₘ gₘ(n − 1),
 * from g₀(n) = Zⁿ / n!.
 *
 * <p>Each row is divided by G(n) as it is read. Its entries are then the chances that the later
 * stations are empty, which cannot overflow and only fall as n grows, so one that underflows never
 * matters again. It costs O(M·N) and never subtracts.
 */
final class BuzenConvolution {
  private static final double NANOS_PER_CUSTOMER = 6;
  private static final double NANOS_PER_ELEMENT = 0.6;
  private static final double NEGLIGIBLE = 1e-200;

  private BuzenConvolution() {}

  static double nanos(int stations, int population) {
    return population * (NANOS_PER_CUSTOMER + NANOS_PER_ELEMENT * stations);
  }

  /**
   * Sets entry n of the curve, from 1 on, to X(n) = G(n − 1) / G(n). The larger of the delay and
   * the largest demand should be near 1.
   */
  static void fillCurve(double[] demand, double delay, double[] curve, Progress progress) {
    double[] row = new double[demand.length];
    double throughput = 1;
    double delayTerm = 1;
    int first = 0;
    for (int station = 0; station < row.length; station++) {
      row[station] = 1;
    }
    for (int n = 1; n < curve.length; n++) {
      delayTerm = delayTerm < NEGLIGIBLE ? 0 : delayTerm * throughput * delay / n;
      throughput = 1 / nextRow(demand, row, first, delayTerm, throughput);
      curve[n] = throughput;
      // Subnormal numbers would slow the loop.
      while (first < row.length && row[first] * throughput < NEGLIGIBLE) {
        first++;
      }
      progress.accept(nanos(row.length, 1));
    }
  }

  private static double nextRow(
      double[] demand, double[] row, int first, double delayTerm, double scale) {
    double sum = delayTerm;
    for (int station = first; station < row.length; station++) {
      sum += demand[station] * scale * row[station];
      row[station] = sum;
    }
    return sum;
  }
}
