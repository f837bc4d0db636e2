package io.queuenet.closed.internal.single.series;

import static io.queuenet.closed.internal.kernel.ConvolutionKernel.PADDING;

import io.queuenet.closed.internal.kernel.ConvolutionKernel;
import io.queuenet.internal.numeric.Wide;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies series so that every coefficient of the product has nearly all its digits, however
 * small it is beside the others.
 *
 * <p>Outputs are made in stretches. For each, the {@link Envelope} gives the window of terms that
 * can matter, a {@link Tilt} brings both operands into the range of a double, and the kernel sums
 * the products. An output that falls far short of its envelope might depend on what was left out,
 * so {@link TermwiseProduct} computes it again. For log-concave series that never happens, and an
 * output costs about 24 standard deviations of terms. One instance serves one thread.
 */
public final class SeriesMultiplier {
  /** What the kernel takes for one term. */
  public static final double STEPS_PER_TERM = 0.06;

  /** What one coefficient costs apart from its terms. */
  public static final double STEPS_PER_COEFFICIENT = 12;

  /** Terms this many bits below the largest are left out of a sum. */
  static final int DEPTH = 100;

  /** An output this many bits below its envelope still has 60 to spare over what is left out. */
  private static final int SHORTFALL = 40;

  /** How far a stretch's ends may lie below its top, so that nothing needed is flushed to 0. */
  private static final int SAG = Tilt.FLOOR_BITS - DEPTH - 20;

  private static final int LONGEST_STRETCH = 512;
  private static final int SHORTEST_STRETCH = 4;

  private final ConvolutionKernel kernel;
  private final DoubleConsumer stepsDone;
  private double[] left = {};
  private double[] right = {};
  private double[] sums = {};

  /** The listener hears the estimated steps of each piece of work as it ends. */
  public SeriesMultiplier(ConvolutionKernel kernel, DoubleConsumer stepsDone) {
    this.kernel = kernel;
    this.stepsDone = stepsDone;
  }

  /** Returns the product's coefficients from {@code from} to {@code to}. */
  public Series multiply(Series one, Series other, int from, int to) {
    Series a = (one.length() <= other.length() ? one : other).withoutOuterZeros();
    Series b = (one.length() <= other.length() ? other : one).withoutOuterZeros();
    if (a.length() == 0 || b.length() == 0) {
      return new Series(0, -1);
    }
    int lowest = a.first() + b.first();
    Series product =
        new Series(Math.max(from, lowest), (int) Math.min(to, (long) a.last() + b.last()));
    if (product.length() > 0 && !multiplyUntilted(a, b, product)) {
      new Stretches(a, b, product).fill(product.first() - lowest, product.last() - lowest);
    }
    return product;
  }

  /** Takes every term of short series that fit the range of a double as they are. */
  private boolean multiplyUntilted(Series a, Series b, Series product) {
    if (b.length() > LONGEST_STRETCH) {
      return false;
    }
    reserve(a.length(), b.length(), product.length());
    long aTop = flatten(a, left, 0);
    long bTop = aTop == Wide.ZERO_EXPONENT ? aTop : flatten(b, right, PADDING);
    if (bTop == Wide.ZERO_EXPONENT) {
      return false;
    }
    convolve(a.length(), b.length(), product.first() - a.first() - b.first(), product.length());
    for (int i = 0; i < product.length(); i++) {
      product.set(product.first() + i, sums[i], aTop + bTop);
    }
    return true;
  }

  /** Writes a series over its top exponent and returns that, or zero's if the range is too wide. */
  private static long flatten(Series series, double[] into, int offset) {
    long top = Wide.ZERO_EXPONENT;
    for (long exponent : series.exponent) {
      top = Math.max(top, exponent);
    }
    for (int k = 0; k < series.length(); k++) {
      long power = series.exponent[k] - top;
      if (power < -Tilt.FLOOR_BITS) {
        return Wide.ZERO_EXPONENT;
      }
      into[offset + k] = Wide.scale(series.mantissa[k], power);
    }
    return top;
  }

