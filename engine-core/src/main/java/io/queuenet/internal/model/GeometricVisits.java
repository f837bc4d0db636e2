package io.queuenet.internal.model;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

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

  /** Returns the warnings, if any, that go with percentiles of the time end to end. */
  public static List<Warning> warnings(FlatNetwork network) {
    List<String> classes =
        network.classes().stream()
            .filter(owner -> isAssumed(network, owner))
            .map(FlatClass::name)
            .toList();
    return Stream.concat(
            warning("class ", "classes ", classes),
            warning("operation ", "operations ", assumedOperations(network)))
        .toList();
  }

  private static List<String> assumedOperations(FlatNetwork network) {
    Operations operations = network.operations();
    if (operations.count() == 0) {
      return List.of();
    }
    BitSet nodes = new BitSet();
    Arrays.stream(network.stops().station()).forEach(nodes::set);
    return Arrays.stream(operations.reachableFrom(nodes, network.stations().count()))
        .filter(index -> isAssumed(operations, operations.list().get(index)))
        .sorted()
        .mapToObj(network.operationNames()::get)
        .toList();
  }

  private static boolean isAssumed(Operations operations, FlatOperation operation) {
    double[] visits = operations.callColumns().get(Attribute.VISITS);
    return operation.body() == FlatOperation.Body.VISITS
        && Arrays.stream(visits, operation.firstCall(), operation.endCall()).sum() > 1;
  }

  private static Stream<Warning> warning(String one, String several, List<String> names) {
    return names.isEmpty()
        ? Stream.empty()
        : Stream.of(
            WarningCode.VISITS_ASSUMED.of(
                "the visits of "
                    + (names.size() == 1 ? one : several)
                    + Text.names(names)
                    + " are taken as geometric in number, which widens the percentiles end to end;"
                    + " give a route if every customer makes the same visits"));
  }
}
