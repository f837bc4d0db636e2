package io.queuenet.internal.result;

import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.result.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The measures of all stations, an array each.
 *
 * @param others those that have no component of their own; one that is absent is 0 everywhere
 */
public record StationMeans(
    double[] throughput,
    double[] utilization,
    double[] busyServers,
    double[] customers,
    double[] waiting,
    double[] responseTime,
    double[] waitingTime,
    Map<Measure, double[]> others) {
  /** For a network without losses, blocking, repairs or setups. */
  public StationMeans(
      double[] throughput,
      double[] utilization,
      double[] busyServers,
      double[] customers,
      double[] waiting,
      double[] responseTime,
      double[] waitingTime) {
    this(
        throughput,
        utilization,
        busyServers,
        customers,
        waiting,
        responseTime,
        waitingTime,
        Map.of());
  }

  /** Returns the measures that are worth showing for a network: not those that must be 0. */
  public static List<Measure> measuresOf(FlatNetwork network) {
    return Arrays.stream(Measure.values())
        .filter(
            measure ->
                switch (measure) {
                  case BLOCKING_PROBABILITY, ABANDONMENT_PROBABILITY -> Losses.arePossible(network);
                  case BLOCKED_SERVERS -> network.uses(Feature.BLOCKING);
                  case REPAIRING_SERVERS -> network.uses(Feature.BREAKDOWNS);
                  case SETUP_SERVERS -> network.uses(Feature.SETUP);
                  default -> true;
                })
        .toList();
  }

  /** Returns one of the {@code others} at one station. */
  public double get(Measure measure, int station) {
    double[] values = others.get(measure);
    return values == null ? 0 : values[station];
  }

  /** Returns the array itself, not a copy. */
  public double[] of(Measure measure) {
    return switch (measure) {
      case THROUGHPUT -> throughput;
      case UTILIZATION -> utilization;
      case BUSY_SERVERS -> busyServers;
      case CUSTOMERS -> customers;
      case WAITING -> waiting;
      case RESPONSE_TIME -> responseTime;
      case WAITING_TIME -> waitingTime;
      default ->
          Objects.requireNonNullElseGet(others.get(measure), () -> new double[waiting.length]);
    };
  }
}
