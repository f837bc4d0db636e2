package io.queuenet.internal.queue.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The distribution of the customers who arrive together, by rising size. */
public record BatchSize(int[] sizes, double[] chances) {
  static final BatchSize ONE = new BatchSize(new int[] {1}, new double[] {1});

  private static final String PLACE = "arrivalBatch";
  private static final double LARGEST_GEOMETRIC_MEAN = 1e5;

  /** A geometric size is cut off where the chance of a larger one is e to minus this. */
  private static final double GEOMETRIC_DECAY = 44;

  public static BatchSize of(Map<Integer, Double> chanceBySize) {
    Map<Integer, Double> sorted = new TreeMap<>(chanceBySize);
    double sum = 0;
    for (Map.Entry<Integer, Double> entry : sorted.entrySet()) {
      Range.POSITIVE_COUNT.require(PLACE, entry.getKey());
      sum += Range.PROBABILITY.require(PLACE, entry.getValue());
    }
    if (Math.abs(sum - 1) > 1e-9) {
      throw new InvalidModelException(
          PLACE, "the chances sum to " + Text.number(sum, 12) + ", not 1");
    }
    double total = sum;
    sorted.values().removeIf(chance -> chance == 0);
    return new BatchSize(
        sorted.keySet().stream().mapToInt(size -> size).toArray(),
        sorted.values().stream().mapToDouble(chance -> chance / total).toArray());
  }

  public static BatchSize geometric(double mean) {
    if (!(mean >= 1 && mean <= LARGEST_GEOMETRIC_MEAN)) {
      throw new InvalidModelException(
          PLACE, "a geometric mean must be from 1 to 100000, not " + Text.number(mean));
    }
    double logRatio = Math.log1p(-1 / mean);
    int[] sizes = IntStream.rangeClosed(1, 1 + (int) (GEOMETRIC_DECAY / -logRatio)).toArray();
    double[] chances = new double[sizes.length];
    Arrays.setAll(chances, i -> (i == 0 ? 1 : Math.exp(i * logRatio)) / mean);
    return new BatchSize(sizes, chances);
  }

  BatchSize dividedBy(int divisor) {
    return new BatchSize(Arrays.stream(sizes).map(size -> size / divisor).toArray(), chances);
  }

  public int largest() {
    return sizes[sizes.length - 1];
  }

  public double mean() {
    return expect(size -> size);
  }

  public double expect(IntToDoubleFunction function) {
    double sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += chances[i] * function.applyAsDouble(sizes[i]);
    }
    return sum;
  }
}
