package io.queuenet.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where a network uses a feature, for messages.
 *
 * @param place the first key that brings it, such as {@code stations.cpu.speedup}
 * @param stations none if it is a feature of classes
 * @param classes none if it is a feature of stations
 */
public record FeatureUse(String place, List<String> stations, List<String> classes) {
  /** Finds a feature that the network {@linkplain FlatNetwork#uses uses}. */
  public static FeatureUse of(FlatNetwork network, Feature feature) {
    Optional<String> place = placeInOperations(network, feature);
    if (place.isPresent()) {
      return new FeatureUse(place.get(), List.of(), List.of());
    }
    BitSet stations = new BitSet();
    BitSet classes = new BitSet();
    String key = feature == Feature.SERVICE_BY_CLASS ? "." + Attribute.SERVICE_TIME : "";
    for (Attribute attribute : Attribute.values()) {
      if (attribute.brings(feature)) {
        key = "." + attribute;
        markValues(network, attribute, feature, stations, classes);
      }
    }
    markStructure(network, feature, stations, classes);
    List<String> atStations = names(stations, network.stationNames());
    List<String> inClasses = names(classes, network.classNames());
    String owner =
        atStations.isEmpty() ? "classes." + inClasses.get(0) : "stations." + atStations.get(0);
    return new FeatureUse(owner + key, atStations, inClasses);
  }

  private static Optional<String> placeInOperations(FlatNetwork network, Feature feature) {
    Operations operations = network.operations();
    for (int index = 0; index < operations.count(); index++) {
      FlatOperation operation = operations.list().get(index);
      double[] balancing = operations.callColumns().get(Attribute.ROW_BALANCING);
      boolean uses =
          switch (feature) {
            case OPERATIONS -> true;
            case PARALLEL -> operation.body() == FlatOperation.Body.PARALLEL;
            case ROW_BALANCING ->
                Arrays.stream(balancing, operation.firstCall(), operation.endCall()).sum() > 0;
            default -> operations.columns().brings(feature, index);
          };
      if (uses) {
        return Optional.of("operations." + operations.names().get(index));
      }
    }
    Resources resources = network.resources();
    for (int index = 0; index < resources.count(); index++) {
      if (feature == Feature.RESOURCES
          || (feature == Feature.REGIONS && resources.regions().get(index).nodes().length > 0)
          || resources.columns().brings(feature, index)) {
        return Optional.of("resources." + resources.names().get(index));
      }
    }
    return Optional.empty();
  }

  private static void markValues(
      FlatNetwork network, Attribute attribute, Feature feature, BitSet stations, BitSet classes) {
    StationTable table = network.stations();
    for (int station = 0; station < table.count() && attribute.isOfStation(); station++) {
      if (attribute == Attribute.SPEEDUP
          ? table.isLoadDependent(station)
          : attribute.feature(table.get(attribute)[station]) == feature) {
        stations.set(station);
      }
    }
    StopTable stops = network.stops();
    boolean byStop = StopTable.ATTRIBUTES.contains(attribute);
    for (int stop = 0; stop < stops.count() && byStop; stop++) {
      if (attribute.feature(stops.get(attribute)[stop]) != feature) {
        continue;
      }
      if (attribute.isOfStation()) {
        stations.set(stops.station()[stop]);
      } else {
        classes.set(stops.classIndex()[stop]);
      }
    }
  }

  private static void markStructure(
      FlatNetwork network, Feature feature, BitSet stations, BitSet classes) {
    for (int index = 0; index < network.classes().size(); index++) {
      Set<Feature> used = EnumSet.noneOf(Feature.class);
      network.classes().get(index).addFeatures(used);
      if (used.contains(feature)
          || (feature == Feature.SWITCHES && network.chainOf(index).classes().length > 1)) {
        classes.set(index);
      }
    }
    if (feature == Feature.SERVICE_BY_CLASS) {
      StopTable stops = network.stops();
      for (int at = stops.nextWithUnequalTimes(0);
          at >= 0;
          at = stops.nextWithUnequalTimes(at + 1)) {
        stations.set(at);
      }
    }
  }

  private static List<String> names(BitSet indices, List<String> all) {
    List<String> names = new ArrayList<>();
    indices.stream().forEach(index -> names.add(all.get(index)));
    return List.copyOf(names);
  }
}
