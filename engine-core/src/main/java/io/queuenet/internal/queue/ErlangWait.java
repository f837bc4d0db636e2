package io.queuenet.internal.queue;

/**
 * The mean wait at M/M/c in service times, g = C / (c − a), and how it answers to the load a and to
 * the servers c. The load is below c.
 */
public final class ErlangWait {
  private ErlangWait() {}

  public static double of(int servers, double load) {
    return Erlang.c(servers, load) / (servers - load);
  }

  /** Returns the wait from Erlang B, for a caller that steps through the servers. */
  public static double fromLoss(double servers, double load, double loss) {
    double spare = servers - load;
    return servers * loss / (spare + load * loss) / spare;
  }

  /** Returns dg/da, given g and a load above 0. It follows from B′ = B (c/a − 1 + B). */
  public static double slope(int servers, double load, double wait) {
    double spare = servers - load;
    return wait / load * spare + wait * (2 - wait * spare) / spare;
  }

  /** Returns the share of the wait that one more server takes away. */
  public static double relief(int servers, double load) {
    double loss = Erlang.b(servers, load);
    double spare = servers - load;
    // The ratio of the two waits, with Erlang B cancelled so that it holds where B underflows.
    double growth = load / (servers + 1 + load * loss);
    double before = servers / ((spare + load * loss) * spare);
    double after = (servers + 1.0) * growth / ((spare + 1 + load * loss * growth) * (spare + 1));
    return 1 - after / before;
  }
}
