package io.queuenet.sim.internal.engine;

/** One first-come server of constant speed: the commonest station, which needs no heap. */
final class SingleServer extends Station {
  private final Line line;
  private int served;

  SingleServer(Customers customers, Calendar calendar, int slot) {
    super(customers, calendar, slot, 1);
    this.line = new Line(customers);
  }

  @Override
  void admit(int customer, double now) {
    account(now);
    if (present++ == 0) {
      served = customer;
      schedule(now + customers.work[customer]);
    } else {
      line.join(customer, now);
    }
  }

  @Override
  int release(double now) {
    account(now);
    int done = served;
    double due = Double.POSITIVE_INFINITY;
    if (--present > 0) {
      served = line.callNext(now);
      due = now + customers.work[served];
    }
    schedule(due);
    return done;
  }
}
