package io.queuenet.internal.model;

import io.queuenet.internal.Problems;
import java.util.BitSet;

/** The rules that tie several attributes together. They hold after a build and after every edit. */
public final class Rules {
  private Rules() {}

  /** Checks the rules of these stations, and those of all classes. */
  public static void check(FlatNetwork network, BitSet stations, Problems problems) {
    for (int at = stations.nextSetBit(0); at >= 0; at = stations.nextSetBit(at + 1)) {
      checkStation(network, at, problems);
    }
    for (Chain chain : network.chains()) {
      checkPopulation(network, chain, problems);
    }
  }

  private static void checkStation(FlatNetwork network, int station, Problems problems) {
    StationTable table = network.stations();
    if (table.flowMultiplier()[station] != 1) {
      for (int stop : network.stops().at(station)) {
        int index = network.stops().classIndex()[stop];
        FlatClass visitor = network.classes().get(index);
        if (visitor.path() != FlatClass.Path.ROUTING || network.chainOf(index).closed()) {
          String cause =
              "applies only to open classes with routing, and '" + visitor.name() + "' is not one";
          table.reject(station, Attribute.FLOW_MULTIPLIER, cause, problems);
        }
      }
    }
  }

  private static void checkPopulation(FlatNetwork network, Chain chain, Problems problems) {
    long population = 0;
    for (int member : chain.classes()) {
      population += network.classes().get(member).population();
    }
    if (population > Integer.MAX_VALUE) {
      problems.add(
          "classes." + network.classNames().get(chain.leadClass()) + ".population",
          "with the classes it switches to, is too large");
    }
  }
}
