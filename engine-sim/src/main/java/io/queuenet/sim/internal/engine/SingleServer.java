package io.queuenet.sim.internal.engine;

/** One server of constant speed that never preempts: the commonest station, which needs no heap. */
final class SingleServer extends Station {
  private final Line line;
  private int served;

  SingleServer(Line line, Calendar calendar, int slot) {
    super(line.customers, calendar, slot, 1);
    this.line = line;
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
  int endService(double now) {
    account(now);
    return served;
  }

  @Override
  void free(int customer, double now) {
    double due = Double.POSITIVE_INFINITY;
    if (--present > 0) {
      served = line.callNext(now);
      due = now + customers.work[served];
    }
    schedule(due);
  }

  @Override
  void reschedule(double now) {
    if (held > 0) {
      schedule(Double.POSITIVE_INFINITY);
    }
  }
}
