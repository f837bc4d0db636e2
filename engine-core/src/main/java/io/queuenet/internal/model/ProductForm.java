package io.queuenet.internal.model;

import static io.queuenet.internal.model.Feature.ARRIVAL_SCV;
import static io.queuenet.internal.model.Feature.CLOSED_CLASSES;
import static io.queuenet.internal.model.Feature.FLOW_MULTIPLIER;
import static io.queuenet.internal.model.Feature.LCFS_PR;
import static io.queuenet.internal.model.Feature.OPEN_CLASSES;
import static io.queuenet.internal.model.Feature.PROCESSOR_SHARING;
import static io.queuenet.internal.model.Feature.ROUTE;
import static io.queuenet.internal.model.Feature.SERVERS;
import static io.queuenet.internal.model.Feature.SERVICE_BY_CLASS;
import static io.queuenet.internal.model.Feature.SERVICE_SCV;
import static io.queuenet.internal.model.Feature.SPEEDUP;
import static io.queuenet.internal.model.Feature.SWITCHES;
import static io.queuenet.internal.model.Feature.THINK_TIME;
import static io.queuenet.internal.model.Feature.VARIABILITY_FACTOR;
import static io.queuenet.internal.model.Feature.VISITS;

import io.queuenet.internal.Text;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether the theorem of Baskett, Chandy, Muntz and Palacios holds for a network. */
public final class ProductForm {
  /**
   * The features that the theorem covers: outright, or under the conditions checked here. Most
   * methods' lists start from it, and would pass over any feature added here.
   */
  public static final Support SUPPORT =
      Support.BARE
          .exact(OPEN_CLASSES, CLOSED_CLASSES, THINK_TIME, VISITS, ROUTE, SWITCHES)
          .exact(SERVERS, SPEEDUP, PROCESSOR_SHARING)
          .approximated(LCFS_PR, SERVICE_SCV, SERVICE_BY_CLASS, ARRIVAL_SCV)
          .approximated(FLOW_MULTIPLIER, VARIABILITY_FACTOR);

  private ProductForm() {}

  /** Returns the first thing that breaks product form, as a clause, or nothing if it holds. */
  public static Optional<String> obstacle(Flows flows) {
    FlatNetwork network = flows.network();
    Optional<Feature> unknown = SUPPORT.refused(network);
    if (unknown.isPresent()) {
      return Optional.of(
          FeatureUse.of(network, unknown.get()).place() + " brings " + unknown.get());
    }
    Optional<String> arrivals = arrivalObstacle(network);
    if (arrivals.isPresent()) {
      return arrivals;
    }
    boolean[] empty = emptyClasses(network);
    for (int station = 0; station < network.stations().count(); station++) {
      Supplier<String> cause = stationObstacle(flows, station, empty);
      if (cause != null) {
        return Optional.of(
            "station '" + network.stations().names().get(station) + "' " + cause.get());
      }
    }
    return FrozenOrder.find(flows).map(cause -> "some customers never change places");
  }

  /** Returns every station whose service breaks product form. */
  public static List<String> obstacleStations(Flows flows) {
    FlatNetwork network = flows.network();
    boolean[] empty = emptyClasses(network);
    return IntStream.range(0, network.stations().count())
        .filter(station -> stationObstacle(flows, station, empty) != null)
        .mapToObj(network.stationNames()::get)
        .toList();
  }

  /** Tells whether a station's means depend on its service times only through their means. */
  public static boolean isInsensitive(StationTable stations, int station) {
    return stations.isDelay(station)
        || switch (stations.discipline()[station]) {
          case FCFS, PRIORITY, PRIORITY_PR -> false;
          case PS -> true;
          // With several servers, preemptive LCFS is no longer a symmetric queue.
          case LCFS_PR -> stations.servers()[station] == 1;
        };
  }

  private static Optional<String> arrivalObstacle(FlatNetwork network) {
    StopTable stops = network.stops();
    for (FlatClass source : network.classes()) {
      if (source.arrivalRate() == 0) {
        continue;
      }
      double scv = source.path() == FlatClass.Path.ROUTING ? 1 : source.arrivalScv();
      for (int stop = source.firstStop(); stop < source.endStop() && scv == 1; stop++) {
        scv = stops.arrivalRate()[stop] > 0 ? stops.arrivalScv()[stop] : 1;
      }
      if (scv != 1) {
        return Optional.of("class '" + source.name() + "' has arrivalScv " + Text.number(scv));
      }
    }
    return Optional.empty();
  }

  private static boolean[] emptyClasses(FlatNetwork network) {
    boolean[] empty = new boolean[network.classes().size()];
    for (Chain chain : network.chains()) {
      if (chain.closed() && network.population(chain) == 0) {
        for (int member : chain.classes()) {
          empty[member] = true;
        }
      }
    }
    return empty;
  }

  /** Returns the cause, if any, unworded: most callers need the words for one station only. */
  private static @Nullable Supplier<String> stationObstacle(
      Flows flows, int station, boolean[] empty) {
    StationTable stations = flows.network().stations();
    StopTable stops = flows.network().stops();
    double time = -1;
    double scv = 1;
    boolean timesDiffer = false;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      if (flows.rate()[stop] == 0 || empty[stops.classIndex()[stop]]) {
        continue;
      }
      if (stations.flowMultiplier()[station] != 1) {
        return () -> "has a flowMultiplier";
      }
      if (!Double.isNaN(stations.variabilityFactor()[station])) {
        return () -> "has a variabilityFactor";
      }
      timesDiffer |= time >= 0 && stops.serviceTime()[stop] != time;
      time = stops.serviceTime()[stop];
      scv = scv == 1 && time > 0 ? stops.serviceScv()[stop] : scv;
    }
    if ((scv == 1 && !timesDiffer)
        || isInsensitive(stations, station)
        || !canQueue(flows, station)) {
      return null;
    }
    double unusual = scv;
    return () ->
        "is "
            + stations.discipline()[station]
            + " with "
            + (unusual != 1
                ? "serviceScv " + Text.number(unusual)
                : "service times that differ by class");
  }

  /** Tells whether a station's visitors can outnumber its servers. If not, it acts as a delay. */
  private static boolean canQueue(Flows flows, int station) {
    FlatNetwork network = flows.network();
    StopTable stops = network.stops();
    BitSet counted = new BitSet();
    long customers = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      int index = network.classes().get(stops.classIndex()[stop]).chain();
      if (flows.rate()[stop] > 0 && !counted.get(index)) {
        Chain chain = network.chains().get(index);
        if (!chain.closed()) {
          return true;
        }
        counted.set(index);
        customers += network.population(chain);
      }
    }
    return customers > network.servers(station);
  }
}
