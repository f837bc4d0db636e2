package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.model.Discipline;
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
      if (change.key() == Key.ARRIVAL_SCALE) {
        scale = change.value();
      } else {
        editor.apply(change);
      }
    }
    editor.scaleArrivals(scale);
    return editor.toNetwork();
  }

  public static FlatNetwork set(FlatNetwork network, Parameter parameter, double value) {
    return apply(network, List.of(parameter.to(network, value)));
  }

  /** Replaces all server counts, unchecked. The array is taken over. */
  public static FlatNetwork withServers(FlatNetwork network, int[] servers) {
    return with(network, servers, network.stations().discipline());
  }

  public static FlatNetwork withDiscipline(FlatNetwork network, int station, Discipline value) {
    Discipline[] disciplines = network.stations().discipline().clone();
    disciplines[station] = value;
    return with(network, network.stations().servers(), disciplines);
  }

  private static FlatNetwork with(FlatNetwork network, int[] servers, Discipline[] disciplines) {
    StationTable old = network.stations();
    StationTable stations =
        new StationTable(
            old.names(),
            servers,
            disciplines,
            old.serviceTime(),
            old.serviceScv(),
            old.speedup(),
            old.cost(),
            old.flowMultiplier(),
            old.variabilityFactor());
    return ValueEditor.assemble(
        network, stations, network.classes(), network.stops(), network.unusedService());
  }
}
