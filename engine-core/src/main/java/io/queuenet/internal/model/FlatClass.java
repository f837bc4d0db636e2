package io.queuenet.internal.model;

import io.queuenet.internal.model.Attribute.Level;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * One class of customers, which owns the stops from {@code firstStop} up to {@code endStop}.
 *
 * @param referenceStop the stop visited once per cycle by a routed closed class; otherwise -1
 * @param route the stops in order, if the path is a route; otherwise empty
 * @param values of the {@link #ATTRIBUTES}, in their order
 */
public record FlatClass(
    String name,
    Workload workload,
    Path path,
    int chain,
    int firstStop,
    int endStop,
    int referenceStop,
    int[] route,
    double[] values) {
  public static final List<Attribute> ATTRIBUTES = Attribute.storedAt(Level.CLASS, Level.SOURCE);

  private static final int[] POSITION =
      Arrays.stream(Attribute.values()).mapToInt(ATTRIBUTES::indexOf).toArray();

  /** Where a class's customers come from. */
  public enum Workload {
    OPEN,
    CLOSED,
    /** Only from other classes, by switches. */
    SWITCHED
  }

  /** How the model says where a class's customers go. */
  public enum Path {
    ROUTING,
    VISITS,
    ROUTE
  }

  /** Returns new {@link #values} with every default. */
  public static double[] defaults() {
    return ATTRIBUTES.stream().mapToDouble(Attribute::defaultValue).toArray();
  }

  public double get(Attribute attribute) {
    return values[POSITION[attribute.ordinal()]];
  }

  /** Replaces one value, unchecked. */
  public FlatClass with(Attribute attribute, double value) {
    double[] changed = values.clone();
    changed[POSITION[attribute.ordinal()]] = value;
    return new FlatClass(
        name, workload, path, chain, firstStop, endStop, referenceStop, route, changed);
  }

  /** Returns the total from outside; 0 unless open. */
  public double arrivalRate() {
    return get(Attribute.ARRIVAL_RATE);
  }

  /** Returns the class's own value; for a routed class read {@link StopTable#arrivalScv}. */
  public double arrivalScv() {
    return get(Attribute.ARRIVAL_SCV);
  }

  public int population() {
    return (int) get(Attribute.POPULATION);
  }

  /** Returns the time spent once per cycle; by a routed class, just before its reference. */
  public double thinkTime() {
    return get(Attribute.THINK_TIME);
  }

  /** Returns the level at which it is served where that counts; smaller goes first. */
  public int priority() {
    return (int) get(Attribute.PRIORITY);
  }

  void addFeatures(Set<Feature> features) {
    features.add(
        switch (workload) {
          case OPEN -> Feature.OPEN_CLASSES;
          case CLOSED -> Feature.CLOSED_CLASSES;
          case SWITCHED -> Feature.SWITCHES;
        });
    if (path != Path.ROUTING) {
      features.add(path == Path.ROUTE ? Feature.ROUTE : Feature.VISITS);
    }
    for (int position = 0; position < values.length; position++) {
      Feature feature = ATTRIBUTES.get(position).feature(values[position]);
      if (feature != null) {
        features.add(feature);
      }
    }
  }
}
