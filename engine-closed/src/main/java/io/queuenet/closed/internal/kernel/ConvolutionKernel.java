package io.queuenet.closed.internal.kernel;

/** The inner loop of a polynomial product. */
public interface ConvolutionKernel {
  /** The spare entries that let a kernel work on whole tiles of outputs. */
  int PADDING = 128;

  /**
   * Sets {@code out[i]} to the coefficient {@code from + i} of the product of two polynomials, for
   * every i below {@code count}.
   *
   * @param a the first polynomial; it should be the shorter
   * @param b the second, with {@link #PADDING} zeros before and after it
   * @param out has room for {@code count + PADDING} entries
   */
  void convolve(
      double[] a, int aLength, double[] b, int bLength, int from, int count, double[] out);

  /** Returns the kernel for so many multiplications; a small job loads no vector class. */
  static ConvolutionKernel forWork(double multiplications) {
    return multiplications >= 2e7
        ? PlainConvolutionKernel.Fastest.KERNEL
        : PlainConvolutionKernel.INSTANCE;
  }
}
