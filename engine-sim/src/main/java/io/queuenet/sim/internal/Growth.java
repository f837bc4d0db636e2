package io.queuenet.sim.internal;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.History;
import io.queuenet.sim.internal.statistics.Total;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Detects a network that is unstable although no station is overloaded, as re-entrant lines can be.
 * Under steady growth the second half of a run holds 3 times the customers of the first; a stable
 * queue that starts empty grows at most with the root of time, which gives 1.83.
 */
final class Growth {
  private static final double OVERALL_RATIO = 2.4;
  private static final double LEAST_RATIO = 1.5;
  private static final double FEWEST_CUSTOMERS = 2000;

  private Growth() {}

  /** Throws if the open customers of every replication are many and still growing steadily. */
  static void check(Blueprint blueprint, History history) {
    double[][] early = history.half(false);
    double[][] late = history.half(true);
    // Open queues also grow for a while as a closed population gathers at their station.
    double many = FEWEST_CUSTOMERS + 100 * blueprint.customers();
    double earlySum = 0;
    double lateSum = 0;
    for (int index = 0; index < early.length; index++) {
      double before = mean(early[index], Columns.OPEN_CUSTOMERS);
      double after = mean(late[index], Columns.OPEN_CUSTOMERS);
      if (!(after > many && after > LEAST_RATIO * before)) {
        return;
      }
      earlySum += before;
      lateSum += after;
    }
    if (lateSum > OVERALL_RATIO * earlySum) {
      throw refusal(blueprint, late[0]);
    }
  }

  private static UnstableException refusal(Blueprint blueprint, double[] row) {
    FlatNetwork network = blueprint.network();
    int count = network.stations().count();
    double share = row[Columns.ALL_CUSTOMERS] / (2 * Math.max(10, count));
    List<String> crowded =
        IntStream.range(0, count)
            .filter(station -> row[blueprint.columns().of(Total.CUSTOMER_TIME, station)] > share)
            .mapToObj(network.stationNames()::get)
            .toList();
    return new UnstableException(
        "no station is overloaded, yet the simulated queues at "
            + Text.names(crowded)
            + " keep growing: stations that customers return to can starve each other",
        crowded);
  }

  private static double mean(double[] row, int column) {
    return row[column] / row[Columns.TIME];
  }
}
