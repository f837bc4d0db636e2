package io.queuenet.internal.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.model.Network;
import java.util.Arrays;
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
    UnusedService unusedService,
    List<String> warnings)
    implements Network {

  public static FlatNetwork of(Network network) {
    if (Objects.requireNonNull(network, "network") instanceof FlatNetwork flat) {
      return flat;
    }
    throw new InvalidModelException("network", "must come from one of queuenet's builders");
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

  /** Returns a class's stop at a station, or -1 if the class never goes there. */
  public int stop(int classIndex, int station) {
    FlatClass owner = classes.get(classIndex);
    return Math.max(
        -1, Arrays.binarySearch(stops.station(), owner.firstStop(), owner.endStop(), station));
  }

  /** Returns the name of the station that a stop is at. */
  public String stationNameOfStop(int stop) {
    return stations.names().get(stops.station()[stop]);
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
    for (Chain chain : chains) {
      if (chain.closed()) {
        return true;
      }
    }
    return false;
  }

  public boolean hasOpenChain() {
    for (Chain chain : chains) {
      if (!chain.closed()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return "Network[" + stations.count() + " stations, " + classes.size() + " classes]";
  }
}
