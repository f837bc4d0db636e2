package io.queuenet.closed.internal.kernel;

/** The lattice step in plain Java. */
public final class PlainLatticeKernel implements LatticeKernel {
  /** Holds the choice of kernel, so that only large models pay for making it. */
  static final class Fastest {
    static final LatticeKernel KERNEL =
        Kernels.choose(LatticeKernel.class, "VectorLatticeKernel", new PlainLatticeKernel());

    private Fastest() {}
  }

  @Override
  public int vectorLength() {
    return 1;
  }

  @Override
  public int width(int lanes) {
    return lanes;
  }

  @Override
  public void feed(Lanes lanes, Points points, double[] input, int offset, int stride) {
    for (int point = 0; point < points.count(); point++) {
      int row = points.firstRow() + point;
      carry(lanes, points, point);
      mix(lanes, row * lanes.width(), input[offset + row * stride]);
    }
  }

  @Override
  public void blend(Lanes lanes, Points points) {
    for (int point = 0; point < points.count(); point++) {
      mix(lanes, (points.firstRow() + point) * lanes.width(), carry(lanes, points, point));
    }
  }

  /** Writes what each lane carries over into the point's row, and returns the blend of it. */
  private static double carry(Lanes lanes, Points points, int point) {
    double[] share = lanes.share();
    double[] before = lanes.before();
    double[] now = lanes.now();
    double[] blend = lanes.blend();
    int[] below = points.below();
    int width = lanes.width();
    int target = (points.firstRow() + point) * width;
    double blended = 0;
    for (int chain = 0; chain < points.chains(); chain += UNROLLED) {
      int at = point * points.chains() + chain;
      int first = below[at] * width;
      int second = below[at + 1] * width;
      int third = below[at + 2] * width;
      int fourth = below[at + 3] * width;
      int shares = chain * width;
      for (int lane = 0; lane < lanes.count(); lane++) {
        double carried =
            (share[shares + lane] * before[first + lane]
                    + share[shares + width + lane] * before[second + lane])
                + (share[shares + 2 * width + lane] * before[third + lane]
                    + share[shares + 3 * width + lane] * before[fourth + lane]);
        blended += blend[lane] * carried;
        now[target + lane] = chain == 0 ? carried : now[target + lane] + carried;
      }
    }
    return blended;
  }

  private static void mix(Lanes lanes, int target, double input) {
    double[] now = lanes.now();
    double[] keep = lanes.keep();
    double[] gain = lanes.gain();
    for (int lane = 0; lane < lanes.count(); lane++) {
      now[target + lane] = keep[lane] * now[target + lane] + (gain[lane] * input + FLOOR);
    }
  }
}
