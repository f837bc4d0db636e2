package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import io.queuenet.internal.model.Operations;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Nesting;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/** The operations of a system at work: their frames, and the forks and joins of their branches. */
final class Calls {
  static final int OPEN_CHOICE = -2;

  private final SystemReplication run;
  private final Tasks tasks;
  private final Frames frames;
  private final Stage[] stages;
  private final Pools pools;
  private final Nesting nesting;

  // By step. Most moves need nothing else, and these stay in the cache where stages would not.

  /** The start that a call leads to; none for an empty operation, which may lie in a region. */
  final int[] callee;

  /** What always follows a call or a start, in the same class; otherwise {@link #OPEN_CHOICE}. */
  final int[] follower;

  final int[] hold;
  private final int[] operation;
  private final double[] lastRunTime;

  // By operation.
  private final int[] underWay;
  private final int[] branches;
  private final int[] waitFor;
  private final long[] runs;
  private final double[] runTime;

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
    runs = new long[operations.count()];
    runTime = new double[operations.count()];
    callee = byStep(stage -> stage.kind == Step.Kind.CALL && !stage.located ? stage.subject : NONE);
    follower = byStep(this::followerOf);
    hold = byStep(stage -> stage.hold);
    operation = byStep(stage -> stage.subject);
    lastRunTime = new double[stages.length];
  }

  private int[] byStep(ToIntFunction<Stage> value) {
    return Arrays.stream(stages).mapToInt(value).toArray();
  }

  private int followerOf(Stage stage) {
    if ((stage.kind != Step.Kind.CALL && stage.kind != Step.Kind.START) || stage.next.size() != 1) {
      return OPEN_CHOICE;
    }
    int next = stage.next.candidate(0);
    return next == Choice.EXIT || stages[next].classIndex == stage.classIndex ? next : OPEN_CHOICE;
  }

  /** Returns how long the last run from a start took. */
  double lastRunTime(int start) {
    return lastRunTime[start];
  }

  int runsUnderWay(int operation) {
    return underWay[operation];
  }

  /** Moves a task from its call to the start of the operation. */
  void open(int task, int start, double now) {
    int frame = frames.push(tasks.frame[task], tasks.step[task]);
    frames.start[frame] = start;
    frames.began[frame] = now;
    tasks.frame[task] = frame;
    tasks.step[task] = start;
    underWay[operation[start]]++;
  }

  /** Tells whether a task is within an operation that it began itself. */
  boolean isInOperation(int task) {
    return tasks.frame[task] != NONE && frames.call[tasks.frame[task]] != Frames.JOIN;
  }

  /** Ends a task's innermost operation, frees its unit, and moves the task back to the call. */
  void close(int task, boolean finished, double now) {
    int frame = tasks.frame[task];
    int call = frames.call[frame];
    int start = frames.start[frame];
    underWay[operation[start]]--;
    if (finished) {
      lastRunTime[start] = now - frames.began[frame];
      runs[operation[start]]++;
      runTime[operation[start]] += lastRunTime[start];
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
      tasks.setGoal(task, NONE);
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
    int steered = tasks.hasGoal(task) ? steer(task, tasks.step[task]) : NONE;
    // Selection sampling: each entry is taken with odds of those wanted to those left.
    for (int entry = 0, left = fork.next.size(); wanted > 0; entry++, left--) {
      if (wanted == left || run.dice.nextInt(left) < wanted) {
        wanted--;
        int branch = tasks.create(tasks.origin[task], 0, 0, run.dice.nextLong());
        tasks.seat[branch] = NONE;
        tasks.frame[branch] = join;
        tasks.step[branch] = fork.next.candidate(entry);
        if (tasks.step[branch] == steered) {
          tasks.setGoal(branch, tasks.goal[task]);
          steered = NONE;
        }
        run.schedule(branch, Tasks.ENTERING);
      }
    }
    tasks.setGoal(task, NONE);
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

  /** Moves what has been counted into a row of {@link Columns}. */
  void drain(Columns columns, double[] row) {
    for (int index = 0; index < runs.length; index++) {
      row[columns.of(Total.RUNS, index)] = (double) runs[index];
      row[columns.of(Total.RUN_TIME, index)] = runTime[index];
    }
    Arrays.fill(runs, 0);
    Arrays.fill(runTime, 0);
  }
}
