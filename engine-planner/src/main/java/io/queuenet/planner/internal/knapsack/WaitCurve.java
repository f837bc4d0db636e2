package io.queuenet.planner.internal.knapsack;

import io.queuenet.internal.queue.Erlang;
import io.queuenet.internal.queue.ErlangWait;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/**
 * The mean wait of an M/M/c queue at a fixed load, in service times, as c grows from a stable count
 * to one where the wait is negligible. It falls, and is convex (Dyer and Proll, 1977).
 */
public final class WaitCurve {
  private final int fewest;
  private final double[] waits;

  /** Tabulates from {@code fewest} servers, which must exceed the load. */
  public WaitCurve(double load, int fewest, double negligible) {
    this.fewest = fewest;
    DoubleArrayList table = new DoubleArrayList();
    double loss = Erlang.b(fewest, load);
    double wait;
    int servers = fewest;
    do {
      wait = ErlangWait.fromLoss(servers, load, loss);
      table.add(wait);
      servers++;
      loss = load * loss / (servers + load * loss);
    } while (wait > negligible);
    this.waits = table.toDoubleArray();
  }

  public int fewest() {
    return fewest;
  }

  public int most() {
    return fewest + waits.length - 1;
  }

  public double at(int servers) {
    return waits[servers - fewest];
  }

  /** Returns the fewest servers that minimise {@code perServer * c + perWait * wait(c)}. */
  int cheapest(double perServer, double perWait) {
    int low = 0;
    int high = waits.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (perWait * (waits[middle] - waits[middle + 1]) > perServer) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return fewest + low;
  }
}
