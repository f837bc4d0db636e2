package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.StationTable;
import io.queuenet.model.Discipline;

/** A station at work. Subclasses are the disciplines; this class keeps the time averages. */
abstract class Station {
  final Customers customers;
  final int servers;
  private final Calendar calendar;
  private final int slot;

  int present;
  double busyTime;
  double waitingTime;
  private double changed;

  Station(Customers customers, Calendar calendar, int slot, int servers) {
    this.customers = customers;
    this.calendar = calendar;
    this.slot = slot;
    this.servers = servers;
  }

  static Station of(StationTable table, int index, Customers customers, Calendar calendar) {
    int servers = table.servers()[index];
    double[] speedup = table.speedup()[index];
    Discipline discipline = table.isDelay(index) ? Discipline.FCFS : table.discipline()[index];
    return switch (discipline) {
      case FCFS ->
          servers == 1 && speedup.length == 0
              ? new SingleServer(customers, calendar, index)
              : new FirstCome(customers, calendar, index, servers, speedup);
      case PS -> new Sharing(customers, calendar, index, servers, speedup);
      case LCFS_PR -> new LastCome(customers, calendar, index, servers, speedup);
      case PRIORITY, PRIORITY_PR -> throw new AssertionError(discipline + " is not declared");
    };
  }

  /** Takes in a customer whose work is set and whose wait is 0. */
  abstract void admit(int customer, double now);

  /** Returns the customer whose service ends now, with its wait set. */
  abstract int release(double now);

  /** Brings the time averages up to now, and returns the time that had passed. */
  final double account(double now) {
    double elapsed = now - changed;
    int busy = Math.min(present, servers);
    busyTime += elapsed * busy;
    waitingTime += elapsed * (present - busy);
    changed = now;
    return elapsed;
  }

  /** Makes now the origin of time. */
  void shift(double now) {
    account(now);
    changed = 0;
  }

  final void schedule(double due) {
    calendar.set(slot, due);
  }
}