  private void reserve(int aLength, int bLength, int count) {
    left = atLeast(left, aLength);
    right = atLeast(right, bLength + 2 * PADDING);
    sums = atLeast(sums, count + PADDING);
  }

  private static double[] atLeast(double[] buffer, int length) {
    return buffer.length >= length ? buffer : new double[length + length / 2];
  }

  private void convolve(int aLength, int bLength, int from, int count) {
    Arrays.fill(right, PADDING + bLength, 2 * PADDING + bLength, 0);
    kernel.convolve(left, aLength, right, bLength, from, count, sums);
    stepsDone.accept(count * (STEPS_PER_COEFFICIENT + STEPS_PER_TERM * aLength));
  }

  /** One product under way. Outputs count from its lowest term. */
  private final class Stretches {
    private final Series a;
    private final Series b;
    private final Series product;
    private final Envelope envelope;
    private @Nullable TermwiseProduct termwise;

    Stretches(Series a, Series b, Series product) {
      this.a = a;
      this.b = b;
      this.product = product;
      this.envelope = new Envelope(a, b);
    }

    void fill(int from, int to) {
      int length = LONGEST_STRETCH;
      int n = from;
      while (n <= to) {
        length = Math.min(length, to - n + 1);
        if (length < SHORTEST_STRETCH) {
          computeTermwise(n++);
          length = SHORTEST_STRETCH;
        } else if (tryStretch(n, n + length - 1)) {
          n += length;
          length = Math.min(2 * length, LONGEST_STRETCH);
        } else {
          length /= 2;
        }
      }
    }

    /** Computes a stretch of outputs, unless no one tilt brings them all into range. */
    private boolean tryStretch(int from, int to) {
      int fromPeak = envelope.peak(from);
      int toPeak = envelope.peak(to);
      double fromHeight = envelope.height(from, fromPeak);
      Tilt tilt = new Tilt((envelope.height(to, toPeak) - fromHeight) / (to - from));
      int aStart = envelope.windowStart(from, fromPeak, DEPTH);
      int aEnd = envelope.windowEnd(to, toPeak, DEPTH);
      int bStart = from - envelope.windowEnd(from, fromPeak, DEPTH);
      int bEnd = to - envelope.windowStart(to, toPeak, DEPTH);
      long aTop = (long) envelope.topOfFirst(aStart, aEnd, tilt.slope());
      long bTop = (long) envelope.topOfSecond(bStart, bEnd, tilt.slope());
      int offset = from - aStart - bStart;
      if ((double) (aTop + bTop) - (fromHeight - tilt.slope() * offset) > SAG) {
        return false;
      }
      int count = to - from + 1;
      reserve(aEnd - aStart + 1, bEnd - bStart + 1, count);
      tilt.apply(a, aStart, aEnd - aStart + 1, aTop, left, 0);
      tilt.apply(b, bStart, bEnd - bStart + 1, bTop, right, PADDING);
      convolve(aEnd - aStart + 1, bEnd - bStart + 1, offset, count);
      int lowest = a.first() + b.first();
      for (int i = 0; i < count; i++) {
        tilt.undo(sums[i], offset + i, aTop + bTop, product, lowest + from + i);
      }
      repairShortfalls(from, to, fromPeak);
      return true;
    }

    private void repairShortfalls(int from, int to, int fromPeak) {
      int shift = a.first() + b.first() - product.first();
      int peak = fromPeak;
      for (int n = from; n <= to; n++) {
        peak = n == from ? peak : envelope.nextPeak(n, peak);
        if ((double) product.exponent[n + shift] < envelope.height(n, peak) - SHORTFALL) {
          computeTermwise(n);
        }
      }
    }

    private void computeTermwise(int n) {
      if (termwise == null) {
        termwise = new TermwiseProduct(a, b);
      }
      stepsDone.accept(termwise.compute(n, product));
    }
  }
}
