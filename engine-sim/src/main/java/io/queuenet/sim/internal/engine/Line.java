package io.queuenet.sim.internal.engine;

/** Customers who wait in order of arrival. */
class Line {
  final Customers customers;
  private int head = Customers.NONE;
  private int tail = Customers.NONE;

  Line(Customers customers) {
    this.customers = customers;
  }

  boolean isEmpty() {
    return head == Customers.NONE;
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

  /** Puts a customer ahead of all others of its rank. */
  void joinAtHead(int customer, double now) {
    customers.since[customer] = now;
    customers.next[customer] = head;
    if (head == Customers.NONE) {
      tail = customer;
    }
    head = customer;
  }

  /** Returns the first customer, with the time in line added to its wait. */
  int callNext(double now) {
    int customer = head;
    head = customers.next[customer];
    customers.waited[customer] += now - customers.since[customer];
    return customer;
  }

  /** Returns a customer's level here; smaller goes first. */
  int rank(int customer) {
    return 0;
  }
}
