package io.queuenet.internal.model;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Balancing;
import io.queuenet.model.Warning;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Warns of settings that have no effect without another. They are no errors, since a what-if may
 * supply or take away the other.
 */
final class IdleSettings {
  /** Equal shares typed as 0.33, 0.33 and 0.34 are no weights. */
  private static final double EQUAL_SHARES = 1.1;

  private final FlatNetwork network;
  private final List<Warning> warnings;
  private final EnumSet<Feature> given = EnumSet.noneOf(Feature.class);

  private IdleSettings(FlatNetwork network, List<Warning> warnings) {
    this.network = network;
    this.warnings = warnings;
    network.stations().addFeatures(given);
    given.addAll(network.stops().columns().features());
  }

  static void warn(FlatNetwork network, List<Warning> warnings) {
    IdleSettings idle = new IdleSettings(network, warnings);
    idle.atStations(Feature.BLOCKING, Attribute.WHEN_FULL, Attribute.CAPACITY);
    idle.atStations(Feature.REPLICA_BALANCING, Attribute.BALANCING, Attribute.REPLICAS);
    idle.atStations(Feature.FULL_BATCHES, Attribute.FULL_BATCHES, Attribute.SERVICE_BATCH);
    idle.ofPriorities();
    if (network.uses(Feature.ROW_BALANCING)) {
      idle.ofWeights();
    }
    if (network.uses(Feature.OPERATIONS) || network.uses(Feature.RESOURCES)) {
      idle.ofUnused();
    }
  }

  private void atStations(Feature feature, Attribute setting, Attribute needed) {
    if (!given.contains(feature)) {
      return;
    }
    List<String> names =
        IntStream.range(0, network.stations().count())
            .filter(station -> network.has(setting, station) && !network.has(needed, station))
            .mapToObj(network::nodeName)
            .toList();
    if (!names.isEmpty()) {
      warnings.add(
          WarningCode.INPUT_IGNORED.at(
              names, setting + " at " + Text.names(names) + " has no effect without " + needed));
    }
  }

  private void ofPriorities() {
    if (network.uses(Feature.PRIORITY) || network.uses(Feature.PRIORITY_PR)) {
      return;
    }
    for (FlatClass owner : network.classes()) {
      if (owner.priority() != network.classes().get(0).priority()) {
        warnings.add(
            WarningCode.INPUT_IGNORED.of(
                "the classes' priorities have no effect, since no station has the discipline"
                    + " priority or priority-pr"));
        return;
      }
    }
  }

  private void ofWeights() {
    BitSet nodes = new BitSet();
    StopTable stops = network.stops();
    for (int stop = 0; stop < stops.count(); stop++) {
      if (stops.balancing(stop) != Balancing.RANDOM && isUnequal(network.routing(), stop)) {
        nodes.set(stops.station()[stop]);
      }
    }
    Operations operations = network.operations();
    for (int call = 0; call < operations.callee().length; call++) {
      if (operations.balancing(call) != Balancing.RANDOM && isUnequal(operations.routing(), call)) {
        nodes.set(operations.callee()[call]);
      }
    }
    warn(
        nodes.stream().mapToObj(network::nodeName).toList(),
        "the unequal probabilities from %s are not weights: balancing picks by its policy alone");
  }

  private static boolean isUnequal(Transitions routing, int row) {
    DoubleSummaryStatistics shares =
        Arrays.stream(routing.probability(), routing.start()[row], routing.start()[row + 1])
            .summaryStatistics();
    return shares.getMax() > EQUAL_SHARES * shares.getMin();
  }

  private void ofUnused() {
    Operations operations = network.operations();
    Resources resources = network.resources();
    BitSet nodes = new BitSet();
    Arrays.stream(network.stops().station()).forEach(nodes::set);
    BitSet called = new BitSet();
    BitSet held = new BitSet();
    for (int index : operations.reachableFrom(nodes, network.stations().count())) {
      called.set(index);
      held.set(operations.list().get(index).hold() + 1);
    }
    warn(
        IntStream.range(0, operations.count())
            .filter(index -> !called.get(index))
            .mapToObj(operations.names()::get)
            .toList(),
        "no class comes to the operation %s; name it in a route, visits or routing");
    warn(
        IntStream.range(0, resources.count())
            .filter(index -> !held.get(index + 1))
            .filter(index -> resources.regions().get(index).nodes().length == 0)
            .mapToObj(resources.names()::get)
            .toList(),
        "nobody takes the resource %s; let an operation hold it, or give it stations");
  }

  private void warn(List<String> names, String template) {
    if (!names.isEmpty()) {
      warnings.add(WarningCode.INPUT_IGNORED.of(template.formatted(Text.names(names))));
    }
  }
}
