package io.queuenet.sim.internal.engine;

import java.util.Arrays;

/** The customers of a system, and the branches that they have started. */
final class Tasks extends Customers {
  /** What one task may take, with a few {@link Frames}, while the arrays grow. */
  static final int SYSTEM_BYTES_EACH = 640;

  /** The seat of one who has just come from outside or from thinking. */
  static final int OUTSIDE = -2;

  /** The entry is not in use. */
  static final byte UNUSED = 0;

  /** In line, in service or thinking. */
  static final byte PRESENT = 1;

  /** Waits for a place at a station. */
  static final byte BLOCKED = 2;

  /** Waits for the unit that an operation holds. */
  static final byte QUEUED = 3;

  /** Waits for a unit of a region. */
  static final byte QUEUED_AT_BORDER = 4;

  /** Waits for its branches. */
  static final byte JOINING = 5;

  // A task in one of the other states moves before the clock does.

  /** Is about to choose the step after its own. */
  static final byte LEAVING = 6;

  /** Is about to enter its step. */
  static final byte ENTERING = 7;

  /** Has what its operation holds, and is about to run the body. */
  static final byte BEGINNING = 8;

  /** Is about to end its operation, its branch or its request. */
  static final byte ENDING = 9;

  static final byte LOST = 10;

  byte[] state = {};

  /** The slot or resource that it waits for. */
  int[] awaited = {};

  /** The slot where it has a place; otherwise {@link #OUTSIDE} or none. */
  int[] seat = {};

  /** The step that it has its seat for. */
  int[] seatStep = {};

  /** The innermost of its {@link Frames}, or none. */
  int[] frame = {};

  /** The first frame in its list of regions, or none. */
  int[] region = {};

  /** The step within operations that one of the first customers makes straight for, or none. */
  int[] goal = {};

  /** Its level of priority at this visit. */
  int[] rank = {};

  /** The task before it in a {@link RankedLine}. */
  int[] previous = {};

  /** Its position among the {@link Deadlines}. */
  int[] deadline = {};

  /** Its batch in an {@link Oven}. */
  int[] batch = {};

  /** The time that it will still wait at this visit. */
  double[] patience = {};

  /** When this visit began. */
  double[] arrived = {};

  /** The part of its work that is repair. */
  double[] repair = {};

  /** The part of its work that is setup. */
  double[] setup = {};

  private int withGoals;

  Tasks(long limit) {
    super(limit);
  }

  @Override
  int create(int originClass, double enteredAt, double share, long ownStream) {
    int task = super.create(originClass, enteredAt, share, ownStream);
    seat[task] = OUTSIDE;
    frame[task] = NONE;
    return task;
  }

  @Override
  void remove(int task) {
    state[task] = UNUSED;
    super.remove(task);
  }

  boolean hasGoal(int task) {
    return withGoals > 0 && goal[task] != NONE;
  }

  void setGoal(int task, int step) {
    if (step != NONE || hasGoal(task)) {
      withGoals += (step == NONE ? 0 : 1) - (goal[task] == NONE ? 0 : 1);
      goal[task] = step;
    }
  }

  boolean isImpatient(int task) {
    return patience[task] < Double.POSITIVE_INFINITY;
  }

  @Override
  void shift(double by) {
    super.shift(by);
    for (int task = 0; task < arrived.length; task++) {
      arrived[task] -= by;
    }
  }

  @Override
  void resize(int size) {
    int old = capacity();
    super.resize(size);
    state = Arrays.copyOf(state, size);
    awaited = Arrays.copyOf(awaited, size);
    seat = Arrays.copyOf(seat, size);
    seatStep = Arrays.copyOf(seatStep, size);
    frame = Arrays.copyOf(frame, size);
    region = Arrays.copyOf(region, size);
    goal = Arrays.copyOf(goal, size);
    // A task has neither when its entry is given up.
    Arrays.fill(region, old, size, NONE);
    Arrays.fill(goal, old, size, NONE);
    rank = Arrays.copyOf(rank, size);
    previous = Arrays.copyOf(previous, size);
    deadline = Arrays.copyOf(deadline, size);
    batch = Arrays.copyOf(batch, size);
    patience = Arrays.copyOf(patience, size);
    arrived = Arrays.copyOf(arrived, size);
    repair = Arrays.copyOf(repair, size);
    setup = Arrays.copyOf(setup, size);
  }
}
