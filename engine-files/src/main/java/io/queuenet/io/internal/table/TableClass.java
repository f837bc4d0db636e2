package io.queuenet.io.internal.table;

import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.model.Attribute;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;

/** What the rows say of one class. Which kind of class it is shows only once all are read. */
final class TableClass {
  /** Numbers for some stations, which go by their symbols. */
  static final class Numbers {
    final IntArrayList stations = new IntArrayList();
    final DoubleArrayList values = new DoubleArrayList();

    void add(int station, double value) {
      stations.add(station);
      values.add(value);
    }

    int size() {
      return stations.size();
    }
  }

  final ClassDraft draft;
  final Numbers arrivals = new Numbers();
  final Numbers arrivalScvs = new Numbers();
  final BitSet rows = new BitSet();
  final BitSet timed = new BitSet();
  final BitSet withVisits = new BitSet();

  /** The attributes of the class as a whole. */
  final Map<Attribute, Double> numbers = new EnumMap<>(Attribute.class);

  String name;
  String reference = "";
  boolean routed;

  TableClass(String name, ClassDraft draft) {
    this.name = name;
    this.draft = draft;
  }

  boolean hasPopulation() {
    return numbers.containsKey(Attribute.POPULATION);
  }

  boolean hasArrivals() {
    return arrivals.values.doubleStream().anyMatch(rate -> rate != 0);
  }
}
