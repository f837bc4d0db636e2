package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.model.Attribute;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;

/** Edits a table's arrays, and copies each at the first write that changes it. */
final class ColumnEdits {
  private final Function<Attribute, double[]> shared;
  private final Map<Attribute, double[]> copies = new EnumMap<>(Attribute.class);

  interface Replacement<T> {
    T apply(T table, Attribute attribute, double[] column);
  }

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

  boolean isEmpty() {
    return copies.isEmpty();
  }

  /** Returns a table with the arrays that changed, or the same table if none did. */
  <T> T applyTo(T table, Replacement<T> with) {
    T changed = table;
    for (Map.Entry<Attribute, double[]> column : copies.entrySet()) {
      changed = with.apply(changed, column.getKey(), column.getValue());
    }
    return changed;
  }
}
