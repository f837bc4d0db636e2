package io.queuenet.internal.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.ClassSettings;
import io.queuenet.model.Network;
import io.queuenet.model.OperationSettings;
import io.queuenet.model.ResourceSettings;
import io.queuenet.model.StationSettings;
import io.queuenet.model.Warning;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * The one implementation of {@link Network}.
 *
 * @param routing between stops, switches included. The stops of a class given by visits or a route
 *     have empty rows. Rows of a closed chain sum to 1, but may still form traps or separate loops.
 */
public record FlatNetwork(
    Optional<String> name,
    Optional<TimeUnit> timeUnit,
    StationTable stations,
    Names classNames,
    List<FlatClass> classes,
    List<Chain> chains,
    StopTable stops,
    Transitions routing,
    Operations operations,
    Resources resources,
    List<UnusedService> unusedService,
    List<Warning> codedWarnings,
    EnumSet<Feature> features)
    implements Network {
  /** Finds the features itself. */
  public FlatNetwork(
      Optional<String> name,
      Optional<TimeUnit> timeUnit,
      StationTable stations,
      Names classNames,
      List<FlatClass> classes,
      List<Chain> chains,
      StopTable stops,
      Transitions routing,
      Operations operations,
      Resources resources,
      List<UnusedService> unusedService,
      List<Warning> codedWarnings) {
    this(
        name,
        timeUnit,
        stations,
        classNames,
        classes,
        chains,
        stops,
        routing,
        operations,
        resources,
        unusedService,
        codedWarnings,
        EnumSet.noneOf(Feature.class));
    stations.addFeatures(features);
    stops.addFeatures(features);
    operations.addFeatures(features);
    resources.addFeatures(features);
    for (FlatClass owner : classes) {
      owner.addFeatures(features);
    }
    if (chains.size() < classes.size()) {
      features.add(Feature.SWITCHES);
    }
    features.removeIf(feature -> feature.isIdleAmong(features));
  }

  public static FlatNetwork of(Network network) {
    if (Objects.requireNonNull(network, "network") instanceof FlatNetwork flat) {
      return flat;
    }
    throw new InvalidModelException("network", "must come from one of queuenet's builders");
  }

  /** Returns the network with other values for the same stations, classes and stops. */
  public FlatNetwork with(
      StationTable newStations,
      List<FlatClass> newClasses,
      StopTable newStops,
      List<UnusedService> unused) {
    return new FlatNetwork(
        name,
        timeUnit,
        newStations,
        classNames,
        newClasses,
        chains,
        newStops,
        routing,
        operations,
        resources,
        unused,
        codedWarnings);
  }

  /** Returns the network with other values for the same operations and resources. */
  public FlatNetwork with(Operations newOperations, Resources newResources) {
    return new FlatNetwork(
        name,
        timeUnit,
        stations,
        classNames,
        classes,
        chains,
        stops,
        routing,
        newOperations,
        newResources,
        unusedService,
        codedWarnings);
  }

  public FlatNetwork with(StationTable newStations) {
    return with(newStations, classes, stops, unusedService);
  }

  public boolean uses(Feature feature) {
    return features.contains(feature);
  }

  @Override
  public List<String> stationNames() {
    return stations.names();
  }

  @Override
  public int stationIndex(String station) {
    return stations.names().require("station", station);
  }

  @Override
  public int classIndex(String className) {
    return classNames.require("class", className);
  }

  @Override
  public int servers(int station) {
    return stations.servers()[station];
  }

  @Override
  public StationSettings station(int index) {
    return new StationView(this, Objects.checkIndex(index, stations.count()));
  }

  @Override
  public ClassSettings customerClass(int index) {
    return new ClassView(this, Objects.checkIndex(index, classes.size()));
  }

  @Override
  public List<String> operationNames() {
    return operations.names();
  }

  @Override
  public OperationSettings operation(String operation) {
    return new OperationView(this, operations.names().require("operation", operation));
  }

  @Override
  public List<String> resourceNames() {
    return resources.names();
  }

  @Override
  public ResourceSettings resource(String resource) {
    return new ResourceView(this, resources.names().require("resource", resource));
  }

  /** Returns a class's stop at a station, or -1 if the class never goes there. */
  public int stop(int classIndex, int station) {
    FlatClass owner = classes.get(classIndex);
    return Math.max(
        -1, Arrays.binarySearch(stops.station(), owner.firstStop(), owner.endStop(), station));
  }

  /** Returns the name of a station or an operation. */
  public String nodeName(int node) {
    return node < stations.count()
        ? stations.names().get(node)
        : operations.names().get(node - stations.count());
  }

  /** Returns the node of a station or an operation, or throws with a spelling hint. */
  public int nodeIndex(String nodeName) {
    int operation = operations.names().find(nodeName);
    return operation >= 0 ? stations.count() + operation : stationIndex(nodeName);
  }

  /** Tells whether a station has other than the default, itself or for a class that goes there. */
  public boolean has(Attribute attribute, int station) {
    return !attribute.isDefault(stations.get(attribute)[station])
        || (attribute.level() == Attribute.Level.SERVICE
            && Arrays.stream(stops.at(station))
                .anyMatch(stop -> !attribute.isDefault(stops.get(attribute)[stop])));
  }

  /** Returns the name of the station or operation that a stop is at. */
  public String stationNameOfStop(int stop) {
    return nodeName(stops.station()[stop]);
  }

  public Chain chainOf(int classIndex) {
    return chains.get(classes.get(classIndex).chain());
  }

  /** Returns the customers of all a chain's classes together. */
  public int population(Chain chain) {
    int population = 0;
    for (int member : chain.classes()) {
      population += classes.get(member).population();
    }
    return population;
  }

  public boolean hasClosedChain() {
    return uses(Feature.CLOSED_CLASSES);
  }

  public boolean hasOpenChain() {
    return uses(Feature.OPEN_CLASSES);
  }

  @Override
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings);
  }

  @Override
  public String toString() {
    return "Network[" + stations.count() + " stations, " + classes.size() + " classes]";
  }
}
