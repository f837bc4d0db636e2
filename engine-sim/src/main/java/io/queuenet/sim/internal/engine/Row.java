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
  private final Stage[] seen;

  private final Floor floor;
  private final Calls calls;

  private Row(Stage from, int[] targets, Stage[] seen, Floor floor, Calls calls, Dice dice) {
    super(from.step.balancing(), targets.length, dice);
    this.targets = targets;
    this.seen = seen;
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
    Stage[] seen =
        Arrays.stream(targets).mapToObj(step -> seen(network, stages, step)).toArray(Stage[]::new);
    return new Row(from, targets, seen, floor, calls, dice);
  }

  private static Stage seen(FlatNetwork network, Stage[] stages, int step) {
    Stage stage = stages[step].thinking ? stages[stages[step].next.candidate(0)] : stages[step];
    if (stage.kind != Step.Kind.CALL) {
      return stage;
    }
    Stage start = stages[stage.subject];
    FlatOperation operation = network.operations().list().get(start.subject);
    boolean single = operation.body() == FlatOperation.Body.STEP && operation.hold() < 0;
    return single ? stages[stage.subject + 1] : start;
  }

  int pickStep(int task) {
    return targets[pick(task)];
  }

  @Override
  int present(int target, int task) {
    Stage stage = seen[target];
    return stage.kind == Step.Kind.VISIT
        ? floor.othersAt(stage.slot, task)
        : calls.runsUnderWay(stage.subject);
  }

  @Override
  double lastTime(int target, int task) {
    Stage stage = seen[target];
    return stage.kind == Step.Kind.VISIT
        ? floor.sites[stage.slot].lastVisit[stage.visitor]
        : stage.lastRunTime;
  }
}
