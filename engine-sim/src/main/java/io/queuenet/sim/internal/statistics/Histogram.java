package io.queuenet.sim.internal.statistics;

import java.util.Arrays;
import java.util.List;

/**
 * Weighted times in 64 buckets to the octave, so that a percentile is never off by more than 1.6%,
 * and by far less where the distribution is smooth. It holds two generations, so that the start of
 * a run can be forgotten.
 */
public final class Histogram {
  /** What the two generations take for times that spread over some 16 octaves. */
  public static final int USUAL_BYTES = 16_384;

  private static final int DROPPED_BITS = 46;

  /** Times this many buckets below the longest share one. */
  private static final int MOST_BUCKETS = 64 * 40;

  private Generation older = new Generation();
  private Generation newer = new Generation();

  public void add(double time, double weight) {
    if (time > 0) {
      newer.add(time, weight);
    } else {
      newer.zero += weight;
    }
  }

  public void forgetOlderHalf() {
    older = newer;
    newer = new Generation();
  }

  /** Returns the percentiles of several histograms taken together; 0 if they are empty. */
  public static double[] percentiles(List<Histogram> histograms, double[] percents) {
    Generation all = new Generation();
    for (Histogram histogram : histograms) {
      all.addAll(histogram.older);
      all.addAll(histogram.newer);
    }
    return Arrays.stream(percents).map(percent -> all.quantile(percent / 100)).toArray();
  }

  private static final class Generation {
    private double[] weights = {};
    private int firstBucket;
    private double zero;
    private double least = Double.POSITIVE_INFINITY;
    private double most;

    void add(double time, double weight) {
      if (time < least) {
        least = time;
      }
      if (time > most) {
        most = time;
      }
      addToBucket((int) (Double.doubleToRawLongBits(time) >>> DROPPED_BITS), weight);
    }

    void addAll(Generation other) {
      zero += other.zero;
      least = Math.min(least, other.least);
      most = Math.max(most, other.most);
      for (int index = other.weights.length - 1; index >= 0; index--) {
        if (other.weights[index] > 0) {
          addToBucket(other.firstBucket + index, other.weights[index]);
        }
      }
    }

    private void addToBucket(int bucket, double weight) {
      if (bucket >= firstBucket + weights.length
          || (bucket < firstBucket && weights.length < MOST_BUCKETS)) {
        cover(bucket);
      }
      weights[Math.max(0, bucket - firstBucket)] += weight;
    }

    private void cover(int bucket) {
      int octave = bucket & -64;
      int end = Math.max(octave + 64, weights.length == 0 ? 0 : firstBucket + weights.length);
      int lowest = weights.length == 0 ? octave : Math.min(octave, firstBucket);
      int first = Math.max(lowest, end - MOST_BUCKETS);
      double[] wider = new double[end - first];
      for (int index = 0; index < weights.length; index++) {
        wider[Math.max(0, firstBucket + index - first)] += weights[index];
      }
      weights = wider;
      firstBucket = first;
    }

    double quantile(double share) {
      double left = share * (zero + Arrays.stream(weights).sum()) - zero;
      if (left <= 0) {
        return 0;
      }
      for (int index = 0; index < weights.length; index++) {
        if (left <= weights[index]) {
          double low = Math.max(least, edge(index));
          double high = Math.min(most, edge(index + 1));
          return low + (high - low) * left / weights[index];
        }
        left -= weights[index];
      }
      return most;
    }

    private double edge(int index) {
      return Double.longBitsToDouble((long) (firstBucket + index) << DROPPED_BITS);
    }
  }
}
