package io.queuenet.sim.internal.engine;

import java.util.Arrays;

/**
 * Servers that work for the latest arrivals, or for the best priorities. A preempted customer
 * resumes where it stopped, and one who has finished is not preempted. An event costs time in
 * proportion to the busy servers.
 */
final class Preemptive extends PacedStation {
  private final Line line;
  private final boolean byPriority;

  /** Those in service and their marks, the next to be preempted first. */
  private int[] served = new int[2];

  private double[] marks = new double[2];
  private int busy;
  private int first;

  /** Those who came as a service ended, and wait for its server. */
  private int successors;

  Preemptive(
      Line line, Calendar calendar, int slot, int servers, double[] speedup, boolean byPriority) {
    super(line.customers, calendar, slot, servers, speedup);
    this.line = line;
    this.byPriority = byPriority;
  }

  @Override
  void admit(int customer, double now) {
    advance(now);
    boolean preempts =
        present++ >= servers && busy > 0 && (!byPriority || outranks(customer, served[0]));
    if (preempts && !succeeds(customer)) {
      customers.work[served[0]] = Math.max(0, marks[0] - progress);
      line.joinAtHead(served[0], now);
      remove(0);
    }
    if (busy + held < servers) {
      serve(byPriority ? positionByRank(customer) : busy, customer);
    } else if (byPriority) {
      line.join(customer, now);
    } else {
      line.joinAtHead(customer, now);
    }
    findFirst();
    reschedule(now);
  }

  /**
   * Tells whether an arrival gets the server of one who ends at this very instant, but for
   * rounding. The wait for it counts as work done, so that the rounding does not add up.
   */
  private boolean succeeds(int customer) {
    double instant = progress + SIMULTANEOUS * customers.work[customer];
    int ending = 0;
    for (int i = 0; i < busy && marks[first] <= instant; i++) {
      ending += marks[i] <= instant ? 1 : 0;
    }
    if (ending <= successors) {
      return false;
    }
    successors++;
    customers.work[customer] -= Math.max(0, marks[first] - progress);
    return true;
  }

  @Override
  int endService(double now) {
    advance(now);
    successors = Math.max(0, successors - 1);
    int done = served[first];
    remove(first);
    findFirst();
    return done;
  }

  @Override
  void free(int done, double now) {
    if (--present >= servers) {
      int resumed = line.callNext(now);
      serve(byPriority ? positionByRank(resumed) : 0, resumed);
      findFirst();
    }
    reschedule(now);
  }

  private boolean outranks(int customer, int other) {
    return line.rank(customer) < line.rank(other);
  }

  private int positionByRank(int customer) {
    int position = 0;
    while (position < busy && outranks(customer, served[position])) {
      position++;
    }
    return position;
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
