package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import io.queuenet.internal.model.Operations;
import io.queuenet.sim.internal.paths.Nesting;
import java.util.Arrays;

/** The operations of a system at work: their frames, and the forks and joins of their branches. */
final class Calls {
  private final SystemReplication run;
  private final Tasks tasks;
  private final Frames frames;
  private final Stage[] stages;
  private final Pools pools;
  private final Nesting nesting;

  // By operation.
  private final int[] underWay;
  private final int[] branches;
  private final int[] waitFor;

  Calls(SystemReplication run, Pools pools) {
    this.run = run;
    this.tasks = run.tasks;
    this.frames = run.frames;
    this.stages = run.stages;
    this.pools = pools;
    this.nesting = run.blueprint.nesting();
    Operations operations = run.blueprint.network().operations();
    underWay = new int[operations.count()];
    branches = new int[operations.count()];
    waitFor = new int[operations.count()];
    Arrays.setAll(branches, operations::branches);
    Arrays.setAll(waitFor, operations::waitFor);
  }

  int runsUnderWay(int operation) {
    return underWay[operation];
  }

  /** Moves a task from its call to the start of the operation, and returns that. */
  Stage open(int task, Stage call, double now) {
    int frame = frames.push(tasks.frame[task], tasks.step[task]);
    frames.start[frame] = call.subject;
    frames.began[frame] = now;
    tasks.frame[task] = frame;
    tasks.step[task] = call.subject;
    Stage start = stages[call.subject];
    underWay[start.subject]++;
    return start;
  }

  /** Tells whether a task is within an operation that it began itself. */
  boolean isInOperation(int task) {
    return tasks.frame[task] != NONE && frames.call[tasks.frame[task]] != Frames.JOIN;
  }

  /** Ends a task's innermost operation, frees its unit, and moves the task back to the call. */
  void close(int task, boolean finished, double now) {
    int frame = tasks.frame[task];
    int call = frames.call[frame];
    Stage start = stages[frames.start[frame]];
    underWay[start.subject]--;
    if (finished) {
      start.passes++;
      start.lastRunTime = now - frames.began[frame];
      start.runTime += start.lastRunTime;
    }
    if (frames.resource[frame] != NONE) {
      pools.release(frames.resource[frame], now);
    }
    tasks.frame[task] = frames.pop(frame);
    tasks.step[task] = call;
  }

  /**
   * Returns the step below a start on the way to a task's goal, and forgets one that is reached.
   */
  int steer(int task, int start) {
    int step = nesting.towards(start, tasks.goal[task]);
    if (step == tasks.goal[task]) {
      tasks.goal[task] = NONE;
    }
    return step;
  }

  /** Starts a task's branches, right after a turn of its dice, and tells whether it must wait. */
  boolean fork(int task, Stage fork) {
    int wanted = branches[fork.subject];
    int needed = waitFor[fork.subject];
    int join = frames.push(NONE, Frames.JOIN);
    frames.waiter[join] = needed > 0 ? task : NONE;
    frames.needed[join] = needed;
    frames.running[join] = wanted;
    int steered = tasks.goal[task] == NONE ? NONE : steer(task, tasks.step[task]);
    // Selection sampling: each entry is taken with odds of those wanted to those left.
    for (int entry = 0, left = fork.next.size(); wanted > 0; entry++, left--) {
      if (wanted == left || run.dice.nextInt(left) < wanted) {
        wanted--;
        int branch = tasks.create(tasks.origin[task], 0, 0, run.dice.nextLong());
        tasks.seat[branch] = NONE;
        tasks.frame[branch] = join;
        tasks.step[branch] = fork.next.candidate(entry);
        if (tasks.step[branch] == steered) {
          tasks.goal[branch] = tasks.goal[task];
          steered = NONE;
        }
        run.schedule(branch, Tasks.ENTERING);
      }
    }
    tasks.goal[task] = NONE;
    return needed > 0;
  }

  /** Ends a branch that holds nothing any more. Its join may then fire, or fail for good. */
  void join(int branch, boolean finished) {
    int join = tasks.frame[branch];
    tasks.remove(branch);
    int running = --frames.running[join];
    int waiter = frames.waiter[join];
    if (waiter != NONE && (finished ? --frames.needed[join] == 0 : running < frames.needed[join])) {
      frames.waiter[join] = NONE;
      run.schedule(waiter, finished ? Tasks.ENDING : Tasks.LOST);
    }
    if (running == 0) {
      frames.pop(join);
    }
  }
}
