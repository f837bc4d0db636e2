package io.queuenet.planner.internal.parameter;

/** An array that is copied at the first write that changes it. */
final class Column {
  private double[] values;
  private boolean copied;

  Column(double[] shared) {
    values = shared;
  }

  double get(int index) {
    return values[index];
  }

  void set(int index, double value) {
    if (values[index] == value) {
      return;
    }
    if (!copied) {
      values = values.clone();
      copied = true;
    }
    values[index] = value;
  }

  double[] values() {
    return values;
  }
}
