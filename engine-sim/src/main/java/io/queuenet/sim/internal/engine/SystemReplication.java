package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Balancing;
import io.queuenet.model.Network;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;

/**
 * A run of a network that is not plain. An event sets a task moving, through the starts and ends of
 * operations, until it has to wait. Other tasks that it frees or starts join an agenda and move in
 * turn before the clock does, so nothing recurses.
 */
final class SystemReplication extends Replication {
  /** More moves than this count as another event, so that events always measure the work. */
  private static final int MOVES_PER_EVENT = 64;

  private static final long MOST_MOVES_AT_ONCE = 10_000_000;

  final Tasks tasks;
  final Frames frames;
  final Stage[] stages;
  final Line agenda;
  final Recorder journeys;
  final Pools pools;
  final Floor floor;

  private final Calls calls;
  private final Ties ties;
  private final Station thinking;
  private final boolean switches;

  /** By class, its step of thinking if it has one. */
  final int[] thinkingStep;

  /** By class, the requests under way. */
  private final Gauge[] requests;

  private int moving = NONE;
  private double instant;
  private long movesAtOnce;
  private boolean inspectionDue;

  SystemReplication(Blueprint blueprint, long seed, Tasks tasks, Frames frames, Recorder journeys) {
    super(blueprint, seed, tasks, journeys, (int) blueprint.replicas() + 2);
    FlatNetwork network = blueprint.network();
    this.tasks = tasks;
    this.frames = frames;
    this.journeys = journeys;
    switches = network.uses(Feature.SWITCHES);
    stages = Arrays.copyOf(places, places.length, Stage[].class);
    agenda = new Line(tasks);
    pools = new Pools(this);
    floor = new Floor(this, pools);
    calls = new Calls(this, pools);
    ties = new Ties(this);
    int slot = floor.stations.length + 1;
    thinking =
        new Servers(
            new Line(tasks), calendar, slot, Network.INFINITE_SERVERS, new double[0], false);
    thinkingStep = new int[network.classes().size()];
    requests = new Gauge[thinkingStep.length];
    Arrays.setAll(requests, unused -> new Gauge());
    for (int index = 0; index < stages.length; index++) {
      Stage stage = stages[index];
      if (stage.thinking) {
        thinkingStep[stage.classIndex] = index;
      } else if (stage.step.balancing() != Balancing.RANDOM) {
        stage.row = Row.of(network, stages, stage, floor, calls, dice);
      }
    }
  }

  @Override
  void place(int task, int step) {
    tasks.setGoal(task, step);
    tasks.step[task] = calls.steer(task, NONE);
    tasks.seat[task] = stages[step].closed ? NONE : Tasks.OUTSIDE;
    requests[stages[step].classIndex].add(1, now);
    schedule(task, Tasks.ENTERING);
  }

  @Override
  public boolean isIdle() {
    return !isMoving() && !ties.isHolding() && super.isIdle();
  }

  private boolean isMoving() {
    return moving != NONE || !agenda.isEmpty();
  }

  @Override
  void runEvents(int events) {
    for (int event = 0; event < events; event++) {
      if (!isMoving() && !ties.release()) {
        if ((inspectionDue || super.isIdle()) && !ties.isHolding()) {
          inspectionDue = false;
          Deadlock.check(this);
        }
        nextEvent();
      }
      move();
    }
  }

  @Override
  void occur(int slot) {
    if (slot < floor.stations.length) {
      int task = floor.finish(slot, now);
      Stage stage = stages[tasks.step[task]];
      if (stage.multiplier == 1) {
        setMoving(task, Tasks.LEAVING);
      } else {
        floor.leave(task, now);
        requests[stage.classIndex].add(-1, now);
        multiply(task, stage);
      }
    } else if (slot == floor.stations.length) {
      setMoving(floor.abandon(now), Tasks.LOST);
    } else {
      int task = thinking.release(now);
      tasks.entered[task] += now - tasks.since[task];
      tasks.seat[task] = Tasks.OUTSIDE;
      requests[stages[tasks.step[task]].classIndex].add(1, now);
      setMoving(task, Tasks.LEAVING);
    }
  }

