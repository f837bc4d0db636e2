package io.queuenet.sim.internal;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.result.ClassMeans;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.internal.result.SystemMeans;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Sample;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the measures of a result, and their half-widths, from a sample of totals. */
final class Estimates {
  private final FlatNetwork network;
  private final Columns columns;
  private final Sample sample;
  private final double edgeError;

  /** One reading of the ratio of two columns: its estimate or its half-width. */
  private interface Reading {
    double of(int numerator, int denominator);
  }

  /** No interval is narrower than the edge error per step, as a share of its estimate. */
  Estimates(Blueprint blueprint, Sample sample, double edgeError) {
    this.network = blueprint.network();
    this.columns = blueprint.columns();
    this.sample = sample;
    this.edgeError = edgeError * blueprint.steps().size();
  }

  FlatResult result(List<Warning> warnings) {
    int stops = network.stops().count();
    double[] stopThroughput = rates(this::estimate, Total.STOP_VISITS, stops);
    StationMeans means = stations(this::estimate);
    return new FlatResult(
        network,
        "simulation",
        false,
        List.copyOf(warnings),
        Optional.empty(),
        bottleneck(stopThroughput),
        classes(this::estimate),
        means,
        stopThroughput,
        ratios(this::estimate, Total.STOP_TIME, Total.STOP_VISITS, stops),
        new double[0],
        new double[0],
        SystemMeans.NONE);
  }

  StationMeans stationHalfWidths() {
    return stations(this::halfWidth);
  }

  List<ClassResult> classHalfWidths() {
    return classes(this::halfWidth);
  }

  double[] waitProbability() {
    return ratios(this::estimate, Total.DELAYED, Total.VISITS, network.stations().count());
  }

  private double estimate(int numerator, int denominator) {
    double ratio = sample.ratio(numerator, denominator);
    if (!Double.isFinite(ratio + sample.total(denominator))) {
      throw new TooLargeException("the simulated totals are beyond the range of a double");
    }
    return ratio;
  }

  private double halfWidth(int numerator, int denominator) {
    return estimate(numerator, denominator)
        * Math.max(edgeError, sample.relativeHalfWidth(numerator, denominator));
  }

  private StationMeans stations(Reading reading) {
    StationTable stations = network.stations();
    int count = stations.count();
    double[] busy = rates(reading, Total.BUSY_TIME, count);
    double[] utilization = new double[count];
    Arrays.setAll(
        utilization, i -> stations.isDelay(i) ? 0 : Math.min(1, busy[i] / stations.servers()[i]));
    return new StationMeans(
        rates(reading, Total.VISITS, count),
        utilization,
        busy,
        rates(reading, Total.CUSTOMER_TIME, count),
        rates(reading, Total.WAITING_TIME, count),
        ratios(reading, Total.CUSTOMER_TIME, Total.VISITS, count),
        ratios(reading, Total.WAITING_TIME, Total.VISITS, count));
  }

  private List<ClassResult> classes(Reading reading) {
    int count = network.classes().size();
    double[] throughput = rates(reading, Total.COMPLETIONS, count);
    double[] time = ratios(reading, Total.JOURNEY_TIME, Total.JOURNEYS, count);
    double[] customers = rates(reading, Total.CLASS_TIME, count);
    return IntStream.range(0, count)
        .<ClassResult>mapToObj(
            i -> new ClassMeans(network.classNames().get(i), throughput[i], time[i], customers[i]))
        .toList();
  }

  private double[] rates(Reading reading, Total total, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, index -> reading.of(columns.of(total, index), Columns.TIME));
    return values;
  }

  private double[] ratios(Reading reading, Total numerator, Total denominator, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> reading.of(columns.of(numerator, i), columns.of(denominator, i)));
    return values;
  }

  private int bottleneck(double[] stopThroughput) {
    StopTable stops = network.stops();
    double[] load = new double[network.stations().count()];
    for (int stop = 0; stop < stops.count(); stop++) {
      int station = stops.station()[stop];
      load[station] +=
          stopThroughput[stop]
              * stops.serviceTime()[stop]
              / network.stations().saturatedRate(station);
    }
    int bottleneck = -1;
    for (int station = 0; station < load.length; station++) {
      if (load[station] > (bottleneck < 0 ? 0 : load[bottleneck])) {
        bottleneck = station;
      }
    }
    return bottleneck;
  }
}
