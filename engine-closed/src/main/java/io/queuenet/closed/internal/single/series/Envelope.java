package io.queuenet.closed.internal.single.series;

/**
 * Bounds on the terms of a product of two series, from the least concave majorant of each one's
 * binary logarithms. Along one output the bound is concave, so the terms that matter form a window
 * that bisection finds. All indices count from the start of a series.
 */
final class Envelope {
  private final double[] a;
  private final double[] b;

  /** Neither series may start or end with a zero. */
  Envelope(Series a, Series b) {
    this.a = majorant(a);
    this.b = majorant(b);
  }

  private static double[] majorant(Series series) {
    double[] height = new double[series.length()];
    int[] corner = new int[height.length];
    int corners = 0;
    for (int k = 0; k < height.length; k++) {
      if (series.mantissa[k] == 0) {
        continue;
      }
      // Within a tenth of a bit of the logarithm.
      height[k] = (double) series.exponent[k] + series.mantissa[k] - 1;
      while (corners >= 2 && !isAboveChord(height, corner[corners - 2], corner[corners - 1], k)) {
        corners--;
      }
      corner[corners++] = k;
    }
    for (int c = 1; c < corners; c++) {
      int left = corner[c - 1];
      int right = corner[c];
      if (right - left > 1) {
        double slope = (height[right] - height[left]) / (right - left);
        for (int k = left + 1; k < right; k++) {
          height[k] = height[left] + slope * (k - left);
        }
      }
    }
    return height;
  }

  private static boolean isAboveChord(double[] height, int left, int middle, int right) {
    return (height[middle] - height[left]) * (right - left)
        > (height[right] - height[left]) * (middle - left);
  }

  /** Returns the bound on the term of output n that takes entry k of the first series. */
  double height(int n, int k) {
    return a[k] + b[n - k];
  }

  /** Returns the k with the highest bound in output n. */
  int peak(int n) {
    int low = Math.max(0, n - b.length + 1);
    int high = Math.min(a.length - 1, n);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (height(n, middle + 1) > height(n, middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the peak of output n, given that of the output before. */
  int nextPeak(int n, int previous) {
    if (n - previous == b.length) {
      return previous + 1;
    }
    boolean moves = previous + 1 < a.length && height(n, previous + 1) > height(n, previous);
    return moves ? previous + 1 : previous;
  }

  /** Returns the least k whose bound is within so many bits of the peak's. */
  int windowStart(int n, int peak, int bits) {
    return edge(n, peak, Math.max(0, n - b.length + 1) - 1, height(n, peak) - bits);
  }

  /** Returns the greatest k whose bound is within so many bits of the peak's. */
  int windowEnd(int n, int peak, int bits) {
    return edge(n, peak, Math.min(a.length - 1, n) + 1, height(n, peak) - bits);
  }

  private int edge(int n, int peak, int beyond, double floor) {
    int inside = peak;
    int outside = beyond;
    while (Math.abs(outside - inside) > 1) {
      int middle = inside + (outside - inside) / 2;
      if (height(n, middle) >= floor) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** Returns the first series' highest bound in a range, less the slope times the way into it. */
  double topOfFirst(int start, int end, double slope) {
    return top(a, start, end, slope);
  }

  /** Returns the same for the second series. */
  double topOfSecond(int start, int end, double slope) {
    return top(b, start, end, slope);
  }

  private static double top(double[] height, int start, int end, double slope) {
    int low = start;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (height[middle + 1] - height[middle] > slope) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return height[low] - slope * (low - start);
  }
}
