package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.StationTable;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings of the stations declared so far, as a growing column for each attribute given. */
public final class StationDrafts {
  private final Map<Attribute, Column> columns = new EnumMap<>(Attribute.class);
  private final List<double @Nullable []> speedup = new ArrayList<>();

  private final BitSet cleared = new BitSet();
  private final boolean edits;

  private static final class Column {
    double[] values = {};

    /** NaN stands for "not given" in the table, so a NaN that was given must be told apart. */
    final BitSet given = new BitSet();

    final BitSet givenByClass = new BitSet();
    final Map<String, Entries> byClass = new LinkedHashMap<>();

    void clearByClass(int station) {
      if (givenByClass.get(station)) {
        givenByClass.clear(station);
        byClass.values().forEach(entries -> entries.remove(station));
      }
    }
  }

  /** With {@code edits}, a station's value replaces those given by class before it. */
  StationDrafts(boolean edits) {
    this.edits = edits;
  }

  int add() {
    speedup.add(null);
    return count() - 1;
  }

  public int count() {
    return speedup.size();
  }

  /** Sets one of {@link StationTable#ATTRIBUTES}. */
  public void set(Attribute attribute, int station, double value) {
    Column column = column(attribute);
    column.values = DoubleArrays.grow(column.values, count());
    column.values[station] = value;
    column.given.set(station);
    if (edits) {
      column.clearByClass(station);
    }
  }

  /** Sets an attribute that is a choice. */
  public void set(Attribute attribute, int station, Enum<?> choice) {
    set(attribute, station, Objects.requireNonNull(choice, attribute.toString()).ordinal());
  }

  /** Sets one class's value in place of the station's own. */
  public void set(Attribute attribute, int station, String className, double value) {
    markByClass(attribute, station);
    column(attribute)
        .byClass
        .computeIfAbsent(Objects.requireNonNull(className, "className"), unused -> new Entries())
        .add(station, value);
  }

  /** Notes that a station gives an attribute by class, even if for no class at all. */
  public void markByClass(Attribute attribute, int station) {
    column(attribute).givenByClass.set(station);
  }

  public void speedup(int station, double[] factors) {
    speedup.set(station, factors.clone());
  }

  /** Forgets all of a station's settings, also those that it would inherit. */
  public void clear(int station) {
    for (Column column : columns.values()) {
      column.given.clear(station);
      column.clearByClass(station);
    }
    speedup.set(station, null);
    cleared.set(station);
  }

  boolean isCleared(int station) {
    return cleared.get(station);
  }

  private Column column(Attribute attribute) {
    return columns.computeIfAbsent(attribute, unused -> new Column());
  }

  boolean isGiven(Attribute attribute) {
    return columns.containsKey(attribute);
  }

  /** Tells whether a station has a value of its own. */
  boolean isGiven(Attribute attribute, int station) {
    if (attribute == Attribute.SPEEDUP) {
      return speedup.get(station) != null;
    }
    Column column = columns.get(attribute);
    return column != null && column.given.get(station);
  }

  double get(Attribute attribute, int station) {
    return isGiven(attribute, station)
        ? column(attribute).values[station]
        : attribute.defaultValue();
  }

  Map<String, Entries> byClass(Attribute attribute) {
    Column column = columns.get(attribute);
    return column == null ? Map.of() : column.byClass;
  }

  /** Returns the values that one class has of its own, by station. */
  Entries ofClass(Attribute attribute, String className) {
    return byClass(attribute).getOrDefault(className, new Entries());
  }

  /** Gives all these settings to other drafts of the same stations, over those they have. */
  void copyTo(StationDrafts other) {
    columns.forEach(
        (attribute, column) -> {
          column.given.stream()
              .forEach(station -> other.set(attribute, station, column.values[station]));
          other.column(attribute).givenByClass.or(column.givenByClass);
          column.byClass.forEach(
              (className, entries) ->
                  entries.forEach(
                      (station, value) -> other.set(attribute, station, className, value)));
        });
    for (int station = 0; station < count(); station++) {
      if (speedup.get(station) != null) {
        other.speedup.set(station, speedup.get(station));
      }
    }
  }

  StationTable toTable(Names names, BitSet withSteps, Problems problems) {
    Columns values = Columns.of(StationTable.ATTRIBUTES, count(), this::toArray);
    double[][] factors = new double[count()][];
    Arrays.setAll(
        factors, at -> Objects.requireNonNullElse(speedup.get(at), StationTable.NO_SPEEDUP));
    StationTable table = new StationTable(names, values, factors);
    check(table, withSteps, problems);
    return table;
  }

  private double @Nullable [] toArray(Attribute attribute) {
    Column column = columns.get(attribute);
    if (column == null || column.given.isEmpty()) {
      return null;
    }
    double[] array = Arrays.copyOf(column.values, count());
    for (int at = column.given.nextClearBit(0);
        at < array.length;
        at = column.given.nextClearBit(at + 1)) {
      array[at] = attribute.defaultValue();
    }
    return array;
  }

  private void check(StationTable table, BitSet withSteps, Problems problems) {
    Attribute[] attributes = columns.keySet().toArray(new Attribute[0]);
    Column times = columns.getOrDefault(Attribute.SERVICE_TIME, new Column());
    for (int station = 0; station < count(); station++) {
      if (!times.given.get(station)
          && !times.givenByClass.get(station)
          && !withSteps.get(station)) {
        String cause = "is missing; give a serviceTime or a serviceRate";
        table.reject(station, Attribute.SERVICE_TIME, cause, problems);
      }
      for (Attribute attribute : attributes) {
        if (isGiven(attribute, station)) {
          check(table, station, attribute, table.get(attribute)[station], problems);
        }
      }
      if (speedup.get(station) != null) {
        checkSpeedup(table, station, problems);
      }
    }
  }

  private static void check(
      StationTable table, int station, Attribute attribute, double value, Problems problems) {
    if (!attribute.range().contains(value)) {
      table.reject(station, attribute, attribute.range().complaint(value), problems);
    }
  }

  private static void checkSpeedup(StationTable table, int station, Problems problems) {
    if (!table.isLoadDependent(station)) {
      table.reject(station, Attribute.SPEEDUP, "needs at least one entry", problems);
    }
    for (double factor : table.speedup()[station]) {
      check(table, station, Attribute.SPEEDUP, factor, problems);
    }
    if (table.servers()[station] > 1) {
      String cause = "gives the station's total rate, so leave servers at 1";
      table.reject(station, Attribute.SPEEDUP, cause, problems);
    }
  }
}
