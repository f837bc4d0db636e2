package io.queuenet.sim.internal;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.History;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Detects a network that is unstable although no station is overloaded, as re-entrant lines can be.
 *
 * <p>A large stable network also fills at a steady rate for long, so only stations that hold far
 * more than their loads explain are counted. Under steady growth the second half of a run holds 3
 * times the customers of the first; one stable queue grows at most with the root of time, which
 * gives 1.83. A product-form network is stable whenever its loads are, and is never refused.
 */
final class Growth {
  private static final double OVERALL_RATIO = 2.4;
  private static final double LEAST_RATIO = 1.5;
  private static final double FEWEST_CUSTOMERS = 2000;

  /** A station is crowded with this many times the queue that its load explains. */
  private static final double CROWDING = 5;

  private final Blueprint blueprint;

  /** By station, the most customers that are no sign of instability. */
  private final double[] explained;

  private final double many;

  Growth(Flows flows, Blueprint blueprint) {
    this.blueprint = blueprint;
    FlatNetwork network = flows.network();
    StationTable stations = network.stations();
    // The burstiest flow anywhere may reach any station.
    double variability =
        Math.max(
            blueprint.steps().stream().mapToDouble(Step::scv).reduce(1, Math::max),
            Arrays.stream(stations.flowMultiplier()).reduce(1, Math::max));
    double[] load = Stability.offeredLoads(flows);
    explained = new double[load.length];
    for (int station = 0; station < load.length; station++) {
      double spare = stations.saturatedRate(station) - load[station];
      double queue = spare > 0 ? variability * load[station] / spare : 0;
      explained[station] = CROWDING * (load[station] + stations.speedup()[station].length + queue);
    }
    // Open queues also grow for a while as a closed population gathers at their station.
    many =
        FEWEST_CUSTOMERS + 100 * network.chains().stream().mapToDouble(network::population).sum();
  }

  /** Throws if the crowded stations of every replication hold many, and still fill steadily. */
  void check(History history) {
    if (blueprint.productForm()) {
      return;
    }
    double[][] early = history.half(false);
    double[][] late = history.half(true);
    int[] crowded =
        IntStream.range(0, explained.length)
            .filter(station -> customers(late, station) > explained[station])
            .toArray();
    double earlySum = 0;
    double lateSum = 0;
    for (int index = 0; index < early.length; index++) {
      double before = customers(early[index], crowded);
      double after = customers(late[index], crowded);
      if (!(after > many && after > LEAST_RATIO * before)) {
        return;
      }
      earlySum += before;
      lateSum += after;
    }
    if (lateSum > OVERALL_RATIO * earlySum) {
      double share = lateSum / late.length / (2 * Math.max(10, crowded.length));
      throw refusal(IntStream.of(crowded).filter(station -> customers(late, station) > share));
    }
  }

  private UnstableException refusal(IntStream stations) {
    List<String> names = stations.mapToObj(blueprint.network().stationNames()::get).toList();
    return new UnstableException(
        "no station is overloaded, yet the simulated queues at "
            + Text.names(names)
            + " keep growing: stations that customers return to can starve each other",
        names);
  }

  private double customers(double[][] rows, int station) {
    return Arrays.stream(rows).mapToDouble(row -> customers(row, station)).sum() / rows.length;
  }

  private double customers(double[] row, int... stations) {
    double time = 0;
    for (int station : stations) {
      time += row[blueprint.columns().of(Total.CUSTOMER_TIME, station)];
    }
    return time / row[Columns.TIME];
  }
}
