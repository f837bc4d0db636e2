package io.queuenet.systems.internal;

import io.queuenet.systems.internal.flow.Moves;
import io.queuenet.systems.internal.flow.Stages;
import io.queuenet.systems.internal.station.Site;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Orders stations so that, but for loops, each comes after all that feed it. */
final class Upstream {
  private Upstream() {}

  /** Walks back along the moves, depth first, and lists a station once its feeders are listed. */
  static int[] first(Stages stages, List<Site> sites, Moves moves) {
    IntArrayList order = new IntArrayList();
    BitSet seen = new BitSet();
    IntArrayList pending = new IntArrayList();
    // Starting from the last station keeps a loop in the order of the model.
    IntStream.range(0, sites.size()).forEach(pending::add);
    while (!pending.isEmpty()) {
      int station = pending.popInt();
      if (station < 0) {
        order.add(~station);
      } else if (!seen.get(station)) {
        seen.set(station);
        pending.add(~station);
        for (int visit : sites.get(station).visits()) {
          for (Moves.Move move : moves.into().get(visit)) {
            pending.add(stages.visits().get(move.from()).station());
          }
        }
      }
    }
    return order.toIntArray();
  }
}
