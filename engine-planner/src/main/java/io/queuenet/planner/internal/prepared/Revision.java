package io.queuenet.planner.internal.prepared;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Key;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A network and valid changes to it, which are copied in only when the whole network is needed. */
final class Revision {
  private FlatNetwork base;
  private Map<Parameter, Change> changes = new LinkedHashMap<>();
  private @Nullable FlatNetwork current;

  Revision(FlatNetwork network) {
    base = network;
    current = network;
  }

  /** Returns a network with the right stations and classes, but maybe not the latest numbers. */
  FlatNetwork outline() {
    return base;
  }

  /** Adds changes that are known to be valid. */
  void accept(List<Change> valid) {
    merge(valid, changes);
    current = null;
  }

  /** Adds changes, or throws and adds none. */
  void check(List<Change> unchecked) {
    Map<Parameter, Change> all = new LinkedHashMap<>(changes);
    merge(unchecked, all);
    apply(all);
  }

  FlatNetwork network() {
    return current != null ? current : apply(changes);
  }

  /** Edits a whole column at once, in place of the changes that it supersedes. */
  void replace(Predicate<Key> superseded, UnaryOperator<FlatNetwork> edit) {
    base = edit.apply(base);
    changes.values().removeIf(change -> superseded.test(change.key()));
    current = null;
  }

  private static void merge(List<Change> from, Map<Parameter, Change> into) {
    for (Change change : from) {
      into.remove(change.parameter());
      into.put(change.parameter(), change);
    }
  }

  /**
   * The arrival scale never enters the base, so that setting it twice does not compound. Nor does
   * an arrival rate of 0, which would erase the proportions among a class's entry points.
   */
  private FlatNetwork apply(Map<Parameter, Change> all) {
    Change scale = all.get(Parameter.ARRIVAL_SCALE);
    List<Change> others = all.values().stream().filter(c -> c.key() != Key.ARRIVAL_SCALE).toList();
    FlatNetwork unscaled = Edits.apply(base, others);
    FlatNetwork network = scale == null ? unscaled : Edits.apply(unscaled, List.of(scale));
    if (others.stream().noneMatch(c -> c.key() == Key.ARRIVAL_RATE && c.value() == 0)) {
      base = unscaled;
      all.values().removeIf(change -> change.key() != Key.ARRIVAL_SCALE);
    }
    changes = all;
    current = network;
    return network;
  }
}
