package io.queuenet.closed.internal.simd;

import io.queuenet.closed.internal.kernel.ConvolutionKernel;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The convolution kernel with four vectors of outputs held in registers. */
public final class VectorConvolutionKernel implements ConvolutionKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int TILE = 4 * LANES;

  @Override
  public void convolve(
      double[] a, int aLength, double[] b, int bLength, int from, int count, double[] out) {
    for (int i = 0; i < count; i += TILE) {
      int n = from + i;
      tile(a, Math.max(0, n - bLength + 1), Math.min(aLength, n + TILE), b, PADDING + n, out, i);
    }
  }

  private static void tile(
      double[] a, int start, int end, double[] b, int origin, double[] out, int i) {
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int k = start; k < end; k++) {
      DoubleVector factor = DoubleVector.broadcast(SPECIES, a[k]);
      int j = origin - k;
      sum0 = DoubleVector.fromArray(SPECIES, b, j).fma(factor, sum0);
      sum1 = DoubleVector.fromArray(SPECIES, b, j + LANES).fma(factor, sum1);
      sum2 = DoubleVector.fromArray(SPECIES, b, j + 2 * LANES).fma(factor, sum2);
      sum3 = DoubleVector.fromArray(SPECIES, b, j + 3 * LANES).fma(factor, sum3);
    }
    sum0.intoArray(out, i);
    sum1.intoArray(out, i + LANES);
    sum2.intoArray(out, i + 2 * LANES);
    sum3.intoArray(out, i + 3 * LANES);
  }
}
