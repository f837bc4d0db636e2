package io.queuenet.planner.internal.sizing;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.planner.internal.knapsack.WaitCurve;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.parameter.Edits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stations whose server counts are being chosen. Counts are arrays by pool.
 *
 * @param flows of the network, in which all other stations have their final counts
 * @param station by pool
 * @param cost of one server, by pool; above 0
 * @param fixedCost of the other stations
 */
record Pools(Flows flows, int[] station, double[] cost, double fixedCost) {
  /** A wait of this many service times is lost in rounding. */
  static final double NEGLIGIBLE = 1e-15;

  static final double MOST_SERVERS = 1e9;

  /** Makes pools of some stations, at their own costs. */
  static Pools of(Flows flows, int[] stations) {
    double[] costs = flows.network().stations().cost();
    int[] others = flows.network().stations().servers().clone();
    Arrays.stream(stations).forEach(station -> others[station] = 0);
    return new Pools(
        flows,
        stations,
        Arrays.stream(stations).mapToDouble(station -> costs[station]).toArray(),
        totalCost(Edits.withServers(flows.network(), others)));
  }

  /** Returns the cost of all servers and units; a delay has none to buy. */
  static double totalCost(FlatNetwork network) {
    StationTable stations = network.stations();
    double[] costs = new double[stations.count()];
    Arrays.setAll(
        costs,
        i ->
            stations.isDelay(i)
                ? 0
                : stations.cost()[i] * stations.servers()[i] * stations.replicas(i));
    Resources resources = network.resources();
    return Arrays.stream(costs).sum()
        + IntStream.range(0, resources.count())
            .mapToDouble(i -> resources.get(Attribute.RESOURCE_COST)[i] * resources.units(i))
            .sum();
  }

  int size() {
    return station.length;
  }

  FlatNetwork network() {
    return flows.network();
  }

  double cost(int[] counts) {
    double sum = fixedCost;
    for (int pool = 0; pool < counts.length; pool++) {
      sum += cost[pool] * counts[pool];
    }
    return sum;
  }

  Flows with(int[] counts) {
    int[] servers = network().stations().servers().clone();
    for (int pool = 0; pool < counts.length; pool++) {
      servers[station[pool]] = counts[pool];
    }
    return Loads.carriedOver(flows, Edits.withServers(network(), servers));
  }

  int[] all(int count) {
    int[] counts = new int[size()];
    Arrays.fill(counts, count);
    return counts;
  }

  int[] presentCounts() {
    return Arrays.stream(station).map(network()::servers).toArray();
  }

  double[] select(double[] byStation) {
    return Arrays.stream(station).mapToDouble(index -> byStation[index]).toArray();
  }

  /** Returns the loads at a pace for each chain. */
  double[] loads(double[] pace) {
    return select(Loads.at(flows, pace));
  }

  /** Returns the fewest servers that leave some idle time and keep within a cap on utilization. */
  int[] carrying(double[] load, double cap) {
    int[] counts = new int[size()];
    for (int pool = 0; pool < counts.length; pool++) {
      double needed = Math.max(Stability.serversNeeded(load[pool]), underCap(load[pool], cap));
      if (needed > MOST_SERVERS) {
        String name = network().stationNames().get(station[pool]);
        throw new TooLargeException(
            "station '" + name + "' would need more than a billion servers", List.of(name));
      }
      counts[pool] = (int) needed;
    }
    return counts;
  }

  static double underCap(double load, double cap) {
    return Math.ceil(load / cap / (1 + Goal.TOLERANCE));
  }

  WaitCurve[] curves(double[] load, double cap, double negligible) {
    double bytes = Arrays.stream(load).map(a -> Double.BYTES * (30 + 9 * Math.sqrt(a))).sum();
    if (!Budget.fits(bytes, 0.5)) {
      throw new TooLargeException(
          "sizing needs " + ((long) bytes >> 20) + " MB; raise the heap with -Xmx");
    }
    int[] fewest = carrying(load, cap);
    WaitCurve[] curves = new WaitCurve[size()];
    Arrays.setAll(curves, pool -> new WaitCurve(load[pool], fewest[pool], negligible));
    return curves;
  }

  /** Returns the most servers that could ever be busy at once. */
  long mostUseful() {
    return network().hasOpenChain()
        ? Long.MAX_VALUE
        : network().classes().stream().mapToLong(owner -> owner.population()).sum();
  }

  /** Returns counts past which more servers change nothing at M/M/c queues. */
  int[] generous(double cap) {
    double[] load = loads(Loads.paceWithoutWaiting(flows));
    int[] fewest = carrying(load, cap);
    long useful = mostUseful();
    int[] counts = new int[size()];
    for (int pool = 0; pool < counts.length; pool++) {
      int most = new WaitCurve(load[pool], fewest[pool], NEGLIGIBLE).most();
      counts[pool] = (int) Math.max(fewest[pool], Math.min(most, useful));
    }
    return counts;
  }
}