  @Override
  void launch(int task, int step) {
    tasks.step[task] = step;
    requests[stages[step].classIndex].add(1, now);
    schedule(task, Tasks.LEAVING);
  }

  private void setMoving(int task, byte state) {
    tasks.state[task] = state;
    moving = task;
  }

  /** Lets a task move once those before it have come to rest. */
  void schedule(int task, byte state) {
    tasks.state[task] = state;
    agenda.join(task, now);
  }

  private void move() {
    int task = moving;
    int moves = 0;
    for (; moves < MOVES_PER_EVENT && (task != NONE || !agenda.isEmpty()); moves++) {
      task = task == NONE ? agenda.callNext(now) : task;
      // Each kind of move is called from here alone, so that the compiler inlines them all.
      boolean chooses = tasks.state[task] == Tasks.LEAVING || tasks.state[task] == Tasks.BEGINNING;
      boolean movesOn = !chooses || choose(task);
      if (movesOn) {
        byte state = tasks.state[task];
        movesOn =
            state == Tasks.ENTERING ? enter(task) : state == Tasks.ENDING ? end(task) : lose(task);
      }
      task = movesOn ? task : NONE;
    }
    moving = task;
    movesAtOnce = now > instant ? 0 : movesAtOnce + moves;
    instant = now;
    if (movesAtOnce > MOST_MOVES_AT_ONCE + 16L * tasks.capacity()) {
      throw new TooLargeException(
          "the simulated clock stands still: customers make more than "
              + MOST_MOVES_AT_ONCE
              + " moves at one instant, in a loop or in calls that take no time");
    }
  }

  // Each of these makes one move, and tells whether the task moves on.

  private boolean choose(int task) {
    int index = tasks.step[task];
    int target = calls.follower[index];
    if (target == Calls.OPEN_CHOICE || tasks.hasGoal(task)) {
      Stage from = stages[index];
      if (from.kind == Step.Kind.FORK) {
        stepOut(task, Pools.NO_REGIONS);
        turnForChoice(task, from);
        return become(task, calls.fork(task, from) ? Tasks.JOINING : Tasks.ENDING);
      }
      target = tasks.hasGoal(task) ? calls.steer(task, index) : draw(task, from);
    }
    if (target == Choice.EXIT) {
      return become(task, Tasks.ENDING);
    }
    tasks.step[task] = target;
    return become(task, Tasks.ENTERING);
  }

  private int draw(int task, Stage from) {
    turnForChoice(task, from);
    int target = from.soleNext == Calls.OPEN_CHOICE ? from.next.draw(dice) : from.soleNext;
    Row row = from.row;
    if (row != null && target != Choice.EXIT) {
      target = row.pickStep(task);
    }
    if (switches && target != Choice.EXIT) {
      changeClass(task, from, stages[target].classIndex);
    }
    return target;
  }

  private void changeClass(int task, Stage from, int toClass) {
    if (toClass != from.classIndex) {
      journeys.moved(task, from, toClass, now);
      requests[from.classIndex].add(-1, now);
      if (toClass != NONE) {
        requests[toClass].add(1, now);
      }
    }
  }

  private boolean enter(int task) {
    if (ties.instant > 0 && ties.holdsBack(task)) {
      return false;
    }
    // Most calls get their unit at once and have one way on, so they need no move of their own.
    for (int start = calls.callee[tasks.step[task]];
        start != NONE;
        start = calls.callee[tasks.step[task]]) {
      boolean movesOn = call(task, start);
      int next = calls.follower[start];
      if (next < 0
          || tasks.state[task] != Tasks.BEGINNING
          || tasks.hasGoal(task)
          || ties.instant > 0) {
        return movesOn;
      }
      tasks.step[task] = next;
    }
    Stage stage = stages[tasks.step[task]];
    if (stage.inRegion) {
      Pools.Answer answer = pools.enterRegions(task, stage.regions, now);
      if (answer != Pools.Answer.GRANTED) {
        return waitOrLose(task, answer, stage.regions);
      }
    }
    if (stage.kind == Step.Kind.VISIT) {
      tasks.work[task] = drawTime(task, stage);
      return !floor.arrive(task, stage, now) && become(task, Tasks.LOST);
    }
    if (stage.thinking) {
      return think(task, stage);
    }
    pools.keepRegions(task, stage.regions, now);
    return call(task, stage.subject);
  }

