package io.queuenet.closed.internal.kernel;

/**
 * One step up the population lattice. At each point n and in each lane,
 *
 * <pre>
 * carried = sum over chains r of share[r] * before(n - 1_r)
 * now(n)  = keep * carried + gain * input(n)
 * </pre>
 */
public interface LatticeKernel {
  /** The chains handled by one pass over the lanes. */
  int UNROLLED = 4;

  /** Added to every value, so that none is subnormal: those are slow on many processors. */
  double FLOOR = 1e-280;

  /** Returns the kernel for a sweep that would take about so long in plain Java. */
  static LatticeKernel forSeconds(double seconds) {
    return seconds < 0.002 ? new PlainLatticeKernel() : PlainLatticeKernel.Fastest.KERNEL;
  }

  /** Returns the lanes handled at once. */
  int vectorLength();

  /** Returns the row length that suits so many lanes. */
  int width(int lanes);

  /** Steps with the input of row i at {@code input[offset + i * stride]}. */
  void feed(Lanes lanes, Points points, double[] input, int offset, int stride);

  /** Steps with the input formed from the lanes themselves, as the sum of blend * carried. */
  void blend(Lanes lanes, Points points);
}
