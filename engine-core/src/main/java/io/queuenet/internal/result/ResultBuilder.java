package io.queuenet.internal.result;

import io.queuenet.error.NotConvergedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Result;
import java.util.List;
import java.util.Optional;

/**
 * Turns what a solver computes into a complete result, and refuses numbers that cannot be right:
 * infinite, NaN or negative. Arrays are taken over, not copied.
 */
public final class ResultBuilder {
  private static final double[] NONE = {};

  /** A saturated station's utilization may come out this far above 1 by rounding alone. */
  private static final double ROUNDING = 1e-9;

  private final Flows flows;
  private final FlatNetwork network;
  private final String method;
  private final boolean exact;
  private final List<Warning> warnings;
  private Optional<Result.Convergence> convergence = Optional.empty();
  private double[] cycleRate = NONE;
  private double[] busyProbability = NONE;
  private double[] arrivalScv = NONE;
  private double[] departureScv = NONE;
  private int bottleneck = -1;

  private record Ending(int iterations, double residual) implements Result.Convergence {}

  public ResultBuilder(Flows flows, String method, boolean exact) {
    this.flows = flows;
    this.network = flows.network();
    this.method = method;
    this.exact = exact;
    this.warnings = flows.warnings();
  }

  public ResultBuilder warn(Warning warning) {
    warnings.add(warning);
    return this;
  }

  public ResultBuilder convergence(int iterations, double residual) {
    convergence = Optional.of(new Ending(iterations, residual));
    return this;
  }

  /** Sets the cycles per unit time, by chain. Needed if any is closed; open ones are not read. */
  public ResultBuilder cycleRates(double[] byChain) {
    cycleRate = byChain;
    return this;
  }

  /** Sets the chance of not being empty, by station. Needed and read only where load-dependent. */
  public ResultBuilder busyProbabilities(double[] byStation) {
    busyProbability = byStation;
    return this;
  }

  /** Sets the SCVs of the flows in and out, by station. */
  public ResultBuilder scvs(double[] arrival, double[] departure) {
    arrivalScv = arrival;
    departureScv = departure;
    return this;
  }

  /**
   * Completes the result.
   *
   * @param responseTime per visit, by stop; any finite value where nobody visits
   * @param waiting mean customers less busy servers, by station; asked for because subtracting here
   *     would lose its digits under light load
   */
  public FlatResult build(double[] responseTime, double[] waiting) {
    double[] throughput = stopThroughputs();
    StationMeans means = sumStations(throughput, responseTime, waiting);
    List<ClassResult> classes = new ClassTotals(flows, throughput, responseTime).compute(cycleRate);
    for (ClassResult total : classes) {
      if (!Double.isFinite(total.throughput() + total.responseTime() + total.customers())) {
        throw new TooLargeException(
            "the results of class '" + total.name() + "' are beyond the range of a double");
      }
    }
    return new FlatResult(
        network,
        method,
        exact,
        List.copyOf(warnings),
        convergence,
        bottleneck,
        classes,
        means,
        throughput,
        responseTime,
        arrivalScv,
        departureScv,
        SystemMeans.NONE,
        Optional.empty());
  }

  private double[] stopThroughputs() {
    if (!network.hasClosedChain()) {
      return flows.rate();
    }
    double[] throughput = flows.rate().clone();
    for (FlatClass owner : network.classes()) {
      if (network.chains().get(owner.chain()).closed()) {
        double rate = cycleRate[owner.chain()];
        for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
          throughput[stop] *= rate;
        }
      }
    }
    return throughput;
  }

  private StationMeans sumStations(double[] stopThroughput, double[] stopTime, double[] waiting) {
    StationTable stations = network.stations();
    StopTable stops = network.stops();
    int count = stations.count();
    double[] throughput = new double[count];
    double[] busy = new double[count];
    double[] customers = new double[count];
    for (int stop = 0; stop < stops.count(); stop++) {
      int station = stops.station()[stop];
      throughput[station] += stopThroughput[stop];
      busy[station] += stopThroughput[stop] * stops.serviceTime()[stop];
      customers[station] += stopThroughput[stop] * stopTime[stop];
    }
    double[] utilization = new double[count];
    double[] responseTime = new double[count];
    double[] waitingTime = new double[count];
    double highestLoad = 0;
    for (int station = 0; station < count; station++) {
      double load = busy[station] / stations.saturatedRate(station);
      if (load > highestLoad) {
        highestLoad = load;
        bottleneck = station;
      }
      if (stations.isLoadDependent(station)) {
        busy[station] = busyProbability[station];
        load = busy[station];
      }
      if (load > 1 && load < 1 + ROUNDING) {
        load = 1;
        busy[station] = stations.servers()[station];
      }
      utilization[station] = load;
      if (throughput[station] > 0) {
        responseTime[station] = customers[station] / throughput[station];
        waitingTime[station] = waiting[station] / throughput[station];
      }
      double sum = throughput[station] + busy[station] + customers[station] + responseTime[station];
      if (!(sum + waiting[station] <= Double.MAX_VALUE)
          || Math.min(customers[station], waiting[station]) < 0) {
        throw refusal(station, sum + waiting[station]);
      }
    }
    return new StationMeans(
        throughput, utilization, busy, customers, waiting, responseTime, waitingTime);
  }

  private RuntimeException refusal(int station, double sum) {
    String name = network.stationNames().get(station);
    return Double.isFinite(sum)
        ? new NotConvergedException(
            method + " gave a negative queue at station '" + name + "'", List.of(name))
        : new TooLargeException(
            "the results at station '" + name + "' are beyond the range of a double",
            List.of(name));
  }
}