  private boolean call(int task, int start) {
    calls.open(task, start, now);
    int hold = calls.hold[start];
    Pools.Answer answer = hold == NONE ? Pools.Answer.GRANTED : pools.hold(task, hold, now);
    return answer == Pools.Answer.GRANTED
        ? become(task, Tasks.BEGINNING)
        : waitOrLose(task, answer, Pools.NO_REGIONS);
  }

  private boolean waitOrLose(int task, Pools.Answer answer, int[] keptRegions) {
    if (answer == Pools.Answer.REFUSED) {
      return become(task, Tasks.LOST);
    }
    stepOut(task, keptRegions);
    return false;
  }

  private boolean think(int task, Stage stage) {
    journeys.cycleEnded(task, stage.classIndex, now);
    if (stage.mean == 0) {
      return become(task, Tasks.LEAVING);
    }
    stepOut(task, Pools.NO_REGIONS);
    requests[stage.classIndex].add(-1, now);
    tasks.origin[task] = stage.classIndex;
    tasks.since[task] = now;
    tasks.work[task] = drawTime(task, stage);
    thinking.admit(task, now);
    return become(task, Tasks.PRESENT);
  }

  private boolean end(int task) {
    while (calls.isInOperation(task)) {
      calls.close(task, true, now);
      if (calls.follower[tasks.step[task]] != Choice.EXIT || tasks.hasGoal(task)) {
        return become(task, Tasks.LEAVING);
      }
    }
    stepOut(task, Pools.NO_REGIONS);
    if (tasks.frame[task] != NONE) {
      calls.join(task, true);
    } else {
      changeClass(task, stages[tasks.step[task]], NONE);
      tasks.remove(task);
    }
    return false;
  }

  private boolean lose(int task) {
    stepOut(task, Pools.NO_REGIONS);
    tasks.setGoal(task, NONE);
    while (calls.isInOperation(task)) {
      calls.close(task, false, now);
    }
    if (tasks.frame[task] != NONE) {
      calls.join(task, false);
      return false;
    }
    Stage stage = stages[tasks.step[task]];
    journeys.lost(task, stage.classIndex, now);
    requests[stage.classIndex].add(-1, now);
    if (!stage.closed) {
      tasks.remove(task);
      return false;
    }
    requests[tasks.origin[task]].add(1, now);
    tasks.step[task] = thinkingStep[tasks.origin[task]];
    return become(task, Tasks.ENTERING);
  }

  /** Takes a task off its server, and out of all regions but these. */
  private void stepOut(int task, int[] keptRegions) {
    pools.keepRegions(task, keptRegions, now);
    floor.leave(task, now);
  }

  private boolean become(int task, byte state) {
    tasks.state[task] = state;
    return state >= Tasks.LEAVING;
  }

  @Override
  void shiftStations() {
    floor.shift(now);
    thinking.shift(now);
    pools.shift(now);
    frames.shift(now);
    for (Gauge gauge : requests) {
      gauge.shift(now);
    }
    instant = 0;
    inspectionDue = true;
  }

  @Override
  void drainStations(Columns columns, double[] row) {
    floor.drain(columns, row);
    pools.drain(columns, row);
    calls.drain(columns, row);
    journeys.drain(columns, row);
    for (int index = 0; index < requests.length; index++) {
      row[columns.of(Total.CLASS_TIME, index)] = requests[index].drain();
    }
  }
}
