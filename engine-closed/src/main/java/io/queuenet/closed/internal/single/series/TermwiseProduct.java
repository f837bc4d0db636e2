package io.queuenet.closed.internal.single.series;

import io.queuenet.internal.numeric.Wide;
import java.util.Arrays;

/**
 * Single coefficients of a product, with every term's exponent handled on its own. This serves
 * series of any shape, such as those of a station that thrashes, at some thirty times the cost per
 * term of the kernel. Blocks of terms that cannot matter are skipped.
 */
final class TermwiseProduct {
  private static final int BLOCK_BITS = 6;
  private static final int DEPTH = SeriesMultiplier.DEPTH;

  private final Series a;
  private final Series b;
  private final long[] aTops;
  private final long[] bTops;
  private int lastPeak;

  TermwiseProduct(Series a, Series b) {
    this.a = a;
    this.b = b;
    this.aTops = blockTops(a);
    this.bTops = blockTops(b);
  }

  private static long[] blockTops(Series series) {
    long[] tops = new long[(series.length() >> BLOCK_BITS) + 1];
    Arrays.fill(tops, Wide.ZERO_EXPONENT);
    for (int k = 0; k < series.length(); k++) {
      tops[k >> BLOCK_BITS] = Math.max(tops[k >> BLOCK_BITS], series.exponent[k]);
    }
    return tops;
  }

  /**
   * Stores output n, counted from the product's lowest term.
   *
   * @return how many blocks and terms were looked at
   */
  int compute(int n, Series into) {
    int start = Math.max(0, n - b.length() + 1);
    int end = Math.min(a.length() - 1, n);
    long top = Math.max(power(n, start), power(n, end));
    top = Math.max(top, power(n, Math.max(start, Math.min(end, lastPeak))));
    double sum = 0;
    int work = 0;
    for (int block = start >> BLOCK_BITS; block <= end >> BLOCK_BITS; block++) {
      int low = Math.max(start, block << BLOCK_BITS);
      int high = Math.min(end, ((block + 1) << BLOCK_BITS) - 1);
      long other = Math.max(bTops[(n - low) >> BLOCK_BITS], bTops[(n - high) >> BLOCK_BITS]);
      work++;
      if (aTops[block] + other < top - DEPTH) {
        continue;
      }
      work += high - low;
      for (int k = low; k <= high; k++) {
        long power = power(n, k);
        if (power > top) {
          sum = power - top > 2 * DEPTH ? 0 : Wide.scale(sum, top - power);
          top = power;
          lastPeak = k;
        }
        if (power > top - DEPTH) {
          sum += Wide.scale(a.mantissa[k] * b.mantissa[n - k], power - top);
        }
      }
    }
    into.set(n + a.first() + b.first(), sum, top);
    return work;
  }

  private long power(int n, int k) {
    return a.exponent[k] + b.exponent[n - k];
  }
}
