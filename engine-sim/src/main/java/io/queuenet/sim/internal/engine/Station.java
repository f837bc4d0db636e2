package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.StationTable;
import io.queuenet.model.Discipline;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Total;

/**
 * A station at work, or one replica of it. Subclasses are the disciplines; this class keeps the
 * time averages.
 *
 * <p>A customer is either {@linkplain #release released} when its service ends, or it {@linkplain
 * #finish finishes} and keeps its place until it {@linkplain #vacate vacates} it.
 */
abstract class Station {
  /** Events closer than this share of a service time are simultaneous but for rounding. */
  static final double SIMULTANEOUS = 1e-9;

  final Customers customers;
  final int servers;
  private final Calendar calendar;
  private final int slot;

  int present;

  /** Those present who have finished. */
  int held;

  private double busyTime;
  private double waitingTime;
  private double blockedTime;
  private double changed;

  Station(Customers customers, Calendar calendar, int slot, int servers) {
    this.customers = customers;
    this.calendar = calendar;
    this.slot = slot;
    this.servers = servers;
  }

  static Station of(StationTable table, int index, Line line, Calendar calendar, int slot) {
    int servers = table.servers()[index];
    double[] speedup = table.speedup()[index];
    Discipline discipline = table.isDelay(index) ? Discipline.FCFS : table.discipline()[index];
    return switch (discipline) {
      case FCFS, PRIORITY ->
          servers == 1 && speedup.length == 0
              ? new SingleServer(line, calendar, slot)
              : new Servers(line, calendar, slot, servers, speedup, false);
      case PS -> new Servers(line, calendar, slot, servers, speedup, true);
      case LCFS_PR -> new Preemptive(line, calendar, slot, servers, speedup, false);
      case PRIORITY_PR -> new Preemptive(line, calendar, slot, servers, speedup, true);
    };
  }

  /** Takes in a customer whose work is set and whose wait is 0. */
  abstract void admit(int customer, double now);

  /** Returns the customer whose service ends now, with its wait set. It stays present. */
  abstract int endService(double now);

  /** Gives up the place of a customer whose service has ended. The clocks are up to date. */
  abstract void free(int customer, double now);

  /** Sets the next event. The clocks are up to date. */
  abstract void reschedule(double now);

  /** Returns the customer whose service ends now, with its wait set, and lets it go. */
  final int release(double now) {
    int done = endService(now);
    free(done, now);
    return done;
  }

  /** Before the next event, the customer must vacate or the station be rescheduled. */
  final int finish(double now) {
    int done = endService(now);
    held++;
    return done;
  }

  final void vacate(int customer, double now) {
    if (now > changed) {
      catchUp(now);
    }
    held--;
    free(customer, now);
  }

  /** Notes that somebody has been taken out of the line. */
  void withdraw(double now) {
    catchUp(now);
    present--;
    reschedule(now);
  }

  /** Tells whether nobody can be served until one who has finished leaves. */
  boolean isStalled() {
    return held >= servers;
  }

  /** Tells whether nobody is served until more customers come. */
  boolean isGathering() {
    return false;
  }

  /** Returns the busy servers that do no work. */
  int blockedServers() {
    return held;
  }

  /** Brings all clocks up to now. */
  void catchUp(double now) {
    account(now);
  }

  /** Brings the time averages up to now, and returns the time that had passed. */
  final double account(double now) {
    int busy = Math.min(present, servers);
    return account(now, busy, present - busy);
  }

  final double account(double now, int busy, int waiting) {
    double elapsed = now - changed;
    busyTime += elapsed * busy;
    waitingTime += elapsed * waiting;
    if (held > 0) {
      blockedTime += elapsed * blockedServers();
    }
    changed = now;
    return elapsed;
  }

  /** Makes now the origin of time. */
  void shift(double now) {
    catchUp(now);
    changed = 0;
  }

  final void schedule(double due) {
    calendar.set(slot, due);
  }

  /** Moves the time averages into a row of {@link Columns}. */
  final void drain(Columns columns, int index, double[] row) {
    row[columns.of(Total.BUSY_TIME, index)] += busyTime;
    row[columns.of(Total.WAITING_TIME, index)] += waitingTime;
    if (blockedTime > 0) {
      row[columns.of(Total.BLOCKED_TIME, index)] += blockedTime;
    }
    busyTime = 0;
    waitingTime = 0;
    blockedTime = 0;
  }
}
