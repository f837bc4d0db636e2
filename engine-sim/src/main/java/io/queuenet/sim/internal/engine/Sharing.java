package io.queuenet.sim.internal.engine;

/**
 * Processor sharing. A customer's wait is the time that it loses to the others. One who has
 * finished takes no share.
 */
final class Sharing extends PacedStation {
  private final MarkHeap served = new MarkHeap();

  /** The time lost per customer present, since the station was last empty. */
  private double lost;

  Sharing(Customers customers, Calendar calendar, int slot, int servers, double[] speedup) {
    super(customers, calendar, slot, servers, speedup);
  }

  @Override
  void admit(int customer, double now) {
    advanceLoss(now);
    lost = present++ == 0 ? 0 : lost;
    customers.waited[customer] = -lost;
    served.add(customer, progress + customers.work[customer]);
    reschedule(now);
  }

  @Override
  int endService(double now) {
    advanceLoss(now);
    int done = served.removeFirst();
    customers.waited[done] += lost;
    return done;
  }

  @Override
  void free(int customer, double now) {
    present--;
    reschedule(now);
  }

  @Override
  void catchUp(double now) {
    advanceLoss(now);
  }

  @Override
  boolean isStalled() {
    return false;
  }

  @Override
  int blockedServers() {
    return Math.min(present, servers) - Math.min(present - held, servers);
  }

  private void advanceLoss(double now) {
    lost += advance(now) * (1 - share());
  }

  @Override
  double share() {
    int active = present - held;
    return active <= servers ? 1 : (double) servers / active;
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
