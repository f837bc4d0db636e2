package io.queuenet.sim.internal.engine;

/** First come, first served, by any number of servers or by one with a speedup. Also a delay. */
final class FirstCome extends PacedStation {
  private final MarkHeap served = new MarkHeap();
  private final Line line;

  FirstCome(Customers customers, Calendar calendar, int slot, int servers, double[] speedup) {
    super(customers, calendar, slot, servers, speedup);
    this.line = new Line(customers);
  }

  @Override
  void admit(int customer, double now) {
    advance(now);
    if (present++ < servers) {
      served.add(customer, progress + customers.work[customer]);
    } else {
      line.join(customer, now);
    }
    reschedule(now);
  }

  @Override
  int release(double now) {
    advance(now);
    int done = served.removeFirst();
    if (--present >= servers) {
      int customer = line.callNext(now);
      served.add(customer, progress + customers.work[customer]);
    }
    reschedule(now);
    return done;
  }

  @Override
  double firstMark() {
    return served.firstMark();
  }

  @Override
  void shiftMarks(double by) {
    served.shift(by);
  }
}
