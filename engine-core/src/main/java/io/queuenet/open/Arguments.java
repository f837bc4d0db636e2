package io.queuenet.open;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;

/** Checks the indices and classes that callers name. */
final class Arguments {
  private Arguments() {}

  static FlatClass requireClass(FlatNetwork network, int classIndex, boolean closed) {
    FlatClass owner =
        network
            .classes()
            .get(Range.requireIndex("classIndex", classIndex, network.classes().size()));
    if (network.chainOf(classIndex).closed() != closed) {
      throw new InvalidModelException(
          "classes." + owner.name(),
          closed
              ? "is open, so it has no cycle"
              : "is closed, and this question is about open classes");
    }
    return owner;
  }

  static void requireOpen(FlatNetwork network) {
    for (int classIndex = 0; classIndex < network.classes().size(); classIndex++) {
      requireClass(network, classIndex, false);
    }
  }

  /** Returns the stop at which a customer of an open, routed class enters. */
  static int entry(FlatNetwork network, int classIndex, int station) {
    FlatClass owner = requireClass(network, classIndex, false);
    if (owner.path() != FlatClass.Path.ROUTING) {
      throw new InvalidModelException(
          "classes." + owner.name(), "needs routing to say where a customer goes from a station");
    }
    int stop =
        network.stop(
            classIndex, Range.requireIndex("entryStation", station, network.stations().count()));
    if (stop < 0) {
      throw new InvalidModelException(
          "classes." + owner.name(), "never visits '" + network.stationNames().get(station) + "'");
    }
    return stop;
  }
}
