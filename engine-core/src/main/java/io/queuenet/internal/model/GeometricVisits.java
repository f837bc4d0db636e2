package io.queuenet.internal.model;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import java.util.List;

/**
 * Mean visits do not say how many one customer makes. Wherever that matters, the number is taken as
 * geometric, and each visit goes to a station drawn by its share.
 */
public final class GeometricVisits {
  private GeometricVisits() {}

  /** Returns the mean visits of one customer, to all stations, of a class that is not routed. */
  public static double total(FlatNetwork network, FlatClass owner) {
    double total = 0;
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      total += network.stops().visits()[stop];
    }
    return total;
  }

  /** Tells whether the number and order of a class's visits have to be assumed. */
  public static boolean isAssumed(FlatNetwork network, FlatClass owner) {
    return owner.path() == FlatClass.Path.VISITS
        && (owner.arrivalRate() > 0 || owner.population() > 0)
        && total(network, owner) > 1;
  }

  /** Returns the warning, if any, that goes with percentiles of the time end to end. */
  public static List<Warning> warnings(FlatNetwork network) {
    List<String> names =
        network.classes().stream()
            .filter(owner -> isAssumed(network, owner))
            .map(FlatClass::name)
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            WarningCode.VISITS_ASSUMED.of(
                "the visits of "
                    + (names.size() == 1 ? "class " : "classes ")
                    + Text.names(names)
                    + " are taken as geometric in number, which widens the percentiles end to end;"
                    + " give a route if every customer makes the same visits"));
  }
}
