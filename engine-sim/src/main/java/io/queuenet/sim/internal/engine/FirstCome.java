package io.queuenet.sim.internal.engine;

/**
 * Service in the order of a line, by any number of servers or by one with a speedup. Also a delay.
 */
final class FirstCome extends PacedStation {
  private final MarkHeap served = new MarkHeap();
  private final Line line;

  FirstCome(Line line, Calendar calendar, int slot, int servers, double[] speedup) {
    super(line.customers, calendar, slot, servers, speedup);
    this.line = line;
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
  int endService(double now) {
    advance(now);
    return served.removeFirst();
  }

  @Override
  void free(int done, double now) {
    if (--present >= servers) {
      int customer = line.callNext(now);
      served.add(customer, progress + customers.work[customer]);
    }
    reschedule(now);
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
