package io.queuenet.io.internal.jsim.export;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.StationTable;
import io.queuenet.io.internal.jsim.export.Unroller.Within;
import io.queuenet.model.WhenFull;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses how each resource is written, and refuses the losses that mean something else in JSIM. A
 * held resource is a fork's capacity, unless it loses customers in a way that only a region can.
 */
final class Limits {
  private final FlatNetwork network;
  private final StationTable stations;
  private final Resources resources;
  private final int[] regionOfNode;
  private final BitSet heldAsRegion = new BitSet();
  private final double closedCrowd;

  Limits(FlatNetwork network) {
    this.network = network;
    stations = network.stations();
    resources = network.resources();
    closedCrowd = Losses.largestCrowd(network);
    regionOfNode = new int[stations.count() + network.operations().count()];
    Arrays.fill(regionOfNode, -1);
    IntStream.range(0, resources.count()).forEach(this::addRegion);
    findHeldRegions();
  }

  private void addRegion(int resource) {
    int[] nodes = nodes(resource);
    for (int node : nodes) {
      if (regionOfNode[node] < 0) {
        regionOfNode[node] = resource;
      } else if (!Arrays.equals(nodes(regionOfNode[node]), nodes)) {
        throw refusal(resource, "regions overlap at '" + network.nodeName(node) + "'");
      }
    }
  }

  private int[] nodes(int resource) {
    return resources.regions().get(resource).nodes();
  }

  private void findHeldRegions() {
    BitSet losing = new BitSet();
    for (int station = 0; station < stations.count(); station++) {
      losing.set(station, Arrays.stream(network.stops().at(station)).anyMatch(this::loses));
    }
    Operations operations = network.operations();
    for (int rank = operations.count() - 1; rank >= 0; rank--) {
      int index = operations.callersFirst()[rank];
      FlatOperation operation = operations.list().get(index);
      boolean loses =
          Arrays.stream(operations.callee(), operation.firstCall(), operation.endCall())
              .anyMatch(losing::get);
      int hold = operation.hold();
      if (hold >= 0 && nodes(hold).length > 0) {
        throw refusal(hold, "it is both a region and held by an operation");
      }
      if (hold >= 0 && (loses || capacity(hold) == resources.units(hold))) {
        heldAsRegion.set(hold);
      }
      losing.set(stations.count() + index, loses || (hold >= 0 && drops(hold)));
    }
  }

  boolean isHeldAsRegion(int resource) {
    return heldAsRegion.get(resource);
  }

  /** Returns the resources that are the limits of one region. */
  List<Integer> of(int region) {
    return isHeldAsRegion(region)
        ? List.of(region)
        : IntStream.range(region, resources.count())
            .filter(other -> Arrays.equals(nodes(other), nodes(region)))
            .boxed()
            .toList();
  }

  /** Returns the region that a visit to a node lies in, or -1. */
  int regionAt(int node, Within within) {
    int region = regionOfNode[node];
    if (region < 0) {
      return within.region();
    }
    if (within.region() >= 0) {
      throw refusal(region, "regions overlap at '" + network.nodeName(node) + "'");
    }
    of(region).stream()
        .filter(resource -> resources.regions().get(resource).appliesTo(within.owner()))
        .forEach(resource -> checkLosses(resource, within.owner(), within.strands()));
    return region;
  }

  double capacity(int resource) {
    return resources.get(Attribute.RESOURCE_CAPACITY)[resource];
  }

  boolean drops(int resource) {
    return capacity(resource) < closedCrowd;
  }

  private boolean loses(int stop) {
    return reneges(stop)
        || (stations.get(Attribute.CAPACITY)[network.stops().station()[stop]] < closedCrowd
            && network.stops().whenFull(stop) == WhenFull.DROP);
  }

  private boolean reneges(int stop) {
    return !stations.isDelay(network.stops().station()[stop])
        && Double.isFinite(network.stops().get(Attribute.PATIENCE)[stop]);
  }

  void checkLosses(int stop, Within within) {
    int station = network.stops().station()[stop];
    if (loses(stop)) {
      String key = reneges(stop) ? ".patience" : ".capacity";
      String place = "stations." + stations.names().get(station) + key;
      checkLoss(place, within.owner(), within.strands());
      if (reneges(stop) && regionAt(station, within) >= 0) {
        throw Diagram.refusal(place, "one who reneges never frees a unit of a resource there");
      }
    }
  }

  void checkLosses(int resource, int owner, boolean strands) {
    if (drops(resource)) {
      checkLoss("resources." + resources.names().get(resource) + ".capacity", owner, strands);
    }
  }

  private void checkLoss(String place, int owner, boolean strands) {
    if (network.chainOf(owner).closed()) {
      throw Diagram.refusal(place, "it never replaces a closed customer that it has lost");
    } else if (strands) {
      throw Diagram.refusal(place, "a job that loses a task there never frees its resource");
    }
  }

  InvalidModelException refusal(int resource, String cause) {
    return Diagram.refusal("resources." + resources.names().get(resource), cause);
  }
}
