package io.queuenet.planner.internal.measure;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable list in ascending order of a key. It sorts when first read, and makes each item. */
public final class Ranking<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private final IntToDoubleFunction key;
  private final IntFunction<T> item;
  private volatile int @Nullable [] order;

  /** Ranks items 0 to {@code size - 1}; equal keys keep that order. */
  public Ranking(int size, IntToDoubleFunction key, IntFunction<T> item) {
    this.size = size;
    this.key = key;
    this.item = item;
  }

  @Override
  public T get(int rank) {
    int[] sorted = order;
    if (sorted == null) {
      double[] keys = new double[size];
      Arrays.setAll(keys, index -> key.applyAsDouble(index) + 0.0);
      sorted = new int[size];
      Arrays.setAll(sorted, index -> index);
      IntArrays.mergeSort(sorted, (a, b) -> Double.compare(keys[a], keys[b]));
      order = sorted;
    }
    return item.apply(sorted[rank]);
  }

  @Override
  public int size() {
    return size;
  }
}
