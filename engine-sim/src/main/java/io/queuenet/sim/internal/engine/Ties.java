package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.model.WhenFull;
import io.queuenet.sim.internal.paths.Step;

/**
 * Holds back a task that might be turned away until all else that happens at its instant has
 * happened. With constant times, rounding would otherwise decide whether a place was free in time.
 */
final class Ties {
  private final SystemReplication run;
  private final Tasks tasks;
  private final Line heldBack;
  private final boolean blocks;
  private final double[] resourceCapacity;

  /** Events closer than this are simultaneous; 0 if no tie can cost a customer. */
  final double instant;

  Ties(SystemReplication run) {
    FlatNetwork network = run.blueprint.network();
    this.run = run;
    tasks = run.tasks;
    heldBack = new Line(tasks);
    blocks = network.uses(Feature.BLOCKING);
    resourceCapacity = network.resources().get(Attribute.RESOURCE_CAPACITY);
    double longest =
        run.blueprint.steps().stream()
            .filter(step -> step.rate() > 0 && step.scv() == 0)
            .mapToDouble(Step::mean)
            .reduce(0, Math::max);
    instant = Losses.arePossible(network) ? Station.SIMULTANEOUS * longest : 0;
  }

  /** Tells whether a task that is about to enter its step has to wait for the instant to end. */
  boolean holdsBack(int task) {
    Stage stage = run.stages[tasks.step[task]];
    if (!mayBeTurnedAway(task, stage)) {
      return false;
    }
    if (stage.located) {
      run.pools.keepRegions(task, stage.regions, run.now);
    }
    if (tasks.seat[task] >= 0) {
      run.floor.leave(task, run.now);
    }
    if (heldBack.isEmpty() && !isEventDue()) {
      return false;
    }
    heldBack.join(task, run.now);
    return true;
  }

  /** One who may need its server, to be blocked on or to come back to, is never held back. */
  private boolean mayBeTurnedAway(int task, Stage stage) {
    int seat = tasks.seat[task];
    if (stage.kind != Step.Kind.VISIT) {
      int hold = stage.kind == Step.Kind.CALL ? run.stages[stage.subject].hold : NONE;
      return (seat < 0 || !blocks) && ((hold != NONE && isLimited(hold)) || inLimitedRegion(stage));
    }
    Site site = run.floor.sites[stage.slot];
    boolean limited = site.capacity < Integer.MAX_VALUE && stage.whenFull != WhenFull.WAIT;
    if (limited && stage.whenFull == WhenFull.BLOCK && seat != Tasks.OUTSIDE) {
      return seat == NONE && inLimitedRegion(stage);
    }
    return !site.owns(seat) && (limited || inLimitedRegion(stage));
  }

  private boolean inLimitedRegion(Stage stage) {
    for (int region : stage.regions) {
      if (isLimited(region)) {
        return true;
      }
    }
    return false;
  }

  private boolean isLimited(int resource) {
    return Double.isFinite(resourceCapacity[resource]);
  }

  private boolean isEventDue() {
    return run.calendar.time(run.calendar.firstSlot()) - run.now <= instant;
  }

  boolean isHolding() {
    return !heldBack.isEmpty();
  }

  /** Lets those held back move on if the instant is over, and tells whether it did. */
  boolean release() {
    if (heldBack.isEmpty() || isEventDue()) {
      return false;
    }
    while (!heldBack.isEmpty()) {
      run.schedule(heldBack.callNext(run.now), Tasks.ENTERING);
    }
    return true;
  }
}
