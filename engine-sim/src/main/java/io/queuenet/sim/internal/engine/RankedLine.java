package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import java.util.Arrays;

/** A line with levels of priority, which customers leave when their patience runs out. */
final class RankedLine extends Line {
  private final Tasks tasks;
  private final Deadlines deadlines;
  private final int[] heads;
  private final int[] tails;

  /** No better level has anybody. */
  private int best;

  private int size;

  RankedLine(Tasks tasks, Deadlines deadlines, int levels) {
    super(tasks);
    this.tasks = tasks;
    this.deadlines = deadlines;
    heads = new int[levels];
    Arrays.fill(heads, NONE);
    tails = heads.clone();
  }

  @Override
  boolean isEmpty() {
    return size == 0;
  }

  @Override
  void join(int task, double now) {
    insert(task, tails[rank(task)], NONE, now);
  }

  @Override
  void joinAtHead(int task, double now) {
    insert(task, NONE, heads[rank(task)], now);
  }

  @Override
  int callNext(double now) {
    while (heads[best] == NONE) {
      best++;
    }
    int task = heads[best];
    remove(task, now);
    return task;
  }

  @Override
  int rank(int task) {
    return tasks.rank[task];
  }

  /** Takes a task out, with the time in line added to its wait and taken off its patience. */
  void remove(int task, double now) {
    link(rank(task), tasks.previous[task], tasks.next[task]);
    size--;
    double waited = now - tasks.since[task];
    tasks.waited[task] += waited;
    if (tasks.isImpatient(task)) {
      deadlines.remove(task);
      tasks.patience[task] = Math.max(0, tasks.patience[task] - waited);
    }
  }

  private void insert(int task, int before, int after, double now) {
    int level = rank(task);
    link(level, before, task);
    link(level, task, after);
    best = Math.min(best, level);
    size++;
    tasks.since[task] = now;
    if (tasks.isImpatient(task)) {
      deadlines.add(task, now + tasks.patience[task]);
    }
  }

  private void link(int level, int before, int after) {
    if (before == NONE) {
      heads[level] = after;
    } else {
      tasks.next[before] = after;
    }
    if (after == NONE) {
      tails[level] = before;
    } else {
      tasks.previous[after] = before;
    }
  }
}
