package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.model.Transitions;
import io.queuenet.qna.internal.StationNetwork;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Decides whether the times of the visits along a path are independent. In a Jackson network they
 * are if nobody, nor any effect of a later customer, can get ahead by another way (Walrand and
 * Varaiya 1980). Only the first and last queues may have several servers.
 *
 * @param unknownMoves whether the routing lacks the moves of a class given by visits
 */
record Overtaking(StationNetwork merged, boolean unknownMoves) {

  /** Tells whether a path's visits are each exact and independent of one another. */
  boolean leavesIndependent(List<Visit> path) {
    int first = path.size();
    int last = -1;
    for (int step = 0; step < path.size(); step++) {
      if (!path.get(step).exact()) {
        return false;
      }
      if (merged.queues(path.get(step).station())) {
        first = Math.min(first, step);
        last = step;
      }
    }
    return first >= last || (!unknownMoves && isFree(path.subList(first, last + 1)));
  }

  private boolean isFree(List<Visit> path) {
    Int2IntOpenHashMap stepOf = new Int2IntOpenHashMap();
    stepOf.defaultReturnValue(-1);
    for (int step = 0; step < path.size(); step++) {
      int station = path.get(step).station();
      boolean inner = step > 0 && step < path.size() - 1;
      if (stepOf.put(station, step) >= 0
          || (inner && merged.stations().servers()[station] > 1)
          || (step > 0 && !hasMove(path.get(step - 1).station(), station))) {
        return false;
      }
    }
    BitSet searched = new BitSet();
    for (int step = 0; step + 2 < path.size(); step++) {
      if (hasShortcut(path.get(step).station(), step, stepOf, searched)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasMove(int from, int to) {
    Transitions routing = merged.routing();
    for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
      if (routing.target()[move] == to) {
        return true;
      }
    }
    return false;
  }

  /**
   * What an earlier step has searched leads no further than this one, so it is not searched again.
   */
  private boolean hasShortcut(int origin, int step, Int2IntOpenHashMap stepOf, BitSet searched) {
    Transitions routing = merged.routing();
    IntArrayList pending = IntArrayList.of(origin);
    while (!pending.isEmpty()) {
      int from = pending.popInt();
      for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
        int to = routing.target()[move];
        int reached = stepOf.get(to);
        if (reached > step + 1) {
          return true;
        }
        if (reached < 0 && !searched.get(to)) {
          searched.set(to);
          pending.push(to);
        }
      }
    }
    return false;
  }
}
