package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.model.UnusedService;
import io.queuenet.internal.model.UnusedService.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Changes to the service times, or the SCVs, that classes have at stations they do not visit. */
final class UnusedEdits {
  private final BitSet cleared = new BitSet();
  private final List<Value> added = new ArrayList<>();

  void set(int station, int classIndex, double number) {
    added.add(new Value(station, classIndex, number));
  }

  /** Forgets the classes' own values at a station that has a new one for all. */
  void clear(int station) {
    cleared.set(station);
    if (!added.isEmpty()) {
      added.removeIf(value -> value.station() == station);
    }
  }

  static UnusedService apply(UnusedService old, UnusedEdits times, UnusedEdits scvs) {
    UnusedService kept = old.without(times.cleared, scvs.cleared);
    return new UnusedService(times.addTo(kept.times()), scvs.addTo(kept.scvs()));
  }

  private List<Value> addTo(List<Value> kept) {
    if (added.isEmpty()) {
      return kept;
    }
    List<Value> all = new ArrayList<>(kept);
    for (Value value : added) {
      all.removeIf(
          old -> old.station() == value.station() && old.classIndex() == value.classIndex());
      all.add(value);
    }
    return List.copyOf(all);
  }
}
