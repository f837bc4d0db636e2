package io.queuenet.sim.internal;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Operations;
import io.queuenet.model.Balancing;
import io.queuenet.model.WhenFull;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.paths.Nesting;
import io.queuenet.sim.internal.paths.Reach;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What is known of a system's steps before it runs: where flows are certain, and crowds limited.
 */
final class Prospects {
  private final FlatNetwork network;
  private final List<Step> steps;
  private final Nesting nesting;

  /** The steps at which, or within which, a customer may be lost. */
  private final BitSet losing = new BitSet();

  private final BitSet uncertain;

  /** The steps that a row's policy leads to, in the same operation or class. */
  private final BitSet chosen;

  /** The steps that ever more customers may be in at once, if nothing there limits them. */
  private final BitSet unlimited = new BitSet();

  Prospects(Blueprint blueprint) {
    network = blueprint.network();
    steps = blueprint.steps();
    nesting = blueprint.nesting();
    findLosing();
    chosen = findChosen();
    uncertain = findUncertain();
    findUnlimited();
  }

  /** Tells whether an open flow is sure to pass a step at the step's rate, if it can be carried. */
  boolean isCertain(int step) {
    return isOpen(steps.get(step)) && !uncertain.get(step) && !losing.get(step);
  }

  /** Tells whether a policy decides how often a step is passed in one run of its operation. */
  boolean followsPolicy(int step) {
    return chosen.get(step);
  }

  /** Tells whether any number of customers may come to wait for a step. */
  boolean isUnlimited(int step) {
    return unlimited.get(step) && steps.get(step).rate() > 0;
  }

  private boolean isOpen(Step step) {
    return !network.chainOf(step.classIndex()).closed();
  }

  private void findLosing() {
    Reach reach = new Reach(steps);
    for (int index = 0; index < steps.size(); index++) {
      if (steps.get(index).kind() == Kind.SOURCE) {
        reach.addAfter(index);
      }
    }
    BitSet fromOutside =
        reach.explore(
            at -> steps.get(at).kind() == Kind.CALL || steps.get(at).kind() == Kind.START);
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step step = steps.get(index);
      if (turnsAway(step)
          || (step.kind() == Kind.VISIT && loses(step, fromOutside.get(index)))
          || (step.kind() == Kind.CALL && losing.get(step.subject()))) {
        losing.set(index);
      }
      if (losing.get(index) && !step.startsOperation() && nesting.above(index) >= 0) {
        losing.set(nesting.above(index));
      }
    }
  }

  private boolean loses(Step visit, boolean fromOutside) {
    WhenFull rule = network.stops().whenFull(visit.stop());
    return isImpatient(visit)
        || (hasCapacity(visit)
            && (rule == WhenFull.DROP || (rule == WhenFull.BLOCK && fromOutside)));
  }

  boolean isImpatient(Step visit) {
    return Double.isFinite(network.stops().get(Attribute.PATIENCE)[visit.stop()])
        && (!network.stations().isDelay(visit.subject())
            || network.stations().get(Attribute.FULL_BATCHES)[visit.subject()] > 0);
  }

  /** Tells whether a station's capacity holds for the class of a visit. */
  boolean hasCapacity(Step visit) {
    return Double.isFinite(network.stations().get(Attribute.CAPACITY)[visit.subject()])
        && network.stops().whenFull(visit.stop()) != WhenFull.WAIT;
  }

  /** Tells whether a step needs a unit of a resource that has a capacity. */
  private boolean turnsAway(Step step) {
    double[] capacity = network.resources().get(Attribute.RESOURCE_CAPACITY);
    int hold = nesting.hold(step);
    return (hold >= 0 && Double.isFinite(capacity[hold]))
        || Arrays.stream(nesting.regions(step)).anyMatch(at -> Double.isFinite(capacity[at]));
  }

  private BitSet findChosen() {
    Reach reach = new Reach(steps);
    for (int index = 0; index < steps.size(); index++) {
      if (steps.get(index).balancing() != Balancing.RANDOM) {
        reach.addAfter(index);
      }
    }
    return reach.explore(at -> !steps.get(at).startsOperation());
  }

  private BitSet findUncertain() {
    Reach reach = new Reach(steps);
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      if (step.rate() == 0) {
        continue;
      }
      if (turnsAway(step)) {
        reach.add(index);
      } else if ((losing.get(index) && !step.startsOperation())
          || step.balancing() != Balancing.RANDOM) {
        reach.addAfter(index);
      }
    }
    return reach.explore(any -> true);
  }

  private void findUnlimited() {
    Operations operations = network.operations();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      int start = nesting.above(index);
      boolean many;
      if (step.startsOperation()) {
        many = unlimited.get(index);
      } else if (start < 0) {
        many = isOpen(step);
      } else {
        // Nothing limits the branches that nobody waits for.
        int operation = steps.get(start).subject();
        many =
            unlimited.get(start)
                || (steps.get(start).kind() == Kind.FORK
                    && operations.waitFor(operation) < operations.branches(operation));
      }
      unlimited.set(index, many && !turnsAway(step));
      if (step.kind() == Kind.CALL && isUnlimited(index)) {
        unlimited.set(step.subject());
      }
    }
  }
}
