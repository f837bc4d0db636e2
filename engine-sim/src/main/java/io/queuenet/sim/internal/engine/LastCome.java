package io.queuenet.sim.internal.engine;

import java.util.Arrays;

/**
 * Preemptive last come, first served: the servers work for the latest arrivals. An event costs time
 * in proportion to the busy servers.
 */
final class LastCome extends PacedStation {
  /** Those in service and their marks, the earliest arrival first. */
  private int[] served = new int[2];

  private double[] marks = new double[2];
  private int busy;
  private int first;
  private int lastPreempted = Customers.NONE;

  LastCome(Customers customers, Calendar calendar, int slot, int servers, double[] speedup) {
    super(customers, calendar, slot, servers, speedup);
  }

  @Override
  void admit(int customer, double now) {
    advance(now);
    if (present++ >= servers) {
      int preempted = served[0];
      customers.work[preempted] = Math.max(0, marks[0] - progress);
      customers.since[preempted] = now;
      customers.next[preempted] = lastPreempted;
      lastPreempted = preempted;
      remove(0);
    }
    serve(busy, customer);
    findFirst();
    reschedule(now);
  }

  @Override
  int release(double now) {
    advance(now);
    int done = served[first];
    remove(first);
    if (--present >= servers) {
      int resumed = lastPreempted;
      lastPreempted = customers.next[resumed];
      customers.waited[resumed] += now - customers.since[resumed];
      serve(0, resumed);
    }
    findFirst();
    reschedule(now);
    return done;
  }

  private void serve(int position, int customer) {
    if (busy == served.length) {
      served = Arrays.copyOf(served, 2 * busy);
      marks = Arrays.copyOf(marks, 2 * busy);
    }
    move(position, position + 1);
    busy++;
    served[position] = customer;
    marks[position] = progress + customers.work[customer];
  }

  private void remove(int position) {
    move(position + 1, position);
    busy--;
  }

  private void move(int from, int to) {
    if (from < busy) {
      System.arraycopy(served, from, served, to, busy - from);
      System.arraycopy(marks, from, marks, to, busy - from);
    }
  }

  private void findFirst() {
    first = 0;
    for (int i = 1; i < busy; i++) {
      first = marks[i] < marks[first] ? i : first;
    }
  }

  @Override
  double firstMark() {
    return marks[first];
  }

  @Override
  void shiftMarks(double by) {
    for (int i = 0; i < busy; i++) {
      marks[i] -= by;
    }
  }
}
