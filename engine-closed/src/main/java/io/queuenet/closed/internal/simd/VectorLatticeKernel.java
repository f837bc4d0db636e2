package io.queuenet.closed.internal.simd;

import io.queuenet.closed.internal.kernel.Lanes;
import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.PlainLatticeKernel;
import io.queuenet.closed.internal.kernel.Points;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The lattice step on the Vector API. Each pass holds one vector of lanes' weights in registers and
 * runs down the points. Nothing is summed by {@code reduceLanes}, whose order of addition changes
 * when a method is compiled, and with it the last digits.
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
    for (int lane = 0; lane < lanes.width(); lane += LENGTH) {
      for (int chain = 0; chain < points.chains(); chain += UNROLLED) {
        carry(lanes, points, lane, chain);
      }
      mix(lanes, points, lane, input, offset + points.firstRow() * stride, stride);
    }
  }

  @Override
  public void blend(Lanes lanes, Points points) {
    if (lanes.count() <= NARROW) {
      narrow.blend(lanes, points);
      return;
    }
    double[] sums = points.scratch();
    for (int lane = 0; lane < lanes.width(); lane += LENGTH) {
      for (int chain = 0; chain < points.chains(); chain += UNROLLED) {
        carry(lanes, points, lane, chain);
      }
      accumulate(lanes, points, lane, sums);
    }
    for (int at = 0; at < points.count() * LENGTH; at += LENGTH) {
      double sum = 0;
      for (int lane = 0; lane < LENGTH; lane += 2) {
        sum += sums[at + lane] + sums[at + lane + 1];
      }
      sums[at] = sum;
    }
    for (int lane = 0; lane < lanes.width(); lane += LENGTH) {
      mix(lanes, points, lane, sums, 0, LENGTH);
    }
  }

  private static void carry(Lanes lanes, Points points, int lane, int chain) {
    int width = lanes.width();
    DoubleVector first = load(lanes.share(), chain * width + lane);
    DoubleVector second = load(lanes.share(), (chain + 1) * width + lane);
    DoubleVector third = load(lanes.share(), (chain + 2) * width + lane);
    DoubleVector fourth = load(lanes.share(), (chain + 3) * width + lane);
    double[] before = lanes.before();
    double[] now = lanes.now();
    int[] below = points.below();
    int chains = points.chains();
    int target = points.firstRow() * width + lane;
    for (int point = 0; point < points.count(); point++, target += width) {
      int at = point * chains + chain;
      DoubleVector carried =
          first
              .mul(load(before, below[at] * width + lane))
              .add(second.mul(load(before, below[at + 1] * width + lane)))
              .add(third.mul(load(before, below[at + 2] * width + lane)))
              .add(fourth.mul(load(before, below[at + 3] * width + lane)));
      if (chain == 0) {
        carried.intoArray(now, target);
      } else {
        carried.add(load(now, target)).intoArray(now, target);
      }
    }
  }

  private static void accumulate(Lanes lanes, Points points, int lane, double[] sums) {
    DoubleVector blend = load(lanes.blend(), lane);
    double[] now = lanes.now();
    int width = lanes.width();
    int source = points.firstRow() * width + lane;
    for (int point = 0; point < points.count(); point++, source += width) {
      DoubleVector term = blend.mul(load(now, source));
      if (lane == 0) {
        term.intoArray(sums, point * LENGTH);
      } else {
        term.add(load(sums, point * LENGTH)).intoArray(sums, point * LENGTH);
      }
    }
  }

  private static void mix(
      Lanes lanes, Points points, int lane, double[] input, int first, int stride) {
    DoubleVector keep = load(lanes.keep(), lane);
    DoubleVector gain = load(lanes.gain(), lane);
    DoubleVector floor = DoubleVector.broadcast(SPECIES, FLOOR);
    double[] now = lanes.now();
    int width = lanes.width();
    int target = points.firstRow() * width + lane;
    for (int point = 0; point < points.count(); point++, target += width) {
      DoubleVector fed = DoubleVector.broadcast(SPECIES, input[first + point * stride]);
      keep.mul(load(now, target)).add(gain.mul(fed).add(floor)).intoArray(now, target);
    }
  }

  private static DoubleVector load(double[] array, int index) {
    return DoubleVector.fromArray(SPECIES, array, index);
  }
}
