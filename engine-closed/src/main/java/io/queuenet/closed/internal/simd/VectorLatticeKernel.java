package io.queuenet.closed.internal.simd;

import io.queuenet.closed.internal.kernel.Lanes;
import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.PlainLatticeKernel;
import io.queuenet.closed.internal.kernel.Points;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The lattice step on the Vector API. Nothing is summed by {@code reduceLanes}, whose order of
 * addition changes when a method is compiled, and with it the last digits.
 */
public final class VectorLatticeKernel implements LatticeKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LENGTH = SPECIES.length();

  /** So few lanes are not worth padding to a vector. */
  private static final int NARROW = 2;

  private final LatticeKernel narrow = new PlainLatticeKernel();

  @Override
  public int vectorLength() {
    return LENGTH;
  }

  @Override
  public int width(int lanes) {
    return lanes <= NARROW ? lanes : (lanes + LENGTH - 1) / LENGTH * LENGTH;
  }

  @Override
  public void feed(Lanes lanes, Points points, double[] input, int offset, int stride) {
    if (lanes.count() <= NARROW) {
      narrow.feed(lanes, points, input, offset, stride);
      return;
    }
    carry(lanes, points);
    mix(lanes, points, input, offset + points.firstRow() * stride, stride);
  }

  @Override
  public void blend(Lanes lanes, Points points) {
    if (lanes.count() <= NARROW) {
      narrow.blend(lanes, points);
      return;
    }
    carry(lanes, points);
    double[] sums = points.scratch();
    for (int at = 0; at < points.count() * LENGTH; at += LENGTH) {
      double sum = 0;
      for (int lane = 0; lane < LENGTH; lane += 2) {
        sum += sums[at + lane] + sums[at + lane + 1];
      }
      sums[at] = sum;
    }
    mix(lanes, points, sums, 0, LENGTH);
  }

  private static void carry(Lanes lanes, Points points) {
    for (int chain = 0; chain < points.chains(); chain += UNROLLED) {
      carry(lanes, points, chain);
    }
  }

  /** Adds four chains to the rows, and leaves each row's blend so far in the scratch, unsummed. */
  private static void carry(Lanes lanes, Points points, int chain) {
    double[] share = lanes.share();
    double[] before = lanes.before();
    double[] now = lanes.now();
    double[] blend = lanes.blend();
    int[] below = points.below();
    int width = lanes.width();
    for (int point = 0; point < points.count(); point++) {
      int at = point * points.chains() + chain;
      int first = below[at] * width;
      int second = below[at + 1] * width;
      int third = below[at + 2] * width;
      int fourth = below[at + 3] * width;
      int target = (points.firstRow() + point) * width;
      DoubleVector blended = DoubleVector.zero(SPECIES);
      for (int lane = 0; lane < width; lane += LENGTH) {
        int shares = chain * width + lane;
        DoubleVector carried = load(share, shares).mul(load(before, first + lane));
        carried = load(share, shares + width).fma(load(before, second + lane), carried);
        carried = load(share, shares + 2 * width).fma(load(before, third + lane), carried);
        carried = load(share, shares + 3 * width).fma(load(before, fourth + lane), carried);
        if (chain > 0) {
          carried = carried.add(load(now, target + lane));
        }
        carried.intoArray(now, target + lane);
        blended = carried.fma(load(blend, lane), blended);
      }
      blended.intoArray(points.scratch(), point * LENGTH);
    }
  }

  private static void mix(Lanes lanes, Points points, double[] input, int first, int stride) {
    DoubleVector floor = DoubleVector.broadcast(SPECIES, FLOOR);
    double[] now = lanes.now();
    int width = lanes.width();
    for (int lane = 0; lane < width; lane += LENGTH) {
      DoubleVector keep = load(lanes.keep(), lane);
      DoubleVector gain = load(lanes.gain(), lane);
      int target = points.firstRow() * width + lane;
      for (int point = 0; point < points.count(); point++, target += width) {
        DoubleVector fed = DoubleVector.broadcast(SPECIES, input[first + point * stride]);
        keep.fma(load(now, target), gain.fma(fed, floor)).intoArray(now, target);
      }
    }
  }

  private static DoubleVector load(double[] array, int index) {
    return DoubleVector.fromArray(SPECIES, array, index);
  }
}
