package io.queuenet.sim.internal;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.result.ClassMeans;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.internal.result.SystemMeans;
import io.queuenet.internal.result.SystemMeans.OperationMeans;
import io.queuenet.internal.result.SystemMeans.ResourceMeans;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.ResourceResult;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Sample;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the measures of a result, and their half-widths, from a sample of totals. */
final class Estimates {
  private final FlatNetwork network;
  private final Columns columns;
  private final Sample sample;
  private final boolean plain;

  /** The visits that a station's times are averaged over: served or not. */
  private final Total departures;

  /** One reading of the ratio of two columns: its estimate or its half-width. */
  private interface Reading {
    double of(Total total, int index, int denominator);
  }

  Estimates(Blueprint blueprint, Sample sample) {
    this.network = blueprint.network();
    this.columns = blueprint.columns();
    this.sample = sample;
    this.plain = blueprint.plain();
    this.departures = plain ? Total.VISITS : Total.DEPARTURES;
  }

  FlatResult result(List<Warning> warnings) {
    double[] stopThroughput = rates(this::estimate, Total.STOP_VISITS);
    double[] fullness = fullness(stopThroughput);
    int bottleneck = fullest(fullness, 0);
    Total stopDepartures = plain ? Total.STOP_VISITS : Total.STOP_DEPARTURES;
    return new FlatResult(
        network,
        "simulation",
        false,
        List.copyOf(warnings),
        Optional.empty(),
        bottleneck,
        classes(this::estimate),
        stations(this::estimate),
        stopThroughput,
        ratios(this::estimate, Total.STOP_TIME, stopDepartures),
        new double[0],
        new double[0],
        plain ? SystemMeans.NONE : system(bottleneck < 0 ? 0 : fullness[bottleneck]),
        Optional.empty());
  }

  private SystemMeans system(double fullestStation) {
    List<ResourceResult> resources = resources(this::estimate);
    double[] fullness = resources.stream().mapToDouble(ResourceResult::utilization).toArray();
    return new SystemMeans(
        ratios(this::estimate, Total.STOP_LOST, Total.STOP_ARRIVALS),
        rates(this::estimate, Total.STOP_TIME),
        operations(this::estimate),
        resources,
        fullest(fullness, fullestStation));
  }

  StationMeans stationHalfWidths() {
    return stations(this::halfWidth);
  }

  List<ClassResult> classHalfWidths() {
    return classes(this::halfWidth);
  }

  List<OperationResult> operationHalfWidths() {
    return operations(this::halfWidth);
  }

  List<ResourceResult> resourceHalfWidths() {
    return resources(this::halfWidth);
  }

  double[] waitProbability() {
    return ratios(this::estimate, Total.DELAYED, departures);
  }

  private double estimate(Total total, int index, int denominator) {
    double ratio = sample.ratio(columns.of(total, index), denominator);
    if (!Double.isFinite(ratio + sample.total(denominator))) {
      throw new TooLargeException("the simulated totals are beyond the range of a double");
    }
    return ratio;
  }

  /**
   * Cutting a replication off at both ends errs by about one of the visits, requests or runs behind
   * a figure, even where nothing is random. No interval is narrower than that.
   */
  private double halfWidth(Total total, int index, int denominator) {
    double counted = sample.total(columns.of(total.count(), index));
    double edgeError = counted > 0 ? Math.min(1, sample.size() / counted) : 0;
    double random = sample.relativeHalfWidth(columns.of(total, index), denominator);
    return estimate(total, index, denominator) * Math.max(edgeError, random);
  }

  private StationMeans stations(Reading reading) {
    StationTable stations = network.stations();
    double[] busy = rates(reading, Total.BUSY_TIME);
    double[] utilization = new double[busy.length];
    for (int station = 0; station < busy.length; station++) {
      double servers = (double) stations.servers()[station] * stations.replicas(station);
      utilization[station] = stations.isDelay(station) ? 0 : Math.min(1, busy[station] / servers);
    }
    return new StationMeans(
        rates(reading, Total.VISITS),
        utilization,
        busy,
        rates(reading, Total.CUSTOMER_TIME),
        rates(reading, Total.WAITING_TIME),
        ratios(reading, Total.CUSTOMER_TIME, departures),
        ratios(reading, Total.WAITING_TIME, departures),
        plain ? Map.of() : others(reading));
  }

