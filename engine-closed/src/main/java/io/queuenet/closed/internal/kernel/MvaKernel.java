package io.queuenet.closed.internal.kernel;

/**
 * The inner loop of single-class mean value analysis, fused: one pass over the stations adds two
 * customers and gathers the sums that give the next two throughputs.
 */
public interface MvaKernel {
  /** Room for two of the longest vectors, in which a kernel adds up its lanes. */
  int SUMS_LENGTH = 64;

  /**
   * Applies {@code r = d * (1 + x * r)} to every residence time twice, with x the first and then
   * the second throughput.
   *
   * @param sums of {@link #SUMS_LENGTH}; the first two receive Σ w·r and Σ w·d·r of the new
   *     residence times
   */
  void addTwoCustomers(
      double[] demand,
      double[] weight,
      double[] residence,
      double firstThroughput,
      double secondThroughput,
      double[] sums);

  /** Returns the kernel for a model of this size; a small one loads no vector class. */
  static MvaKernel forSize(int stations, int population) {
    return stations >= 16 && (long) stations * population >= 400_000
        ? PlainMvaKernel.Fastest.KERNEL
        : PlainMvaKernel.INSTANCE;
  }
}
