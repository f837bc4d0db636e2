package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.measure.Site;
import java.util.function.DoubleBinaryOperator;

/**
 * The figures of one site as an M/M/c/K+M queue.
 *
 * @param waiting the mean customers who wait
 * @param blocking the share of arrivals that find it full
 * @param abandonment the share of arrivals that give up
 */
record Congestion(double waiting, double blocking, double abandonment, double utilization) {
  static final Congestion NONE = new Congestion(0, 0, 0, 0);

  /** A line without a bound is cut off here, so that an overloaded one has figures too. */
  private static final int LONGEST_LINE = 5000;

  private static final double NEGLIGIBLE = 1e-12;

  /**
   * Sums the birth-death chain outwards from its mode.
   *
   * @param crowd the most customers there are; unlike a capacity, it loses nobody
   * @param load the arrival rate times the mean service time
   * @param impatience the mean service time over the mean patience
   */
  static Congestion of(int servers, double capacity, double crowd, double load, double impatience) {
    if (load == 0) {
      return NONE;
    }
    double excess = load - servers;
    double peak =
        excess < 0 ? load : servers + (impatience > 0 ? Math.min(1e6, excess / impatience) : 0);
    long top = (long) Math.min(Math.min(capacity, crowd), Math.max(servers, peak) + LONGEST_LINE);
    long mode = excess >= 0 && impatience == 0 ? top : Math.min(top, (long) peak);
    double total = 0;
    double waiting = 0;
    double busy = 0;
    double full = 0;
    for (int direction : new int[] {1, -1}) {
      double weight = direction > 0 ? 1 : departures(mode, servers, impatience) / load;
      for (long n = direction > 0 ? mode : mode - 1;
          n >= 0 && n <= top && weight > NEGLIGIBLE;
          n += direction) {
        total += weight;
        waiting += weight * (double) Math.max(0, n - servers);
        busy += weight * (double) Math.min(n, servers);
        full += n >= capacity ? weight : 0;
        weight *=
            direction > 0
                ? load / departures(n + 1, servers, impatience)
                : departures(n, servers, impatience) / load;
      }
    }
    return new Congestion(
        waiting / total, full / total, waiting / total * impatience / load, busy / total / servers);
  }

  private static double departures(long present, int servers, double impatience) {
    return (double) Math.min(present, servers)
        + (double) Math.max(0, present - servers) * impatience;
  }

  static Congestion measured(Site site, FlatResult result) {
    return new Congestion(
        site.waiting(result),
        site.blocking(result),
        site.abandonment(result),
        site.utilization(result));
  }

  /** Combines each figure with its like. */
  Congestion with(Congestion other, DoubleBinaryOperator how) {
    return new Congestion(
        how.applyAsDouble(waiting, other.waiting),
        how.applyAsDouble(blocking, other.blocking),
        how.applyAsDouble(abandonment, other.abandonment),
        how.applyAsDouble(utilization, other.utilization));
  }

  double loss() {
    return blocking + abandonment;
  }
}
