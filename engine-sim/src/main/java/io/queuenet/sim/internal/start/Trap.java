package io.queuenet.sim.internal.start;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.sim.internal.paths.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A station that may stay congested, or stay calm, for longer than any run.
 *
 * @param openCustomers how many open customers congest it
 * @param closedShare the share of each visiting closed chain that congests it
 * @param severity its load over its slowest rate
 */
record Trap(
    int station, Visitors visitors, int openCustomers, double closedShare, double severity) {
  /** Closed loads are guesses, so a rate counts as too slow from this utilization on. */
  private static final double NEARLY_FULL = 0.8;

  private static final double LONGEST_QUEUE = 1000;

  /**
   * Finds out whether a station slows down, as its queue grows, until it hardly keeps up. The load
   * is that of one replica.
   */
  static Optional<Trap> thrashing(
      FlatNetwork network, List<Step> steps, int station, Visitors visitors, double load) {
    double[] speedup = network.stations().speedup()[station];
    if (speedup.length == 0) {
      return Optional.empty();
    }
    double population =
        IntStream.of(visitors.closed())
            .mapToObj(index -> network.chainOf(steps.get(index).classIndex()))
            .distinct()
            .mapToDouble(network::population)
            .sum();
    boolean open = visitors.open().length > 0;
    double fastest = 0;
    double severity = 0;
    int depth = 0;
    for (int present = 1; present <= speedup.length && (open || present <= population); present++) {
      double rate = speedup[present - 1];
      if (rate < fastest && load > NEARLY_FULL * rate) {
        severity = Math.max(severity, load / rate);
        depth = present;
      }
      fastest = Math.max(fastest, rate);
    }
    if (depth == 0) {
      return Optional.empty();
    }
    boolean staysSlow = load > NEARLY_FULL * speedup[speedup.length - 1];
    double tail = staysSlow ? queue(network.stations(), station, visitors.openLoad(steps), 0) : 0;
    double replicas = network.stations().replicas(station);
    double share = population == 0 ? 0 : staysSlow ? 1 : Math.min(1, replicas * depth / population);
    int crowd = (int) (replicas * (depth + tail));
    return Optional.of(new Trap(station, visitors, open ? crowd : 0, share, severity));
  }

  /** A preemptive stack that closed customers keep from emptying holds on to whoever lies below. */
  static Trap stack(
      StationTable stations, List<Step> steps, int station, Visitors visitors, double closed) {
    double buried = queue(stations, station, visitors.openLoad(steps), closed);
    return new Trap(station, visitors, (int) buried, 0, 0);
  }

  /** Returns the open customers of a product-form queue beside so many closed ones, rounded up. */
  private static double queue(StationTable stations, int station, double load, double closed) {
    double spare = Math.max(0, Stability.mostWork(stations, station) - load);
    return Math.ceil(Math.min(LONGEST_QUEUE, (1 + closed) * load / spare));
  }
}
