package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.model.Attribute;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;

/** Edits a table's arrays, and copies each at the first write that changes it. */
final class ColumnEdits {
  private final Function<Attribute, double[]> shared;
  private final Map<Attribute, double[]> copies = new EnumMap<>(Attribute.class);

  ColumnEdits(Function<Attribute, double[]> shared) {
    this.shared = shared;
  }

  /** Returns the values as they stand, for reading. */
  double[] get(Attribute attribute) {
    double[] copy = copies.get(attribute);
    return copy != null ? copy : shared.apply(attribute);
  }

  void set(Attribute attribute, int row, double value) {
    if (get(attribute)[row] != value) {
      copies.computeIfAbsent(attribute, unused -> shared.apply(attribute).clone())[row] = value;
    }
  }

  Map<Attribute, double[]> changed() {
    return copies;
  }
}
