package io.queuenet.sim.internal.engine;

import java.util.Arrays;

/** When waiting tasks give up: a binary heap that any of them can leave, in one calendar slot. */
final class Deadlines {
  private final Tasks tasks;
  private final Calendar calendar;
  private final int slot;
  private double[] times = new double[4];
  private int[] owners = new int[4];
  private int size;

  Deadlines(Tasks tasks, Calendar calendar, int slot) {
    this.tasks = tasks;
    this.calendar = calendar;
    this.slot = slot;
  }

  int first() {
    return owners[0];
  }

  void add(int task, double time) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      owners = Arrays.copyOf(owners, 2 * size);
    }
    rise(size++, task, time);
    if (owners[0] == task) {
      calendar.set(slot, time);
    }
  }

  void remove(int task) {
    int hole = tasks.deadline[task];
    boolean wasFirst = hole == 0;
    size--;
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
      put(hole, owners[child], times[child]);
      hole = child;
    }
    if (hole < size) {
      rise(hole, owners[size], times[size]);
    }
    if (wasFirst) {
      calendar.set(slot, size > 0 ? times[0] : Double.POSITIVE_INFINITY);
    }
  }

  /** Moves the origin of time forward. */
  void shift(double by) {
    for (int position = 0; position < size; position++) {
      times[position] = Math.max(0, times[position] - by);
    }
  }

  private void rise(int from, int task, double time) {
    int hole = from;
    while (hole > 0 && times[(hole - 1) >> 1] > time) {
      int parent = (hole - 1) >> 1;
      put(hole, owners[parent], times[parent]);
      hole = parent;
    }
    put(hole, task, time);
  }

  private void put(int position, int task, double time) {
    times[position] = time;
    owners[position] = task;
    tasks.deadline[task] = position;
  }
}
