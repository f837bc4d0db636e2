package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Makes changed copies of a network, which share every array that stays the same. */
public final class Edits {
  private Edits() {}

  /**
   * Applies changes in order, but a common arrival scale last. Routing rows are checked once all
   * their changes are in, so that probability can be moved from one entry to another.
   */
  public static FlatNetwork apply(FlatNetwork network, Collection<Change> changes) {
    if (changes.isEmpty()) {
      return network;
    }
    ValueEditor editor =
        new ValueEditor(
            Rewiring.applyIfNeeded(network, changes),
            at -> Rewiring.everVisits(network, changes, at));
    double scale = 1;
    for (Change change : changes) {
      if (change.attribute() == Attribute.ARRIVAL_SCALE) {
        scale = change.value();
      } else {
        editor.apply(change);
      }
    }
    return editor.toNetwork(scale);
  }

  public static FlatNetwork set(FlatNetwork network, Parameter parameter, double value) {
    return apply(network, List.of(parameter.to(network, value)));
  }

  /** Replaces all server counts, unchecked. */
  public static FlatNetwork withServers(FlatNetwork network, int[] servers) {
    return network.with(
        network
            .stations()
            .with(Attribute.SERVERS, Arrays.stream(servers).asDoubleStream().toArray()));
  }
}
