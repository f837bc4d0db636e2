package io.queuenet.sim.internal.engine;

/**
 * Servers that never preempt, or one with a speedup: customers are served in the order of a line,
 * or else all share the servers. Also a delay. One class does both so that the event loop has no
 * call to mispredict.
 *
 * <p>Under sharing, a customer's wait is the time that it loses to the others, and one who has
 * finished takes no share.
 */
final class Servers extends PacedStation {
  private final MarkHeap served = new MarkHeap();
  private final Line line;

  /** How many can be in service at once. */
  private final int places;

  /** The time lost per customer in service, since the station was last empty. */
  private double lost;

  private double share = 1;

  Servers(Line line, Calendar calendar, int slot, int servers, double[] speedup, boolean sharing) {
    super(line.customers, calendar, slot, servers, speedup);
    this.line = line;
    this.places = sharing ? Integer.MAX_VALUE : servers;
  }

  @Override
  void admit(int customer, double now) {
    catchUp(now);
    lost = present == 0 ? 0 : lost;
    if (present++ < places) {
      customers.waited[customer] = -lost;
      served.add(customer, progress + customers.work[customer]);
    } else {
      line.join(customer, now);
    }
    reschedule(now);
  }

  @Override
  int endService(double now) {
    catchUp(now);
    int done = served.removeFirst();
    customers.waited[done] += lost;
    return done;
  }

  @Override
  void free(int done, double now) {
    if (--present >= places) {
      int customer = line.callNext(now);
      served.add(customer, progress + customers.work[customer]);
    }
    reschedule(now);
  }

  @Override
  void catchUp(double now) {
    lost += advance(now) * (1 - share);
  }

  @Override
  boolean isStalled() {
    return held >= places;
  }

  @Override
  int blockedServers() {
    return places == servers
        ? held
        : Math.min(present, servers) - Math.min(present - held, servers);
  }

  @Override
  double share() {
    share = (double) servers / Math.max(servers, Math.min(present - held, places));
    return share;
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
