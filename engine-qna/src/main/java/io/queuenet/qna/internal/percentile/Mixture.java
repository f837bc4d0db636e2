package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.time.Time;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A time that follows one of several distributions, each with its chance. */
final class Mixture {
  private final DoubleArrayList chances = new DoubleArrayList();
  private final List<DoubleUnaryOperator> survivals = new ArrayList<>();
  private double least = Double.POSITIVE_INFINITY;
  private double returnVariance;

  /** Adds a part, whose survival function must take any time. */
  void add(double chance, double partLeast, DoubleUnaryOperator survival) {
    chances.add(chance);
    survivals.add(survival);
    least = Math.min(least, partLeast);
  }

  /** Adds variance that is due to the correlation of repeated visits. */
  void addReturnVariance(double variance) {
    returnVariance += variance;
  }

  int size() {
    return chances.size();
  }

  Time toTime(double mean, double independentVariance, boolean exact) {
    return new Time(mean, independentVariance + returnVariance, least, this::above, exact);
  }

  private double above(double time) {
    double sum = 0;
    for (int part = 0; part < survivals.size(); part++) {
      sum += chances.getDouble(part) * survivals.get(part).applyAsDouble(time);
    }
    return sum;
  }
}
