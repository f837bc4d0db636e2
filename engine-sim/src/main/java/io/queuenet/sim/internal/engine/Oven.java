package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import java.util.Arrays;

/**
 * Servers that each take a batch for the service time of its first member. Those who come at the
 * instant when it starts still join it. A server is free once the last member has left.
 */
final class Oven extends Station {
  private final Tasks tasks;
  private final Line line;
  private final int most;
  private final int fewest;
  private final MarkHeap running = new MarkHeap();

  /** By batch, the first member yet to finish; in an unused entry, the next unused one. */
  private int[] first = {};

  /** By batch, the members still present. */
  private int[] members = {};

  private int unused = NONE;
  private int busy;
  private int waiting;
  private int unloading = NONE;
  private int newest = NONE;
  private int lastLoaded;
  private double loadedAt;

  Oven(Tasks tasks, Line line, Calendar calendar, int slot, int servers, int most, int fewest) {
    super(tasks, calendar, slot, servers);
    this.tasks = tasks;
    this.line = line;
    this.most = most;
    this.fewest = fewest;
  }

  @Override
  void admit(int task, double now) {
    catchUp(now);
    present++;
    if (newest != NONE && loadedAt == now && members[newest] < most) {
      add(task);
    } else {
      line.join(task, now);
      waiting++;
      load(now);
    }
  }

  @Override
  int endService(double now) {
    catchUp(now);
    if (unloading == NONE) {
      unloading = running.removeFirst();
      newest = unloading == newest ? NONE : newest;
    }
    int done = first[unloading];
    first[unloading] = tasks.next[done];
    unloading = tasks.next[done] == NONE ? NONE : unloading;
    return done;
  }

  @Override
  void free(int task, double now) {
    present--;
    int batch = tasks.batch[task];
    if (--members[batch] == 0) {
      first[batch] = unused;
      unused = batch;
      busy--;
    }
    load(now);
  }

  @Override
  void withdraw(double now) {
    super.withdraw(now);
    waiting--;
  }

  private void load(double now) {
    while (busy < servers && waiting >= fewest) {
      int leader = line.callNext(now);
      open(leader, now);
      running.add(newest, now + tasks.work[leader]);
      for (waiting--; waiting > 0 && members[newest] < most; waiting--) {
        add(line.callNext(now));
      }
    }
    reschedule(now);
  }

  private void open(int leader, double now) {
    if (unused == NONE) {
      first = Arrays.copyOf(first, 2 * busy + 1);
      members = Arrays.copyOf(members, first.length);
      for (int batch = busy; batch < first.length; batch++) {
        first[batch] = unused;
        unused = batch;
      }
    }
    busy++;
    newest = unused;
    unused = first[newest];
    loadedAt = now;
    first[newest] = leader;
    append(leader);
  }

  private void add(int task) {
    tasks.next[lastLoaded] = task;
    tasks.repair[task] = 0;
    tasks.setup[task] = 0;
    append(task);
  }

  private void append(int task) {
    tasks.next[task] = NONE;
    tasks.batch[task] = newest;
    members[newest]++;
    lastLoaded = task;
  }

  @Override
  void reschedule(double now) {
    double due = running.size() > 0 ? running.firstMark() : Double.POSITIVE_INFINITY;
    schedule(unloading == NONE ? Math.max(now, due) : now);
  }

  @Override
  boolean isStalled() {
    return blockedServers() >= servers && unloading == NONE;
  }

  @Override
  boolean isGathering() {
    return running.size() == 0 && unloading == NONE && waiting < fewest;
  }

  @Override
  int blockedServers() {
    return busy - running.size();
  }

  @Override
  void catchUp(double now) {
    account(now, busy, waiting);
  }

  @Override
  void shift(double now) {
    super.shift(now);
    running.shift(now);
    loadedAt -= now;
  }
}
