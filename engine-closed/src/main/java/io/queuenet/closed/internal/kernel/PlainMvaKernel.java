package io.queuenet.closed.internal.kernel;

/** The plain-Java twin of the vector MVA kernel. */
final class PlainMvaKernel implements MvaKernel {
  static final MvaKernel INSTANCE = new PlainMvaKernel();

  private PlainMvaKernel() {}

  static final class Fastest {
    static final MvaKernel KERNEL = Kernels.choose(MvaKernel.class, "VectorMvaKernel", INSTANCE);

    private Fastest() {}
  }

  @Override
  public void addTwoCustomers(
      double[] demand,
      double[] weight,
      double[] residence,
      double firstThroughput,
      double secondThroughput,
      double[] sums) {
    double total = 0;
    double moment = 0;
    for (int i = 0; i < demand.length; i++) {
      double d = demand[i];
      double r = d + d * secondThroughput * (d + d * firstThroughput * residence[i]);
      residence[i] = r;
      double weighted = weight[i] * r;
      total += weighted;
      moment += weighted * d;
    }
    sums[0] = total;
    sums[1] = moment;
  }
}
