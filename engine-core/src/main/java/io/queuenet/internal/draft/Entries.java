package io.queuenet.internal.draft;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Numbers given for some stations, in the order given. */
final class Entries {
  private final IntArrayList keys = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

  interface Action {
    void accept(int key, double value);
  }

  void add(int key, double value) {
    keys.add(key);
    values.add(value);
  }

  void reserve(int more) {
    keys.ensureCapacity(size() + more);
    values.ensureCapacity(size() + more);
  }

  int size() {
    return keys.size();
  }

  int key(int entry) {
    return keys.getInt(entry);
  }

  double value(int entry) {
    return values.getDouble(entry);
  }

  void forEach(Action action) {
    for (int entry = 0; entry < size(); entry++) {
      action.accept(key(entry), value(entry));
    }
  }

  void remove(int key) {
    for (int entry = keys.lastIndexOf(key); entry >= 0; entry = keys.lastIndexOf(key)) {
      keys.removeInt(entry);
      values.removeDouble(entry);
    }
  }
}
