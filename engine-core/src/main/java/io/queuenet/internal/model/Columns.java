package io.queuenet.internal.model;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of some attributes, an array each. Nobody writes to the arrays: a changed copy shares
 * those that stay the same, and attributes that were never given share one array of their default.
 */
public final class Columns {
  private static final int ATTRIBUTES = Attribute.values().length;

  private final List<Attribute> attributes;
  private final double[][] arrays;
  private final EnumSet<Feature> features;

  private Columns(List<Attribute> attributes, double[][] arrays, EnumSet<Feature> features) {
    this.attributes = attributes;
    this.arrays = arrays;
    this.features = features;
  }

  /** Takes the given arrays over; null stands for the default in every row. */
  public static Columns of(
      List<Attribute> attributes, int rows, Function<Attribute, double @Nullable []> given) {
    double[][] arrays = new double[ATTRIBUTES][];
    EnumSet<Feature> features = EnumSet.noneOf(Feature.class);
    Map<Double, double[]> constants = new HashMap<>();
    for (Attribute attribute : attributes) {
      double[] column = given.apply(attribute);
      if (column == null) {
        column = constants.computeIfAbsent(attribute.defaultValue(), value -> filled(rows, value));
      } else {
        attribute.addFeatures(column, features);
      }
      arrays[attribute.ordinal()] = column;
    }
    return new Columns(attributes, arrays, features);
  }

  public static double[] filled(int rows, double value) {
    double[] column = new double[rows];
    Arrays.fill(column, value);
    return column;
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  /** Returns the array itself, not a copy. */
  public double[] get(Attribute attribute) {
    return arrays[attribute.ordinal()];
  }

  /** Replaces one array, unchecked, and takes it over. */
  public Columns with(Attribute attribute, double[] column) {
    if (column == get(attribute)) {
      return this;
    }
    double[][] changed = arrays.clone();
    changed[attribute.ordinal()] = column;
    EnumSet<Feature> used = features.clone();
    used.removeIf(attribute::brings);
    attribute.addFeatures(column, used);
    return new Columns(attributes, changed, used);
  }

  /** Returns these rows alone. */
  public Columns select(int... rows) {
    return of(attributes, rows.length, attribute -> select(get(attribute), rows));
  }

  public static double[] select(double[] column, int[] rows) {
    double[] selected = new double[rows.length];
    Arrays.setAll(selected, row -> column[rows[row]]);
    return selected;
  }

  boolean brings(Feature feature, int row) {
    return attributes.stream()
        .anyMatch(attribute -> attribute.feature(get(attribute)[row]) == feature);
  }

  EnumSet<Feature> features() {
    return features;
  }
}
