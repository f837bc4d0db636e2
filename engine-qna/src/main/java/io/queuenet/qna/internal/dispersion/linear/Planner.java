package io.queuenet.qna.internal.dispersion.linear;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Makes a {@link Plan} from the pattern of the routing alone, so that no change of a rate or a
 * probability can switch plans.
 *
 * <p>A node is eliminated if it has few neighbours and removing it adds no more links than it takes
 * away. That dissolves lines, trees, rings, hubs, parallel branches and small clusters of any
 * number, in linear time. A small remainder is eliminated whatever it costs.
 */
final class Planner {
  /** A remainder of so many nodes is eliminated whole, so no row is longer. */
  static final int SMALL = 32;

  private static final int FEW_NEIGHBOURS = 12;

  private final Transitions routing;
  private final int size;
  private final Links links;
  private final boolean[] gone;
  private final int[] outward = new int[SMALL];
  private final IntArrayList order = new IntArrayList();
  private final IntArrayList rowStart = IntArrayList.of(0);
  private final IntArrayList rowSlots = new IntArrayList();
  private final IntArrayList pairSlots = new IntArrayList();

  Planner(Transitions routing) {
    this.routing = routing;
    this.size = routing.size();
    this.links = new Links(size, routing.target().length);
    this.gone = new boolean[size];
  }

  Plan plan() {
    int[] moveSlot = linkMoves();
    eliminateCheapNodes(2);
    eliminateCheapNodes(FEW_NEIGHBOURS);
    if (size - order.size() <= SMALL) {
      eliminateRemainder();
    }
    Plan.Rows eliminated =
        new Plan.Rows(order.toIntArray(), rowStart.toIntArray(), rowSlots.toIntArray());
    return new Plan(
        moveSlot, links.targets(), eliminated, pairSlots.toIntArray(), core(), sharedSlots());
  }

  private int[] linkMoves() {
    int[] moveSlot = new int[routing.target().length];
    for (int from = 0; from < size; from++) {
      Execution.checkInterrupt();
      for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
        int to = routing.target()[move];
        moveSlot[move] = to == from ? Links.NONE : links.join(from, to);
        if (to != from) {
          links.use(moveSlot[move]);
        }
      }
    }
    return moveSlot;
  }

  private void eliminateCheapNodes(int mostNeighbours) {
    IntArrayList pending = new IntArrayList();
    for (int seed = 0; seed < size; seed++) {
      pending.add(seed);
      while (!pending.isEmpty()) {
        Execution.checkInterrupt();
        int node = pending.popInt();
        if (!gone[node] && links.degree(node) <= mostNeighbours && addsNoLinks(node)) {
          int degree = eliminate(node);
          for (int a = 0; a < degree; a++) {
            pending.add(links.target(outward[a]));
          }
        }
      }
    }
  }

  private void eliminateRemainder() {
    IntArrayList left = new IntArrayList();
    for (int node = 0; node < size; node++) {
      if (!gone[node]) {
        left.add(node);
      }
    }
    while (!left.isEmpty()) {
      int best = 0;
      for (int k = 1; k < left.size(); k++) {
        best = links.degree(left.getInt(k)) < links.degree(left.getInt(best)) ? k : best;
      }
      eliminate(left.removeInt(best));
    }
  }

  private boolean addsNoLinks(int node) {
    if (links.degree(node) <= 3) {
      return true;
    }
    int degree = gather(node);
    int added = 0;
    for (int a = 1; a < degree && added <= degree; a++) {
      for (int b = 0; b < a; b++) {
        added += links.find(links.target(outward[a]), links.target(outward[b])) < 0 ? 1 : 0;
      }
    }
    return added <= degree;
  }

  /** Puts a node's slots to its remaining neighbours in {@code outward} and returns their count. */
  private int gather(int node) {
    int degree = 0;
    for (int slot = links.first(node); degree < links.degree(node); slot = links.next(slot)) {
      if (!gone[links.target(slot)]) {
        outward[degree++] = slot;
      }
    }
    return degree;
  }

  private int eliminate(int node) {
    int degree = gather(node);
    gone[node] = true;
    order.add(node);
    rowSlots.addElements(rowSlots.size(), outward, 0, degree);
    rowStart.add(rowSlots.size());
    for (int a = 0; a < degree; a++) {
      links.loseNeighbour(links.target(outward[a]));
      for (int b = 0; b < a; b++) {
        int slot = links.join(links.target(outward[b]), links.target(outward[a]));
        pairSlots.add(slot);
        bypass(outward[b] ^ 1, outward[a], slot);
        bypass(outward[a] ^ 1, outward[b], slot ^ 1);
      }
    }
    return degree;
  }

  private void bypass(int in, int out, int direct) {
    if (links.isUsed(in) && links.isUsed(out)) {
      links.use(direct);
    }
  }

  private Plan.Rows core() {
    int[] nodes = new int[size - order.size()];
    int[] start = new int[nodes.length + 1];
    IntArrayList slots = new IntArrayList();
    int row = 0;
    for (int node = 0; node < size; node++) {
      if (gone[node]) {
        continue;
      }
      for (int slot = links.first(node); slot != Links.NONE; slot = links.next(slot)) {
        if (links.isUsed(slot) && !gone[links.target(slot)]) {
          slots.add(slot);
        }
      }
      nodes[row++] = node;
      start[row] = slots.size();
    }
    return new Plan.Rows(nodes, start, slots.toIntArray());
  }

  private int[] sharedSlots() {
    IntArrayList shared = new IntArrayList();
    BitSet seen = new BitSet();
    for (int k = 0; k < pairSlots.size(); k++) {
      int slot = pairSlots.getInt(k);
      if (!gone[links.target(slot)] && !gone[links.target(slot ^ 1)] && !seen.get(slot >> 1)) {
        seen.set(slot >> 1);
        shared.add(slot);
      }
    }
    return shared.toIntArray();
  }
}