  private Map<Measure, double[]> others(Reading reading) {
    return Map.of(
        Measure.BLOCKING_PROBABILITY, ratios(reading, Total.DROPPED, Total.ARRIVALS),
        Measure.ABANDONMENT_PROBABILITY, ratios(reading, Total.ABANDONED, Total.ARRIVALS),
        Measure.BLOCKED_SERVERS, rates(reading, Total.BLOCKED_TIME),
        Measure.REPAIRING_SERVERS, rates(reading, Total.REPAIR_TIME),
        Measure.SETUP_SERVERS, rates(reading, Total.SETUP_TIME));
  }

  private List<ClassResult> classes(Reading reading) {
    List<String> names = network.classNames();
    double[] throughput = rates(reading, Total.COMPLETIONS);
    double[] time = ratios(reading, Total.JOURNEY_TIME, Total.JOURNEYS);
    double[] customers = rates(reading, Total.CLASS_TIME);
    double[] loss = plain ? new double[names.size()] : ratios(reading, Total.LOST, Total.ENDED);
    return IntStream.range(0, names.size())
        .<ClassResult>mapToObj(
            i -> new ClassMeans(names.get(i), throughput[i], time[i], customers[i], loss[i]))
        .toList();
  }

  private List<OperationResult> operations(Reading reading) {
    List<String> names = network.operationNames();
    double[] throughput = rates(reading, Total.RUNS);
    double[] time = ratios(reading, Total.RUN_TIME, Total.RUNS);
    return IntStream.range(0, names.size())
        .<OperationResult>mapToObj(i -> new OperationMeans(names.get(i), throughput[i], time[i]))
        .toList();
  }

  private List<ResourceResult> resources(Reading reading) {
    List<String> names = network.resourceNames();
    double[] busy = rates(reading, Total.HELD_TIME);
    double[] waiting = rates(reading, Total.QUEUED_TIME);
    double[] time = ratios(reading, Total.QUEUED_TIME, Total.GRANTS);
    double[] refused = ratios(reading, Total.REFUSALS, Total.REQUESTS);
    Resources resources = network.resources();
    return IntStream.range(0, names.size())
        .<ResourceResult>mapToObj(
            i ->
                new ResourceMeans(
                    names.get(i), resources.units(i), busy[i], waiting[i], time[i], refused[i]))
        .toList();
  }

  private double[] rates(Reading reading, Total total) {
    double[] values = new double[columns.size(total)];
    Arrays.setAll(values, index -> reading.of(total, index, Columns.TIME));
    return values;
  }

  private double[] ratios(Reading reading, Total numerator, Total denominator) {
    double[] values = new double[columns.size(numerator)];
    Arrays.setAll(values, i -> reading.of(numerator, i, columns.of(denominator, i)));
    return values;
  }

  /** Returns by station its work over the most that it can do. Being blocked is no work. */
  private double[] fullness(double[] stopThroughput) {
    StopTable stops = network.stops();
    double[] work =
        plain ? new double[network.stations().count()] : rates(this::estimate, Total.WORK);
    for (int stop = 0; stop < stops.count() && plain; stop++) {
      work[stops.station()[stop]] += stopThroughput[stop] * stops.serviceTime()[stop];
    }
    Arrays.setAll(work, at -> work[at] / Stability.mostWork(network.stations(), at));
    return work;
  }

  /** Returns the index of the highest value if that is above a floor; otherwise -1. */
  private static int fullest(double[] values, double floor) {
    int fullest = -1;
    for (int index = 0; index < values.length; index++) {
      if (values[index] > (fullest < 0 ? floor : values[fullest])) {
        fullest = index;
      }
    }
    return fullest;
  }
}
