package io.queuenet.sim.internal.paths;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Resources;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which operation and which regions each step lies in. */
public final class Nesting {
  private static final int[] NO_REGIONS = {};

  private final FlatNetwork network;
  private final List<Step> steps;

  /** The steps before this one are the classes' own. */
  private final int firstInner;

  /** From there on: for a start its busiest call, and for any other step its start. */
  private final int[] above;

  private final BitSet inBranch = new BitSet();
  private final int[][] regionsByNode;

  public Nesting(FlatNetwork network, List<Step> steps) {
    this.network = network;
    this.steps = steps;
    int first = network.operations().count() > 0 ? 0 : steps.size();
    while (first < steps.size() && !steps.get(first).startsOperation()) {
      first++;
    }
    firstInner = first;
    above = new int[steps.size() - first];
    Arrays.fill(above, -1);
    for (int index = 0, start = -1; index < steps.size() && above.length > 0; index++) {
      start = steps.get(index).startsOperation() ? index : start;
      link(index, start);
    }
    regionsByNode = regionsByNode(network);
  }

  private void link(int index, int start) {
    Step step = steps.get(index);
    if (start >= 0 && start != index) {
      above[index - firstInner] = start;
      inBranch.set(index, inBranch.get(start) || steps.get(start).kind() == Kind.FORK);
    }
    if (step.kind() == Kind.CALL) {
      int rival = above(step.subject());
      if (rival < 0 || step.rate() > steps.get(rival).rate()) {
        above[step.subject() - firstInner] = index;
        inBranch.set(step.subject(), inBranch.get(index));
      }
    }
  }

  private static int[][] regionsByNode(FlatNetwork network) {
    Resources resources = network.resources();
    int nodes = network.stations().count() + network.operations().count();
    int[][] byNode = new int[resources.count() > 0 ? nodes : 0][];
    Arrays.fill(byNode, NO_REGIONS);
    for (int resource = 0; resource < resources.count(); resource++) {
      for (int node : resources.regions().get(resource).nodes()) {
        byNode[node] = Arrays.copyOf(byNode[node], byNode[node].length + 1);
        byNode[node][byNode[node].length - 1] = resource;
      }
    }
    return byNode;
  }

  /** Returns a start's busiest call, another step's start, or -1 for a class's own step. */
  public int above(int step) {
    return step < firstInner ? -1 : above[step - firstInner];
  }

  /** Returns the step right below a start, or below -1, on the usual way down to a goal. */
  public int towards(int start, int goal) {
    int step = goal;
    while (above(step) != start) {
      step = above(step);
    }
    return step;
  }

  /** Tells whether the usual way to a step leads through a fork. */
  public boolean isInBranch(int step) {
    return inBranch.get(step);
  }

  /** Returns the resource that the operation of a start holds; otherwise -1. */
  public int hold(Step step) {
    return step.startsOperation() ? network.operations().list().get(step.subject()).hold() : -1;
  }

  /** Tells whether a step is in or out of regions: a visit, or a call of an empty operation. */
  public boolean isLocated(Step step) {
    if (step.kind() != Kind.CALL) {
      return step.kind() == Kind.VISIT;
    }
    FlatOperation callee = network.operations().list().get(steps.get(step.subject()).subject());
    return callee.firstCall() == callee.endCall();
  }

  /** Returns the regions in which a step needs a unit, ascending. */
  public int[] regions(Step step) {
    if (regionsByNode.length == 0 || !isLocated(step)) {
      return NO_REGIONS;
    }
    int node =
        step.kind() == Kind.VISIT
            ? step.subject()
            : network.stations().count() + steps.get(step.subject()).subject();
    return regionsByNode[node].length == 0
        ? NO_REGIONS
        : IntStream.of(regionsByNode[node])
            .filter(index -> network.resources().regions().get(index).appliesTo(step.classIndex()))
            .toArray();
  }
}
