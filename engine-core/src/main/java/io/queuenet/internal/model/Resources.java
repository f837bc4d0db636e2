package io.queuenet.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The resources, one array entry each.
 *
 * @param columns the {@link #ATTRIBUTES}
 * @param regions by resource, where it is held without an operation's asking
 */
public record Resources(Names names, Columns columns, List<Region> regions) {
  public static final List<Attribute> ATTRIBUTES = Attribute.storedAt(Attribute.Level.RESOURCE);

  public static final Resources NONE =
      new Resources(Names.of(List.of()), Columns.of(ATTRIBUTES, 0, attribute -> null), List.of());

  /**
   * A part of the network in which each customer or branch holds a unit, from when it enters until
   * it moves to a node outside. One who enters several at once takes their units in their order.
   *
   * @param nodes stations and empty operations, ascending; none unless the resource is a region
   * @param classes those that need a unit, ascending; none stands for all
   */
  public record Region(int[] nodes, int[] classes) {
    public boolean appliesTo(int classIndex) {
      return classes.length == 0 || Arrays.binarySearch(classes, classIndex) >= 0;
    }
  }

  public int count() {
    return names.size();
  }

  /** Returns one of the {@link #ATTRIBUTES} by resource; the array itself, not a copy. */
  public double[] get(Attribute attribute) {
    return columns.get(attribute);
  }

  /** Replaces one of the {@link #ATTRIBUTES}, unchecked, and takes the array over. */
  public Resources with(Attribute attribute, double[] column) {
    return new Resources(names, columns.with(attribute, column), regions);
  }

  public int units(int resource) {
    return (int) get(Attribute.UNITS)[resource];
  }

  void addFeatures(Set<Feature> features) {
    if (count() > 0) {
      features.add(Feature.RESOURCES);
      features.addAll(columns.features());
      if (regions.stream().anyMatch(region -> region.nodes().length > 0)) {
        features.add(Feature.REGIONS);
      }
    }
  }
}
