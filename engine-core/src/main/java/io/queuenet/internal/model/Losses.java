package io.queuenet.internal.model;

import io.queuenet.internal.Problems;
import io.queuenet.model.WhenFull;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds where customers can be lost. */
public final class Losses {
  /** The features under which a customer's whole request has to be followed. */
  static final List<Feature> REQUEST_FEATURES =
      List.of(Feature.CAPACITY, Feature.PATIENCE, Feature.OPERATIONS, Feature.RESOURCES);

  private Losses() {}

  /** Tells whether a network has any key that can lose customers. */
  public static boolean arePossible(FlatNetwork network) {
    return network.uses(Feature.CAPACITY)
        || network.uses(Feature.PATIENCE)
        || network.uses(Feature.RESOURCE_CAPACITY);
  }

  /** A lost closed customer goes back to thinking, and would be lost again at once without any. */
  static void checkClosedClasses(FlatNetwork network, Problems problems) {
    if (!arePossible(network)) {
      return;
    }
    double crowd = largestCrowd(network);
    for (Chain chain : network.chains()) {
      FlatClass lead = network.classes().get(chain.leadClass());
      if (!chain.closed() || lead.thinkTime() > 0 || network.population(chain) == 0) {
        continue;
      }
      Arrays.stream(chain.classes())
          .mapToObj(member -> firstPlace(network, member, crowd))
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(
              place ->
                  problems.add(
                      "classes." + lead.name() + ".thinkTime",
                      "is needed, because customers can be lost at "
                          + place
                          + " and then go back to thinking"));
    }
  }

  /** Returns a bound on the customers that can be at one place. */
  public static double largestCrowd(FlatNetwork network) {
    return network.hasOpenChain() || network.uses(Feature.PARALLEL)
        ? Double.POSITIVE_INFINITY
        : network.classes().stream().mapToDouble(FlatClass::population).sum();
  }

  private static Optional<String> firstPlace(FlatNetwork network, int classIndex, double crowd) {
    StationTable table = network.stations();
    StopTable stops = network.stops();
    BitSet nodes = nodesVisited(network, classIndex);
    for (int node : nodes.get(0, table.count()).stream().toArray()) {
      int stop = network.stop(classIndex, node);
      boolean drops =
          table.get(Attribute.CAPACITY)[node] < crowd && stops.whenFull(stop) == WhenFull.DROP;
      boolean hasLine = !table.isDelay(node) || table.get(Attribute.FULL_BATCHES)[node] > 0;
      boolean givesUp = hasLine && Double.isFinite(stops.get(Attribute.PATIENCE)[stop]);
      if (drops || givesUp) {
        return Optional.of("station '" + table.names().get(node) + "'");
      }
    }
    BitSet held = new BitSet();
    nodes.stream()
        .filter(node -> node >= table.count())
        .forEach(
            node -> held.set(network.operations().list().get(node - table.count()).hold() + 1));
    Resources resources = network.resources();
    for (int index = 0; index < resources.count(); index++) {
      Resources.Region region = resources.regions().get(index);
      boolean enters =
          region.appliesTo(classIndex) && Arrays.stream(region.nodes()).anyMatch(nodes::get);
      if ((enters || held.get(index + 1))
          && resources.get(Attribute.RESOURCE_CAPACITY)[index] < crowd) {
        return Optional.of("resource '" + resources.names().get(index) + "'");
      }
    }
    return Optional.empty();
  }

  /** Returns the stations and operations that a class comes to; 0 visits lead nowhere. */
  private static BitSet nodesVisited(FlatNetwork network, int classIndex) {
    StopTable stops = network.stops();
    FlatClass owner = network.classes().get(classIndex);
    BitSet nodes = new BitSet();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      boolean routed = owner.path() == FlatClass.Path.ROUTING && !stops.indirect().get(stop);
      nodes.set(stops.station()[stop], routed || stops.visits()[stop] > 0);
    }
    Operations operations = network.operations();
    double[] visits = operations.callColumns().get(Attribute.VISITS);
    for (int index : operations.callersFirst()) {
      FlatOperation caller = operations.list().get(index);
      boolean runs = nodes.get(network.stations().count() + index);
      for (int call = caller.firstCall(); runs && call < caller.endCall(); call++) {
        if (caller.body() == FlatOperation.Body.ROUTING || visits[call] > 0) {
          nodes.set(operations.callee()[call]);
        }
      }
    }
    return nodes;
  }
}
