package io.queuenet.qna.internal.dispersion.linear;

/**
 * Which nodes are eliminated exactly, in what order, and which are left as the core. Slots are
 * those of {@link Links}.
 *
 * @param moveSlot by entry of the routing, its slot; -1 for a move from a node to itself
 * @param target by slot, the node it leads to
 * @param eliminated the nodes in their order, each with its slots to the neighbours it has by then
 * @param pairSlots for each eliminated node in turn, the slots from its neighbour b to its
 *     neighbour a, for every a and then every b before a
 * @param core the other nodes, each with the slots along which it feeds others of them
 * @param sharedSlots a slot of each link within the core that elimination wrote to
 */
record Plan(
    int[] moveSlot, int[] target, Rows eliminated, int[] pairSlots, Rows core, int[] sharedSlots) {

  /** Row r belongs to {@code node[r]} and holds {@code slot[start[r] .. start[r + 1])}. */
  record Rows(int[] node, int[] start, int[] slot) {}
}
