package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Step;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A routing row that picks by a policy. At an operation it sees the runs under way, except that a
 * single visit that holds nothing stands for its station.
 */
final class Row extends Balancer {
  private final int[] targets;

  /** By target, the visit or the start that is looked at. */
  private final int[] seen;

  private final Stage[] stages;
  private final Floor floor;
  private final Calls calls;

  private Row(
      Stage[] stages, Stage from, int[] targets, int[] seen, Floor floor, Calls calls, Dice dice) {
    super(from.step.balancing(), targets.length, dice);
    this.targets = targets;
    this.seen = seen;
    this.stages = stages;
    this.floor = floor;
    this.calls = calls;
  }

  static Row of(
      FlatNetwork network, Stage[] stages, Stage from, Floor floor, Calls calls, Dice dice) {
    int[] targets =
        IntStream.range(0, from.next.size())
            .map(from.next::candidate)
            .filter(target -> target != Choice.EXIT)
            .toArray();
    int[] seen = Arrays.stream(targets).map(step -> seen(network, stages, step)).toArray();
    return new Row(stages, from, targets, seen, floor, calls, dice);
  }

  private static int seen(FlatNetwork network, Stage[] stages, int target) {
    int step = stages[target].thinking ? stages[target].next.candidate(0) : target;
    Stage stage = stages[step];
    if (stage.kind != Step.Kind.CALL) {
      return step;
    }
    Stage start = stages[stage.subject];
    FlatOperation operation = network.operations().list().get(start.subject);
    boolean single = operation.body() == FlatOperation.Body.STEP && operation.hold() < 0;
    return single ? stage.subject + 1 : stage.subject;
  }

  int pickStep(int task) {
    return targets[pick(task)];
  }

  @Override
  int present(int target, int task) {
    Stage stage = stages[seen[target]];
    return stage.kind == Step.Kind.VISIT
        ? floor.othersAt(stage.slot, task)
        : calls.runsUnderWay(stage.subject);
  }

  @Override
  double lastTime(int target, int task) {
    Stage stage = stages[seen[target]];
    return stage.kind == Step.Kind.VISIT
        ? floor.sites[stage.slot].lastVisit[stage.visitor]
        : calls.lastRunTime(seen[target]);
  }
}
