package io.queuenet.sim.internal.paths;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Finds the steps that customers can come to. A call leads both into its operation and past it. */
public final class Reach {
  private final List<Step> steps;
  private final BitSet reached = new BitSet();
  private final Deque<Integer> unexplored = new ArrayDeque<>();

  /** Many steps may share one large choice. */
  private final Set<Choice> taken = Collections.newSetFromMap(new IdentityHashMap<>());

  public Reach(List<Step> steps) {
    this.steps = steps;
  }

  public void add(int step) {
    if (step != Choice.EXIT && !reached.get(step)) {
      reached.set(step);
      unexplored.push(step);
    }
  }

  /** Adds the steps that can come next after one. */
  public void addAfter(int step) {
    Choice next = steps.get(step).next();
    if (taken.add(next)) {
      for (int index = 0; index < next.size(); index++) {
        add(next.candidate(index));
      }
    }
  }

  /** Returns the steps added, and all that follow from them by way of passable ones. */
  public BitSet explore(IntPredicate passable) {
    while (!unexplored.isEmpty()) {
      int step = unexplored.pop();
      if (passable.test(step)) {
        addAfter(step);
        if (steps.get(step).kind() == Step.Kind.CALL) {
          add(steps.get(step).subject());
        }
      }
    }
    return reached;
  }
}
