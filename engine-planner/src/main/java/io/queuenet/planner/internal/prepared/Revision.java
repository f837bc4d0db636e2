package io.queuenet.planner.internal.prepared;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A network and valid changes to it, which are copied in only when the whole network is needed. */
final class Revision {
  private FlatNetwork base;

  /**
   * What the base lacks, in order. None stands in for an earlier one, on which others may build.
   */
  private List<Change> changes = new ArrayList<>();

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
    changes.addAll(valid);
    current = null;
  }

  /** Adds changes, or throws and adds none. */
  void check(List<Change> unchecked) {
    List<Change> all = new ArrayList<>(changes);
    all.addAll(unchecked);
    apply(all);
  }

  FlatNetwork network() {
    return current != null ? current : apply(changes);
  }

  /**
   * The arrival scale never enters the base, so that setting it twice does not compound. Nor does
   * an arrival rate of 0 while it is the last word on its class, since it would erase the
   * proportions among the entry points.
   */
  private FlatNetwork apply(List<Change> all) {
    List<Change> lasting = new ArrayList<>(all.size());
    Map<Parameter, Change> held = new LinkedHashMap<>();
    for (Change change : all) {
      Attribute attribute = change.attribute();
      if (attribute == Attribute.ARRIVAL_SCALE
          || (attribute == Attribute.ARRIVAL_RATE && change.value() == 0)) {
        held.put(change.parameter(), change);
        continue;
      }
      if (attribute == Attribute.ARRIVAL_RATE || attribute == Attribute.ARRIVALS) {
        Change zero =
            held.remove(Parameter.ofClass(Attribute.ARRIVAL_RATE, change.parameter().classIndex()));
        if (zero != null) {
          lasting.add(zero);
        }
      }
      lasting.add(change);
    }
    FlatNetwork newBase = Edits.apply(base, lasting);
    FlatNetwork network = Edits.apply(newBase, held.values());
    base = newBase;
    changes = new ArrayList<>(held.values());
    current = network;
    return network;
  }
}
