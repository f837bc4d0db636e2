package io.queuenet.closed.internal.kernel;

/** The plain-Java twin of the vector convolution kernel: four outputs at a time, in registers. */
final class PlainConvolutionKernel implements ConvolutionKernel {
  static final ConvolutionKernel INSTANCE = new PlainConvolutionKernel();

  private PlainConvolutionKernel() {}

  static final class Fastest {
    static final ConvolutionKernel KERNEL =
        Kernels.choose(ConvolutionKernel.class, "VectorConvolutionKernel", INSTANCE);

    private Fastest() {}
  }

  @Override
  public void convolve(
      double[] a, int aLength, double[] b, int bLength, int from, int count, double[] out) {
    for (int i = 0; i < count; i += 4) {
      int n = from + i;
      tile(a, Math.max(0, n - bLength + 1), Math.min(aLength, n + 4), b, PADDING + n, out, i);
    }
  }

  private static void tile(
      double[] a, int start, int end, double[] b, int origin, double[] out, int i) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double b1 = b[origin - start + 1];
    double b2 = b[origin - start + 2];
    double b3 = b[origin - start + 3];
    for (int k = start; k < end; k++) {
      double factor = a[k];
      double b0 = b[origin - k];
      sum0 += factor * b0;
      sum1 += factor * b1;
      sum2 += factor * b2;
      sum3 += factor * b3;
      b3 = b2;
      b2 = b1;
      b1 = b0;
    }
    out[i] = sum0;
    out[i + 1] = sum1;
    out[i + 2] = sum2;
    out[i + 3] = sum3;
  }
}
