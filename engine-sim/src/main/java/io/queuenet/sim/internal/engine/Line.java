package io.queuenet.sim.internal.engine;

/** Customers who wait in order of arrival. */
final class Line {
  private final Customers customers;
  private int head = Customers.NONE;
  private int tail = Customers.NONE;

  Line(Customers customers) {
    this.customers = customers;
  }

  void join(int customer, double now) {
    customers.since[customer] = now;
    customers.next[customer] = Customers.NONE;
    if (head == Customers.NONE) {
      head = customer;
    } else {
      customers.next[tail] = customer;
    }
    tail = customer;
  }

  /** Returns the first customer, with its wait set. */
  int callNext(double now) {
    int customer = head;
    head = customers.next[customer];
    customers.waited[customer] = now - customers.since[customer];
    return customer;
  }
}
