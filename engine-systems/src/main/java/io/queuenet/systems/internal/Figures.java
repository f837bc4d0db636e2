package io.queuenet.systems.internal;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.ClassMeans;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.internal.result.SystemMeans;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.Result;
import io.queuenet.systems.internal.flow.Outcome;
import io.queuenet.systems.internal.flow.Stages;
import io.queuenet.systems.internal.station.Occupation;
import io.queuenet.systems.internal.station.Performance;
import io.queuenet.systems.internal.station.Site;
import io.queuenet.systems.internal.time.JourneyTimes;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lays an analysis out as a result. */
final class Figures {
  private final Analysis analysis;
  private final FlatNetwork network;
  private final Map<Measure, double[]> byStation = new EnumMap<>(Measure.class);

  // By stop: rates, and the mean number present.
  private final double[] offered;
  private final double[] admitted;
  private final double[] served;
  private final double[] lost;
  private final double[] customers;

  Figures(Analysis analysis) {
    this.analysis = analysis;
    network = analysis.network();
    int stops = network.stops().count();
    offered = new double[stops];
    admitted = new double[stops];
    served = new double[stops];
    lost = new double[stops];
    customers = new double[stops];
    for (Measure measure : Measure.values()) {
      byStation.put(measure, new double[analysis.sites().size()]);
    }
    for (int station = 0; station < analysis.sites().size(); station++) {
      addStation(station);
    }
  }

  private double[] of(Measure measure) {
    return Objects.requireNonNull(byStation.get(measure));
  }

  private void addStation(int station) {
    Site site = analysis.sites().get(station);
    double[] rate = analysis.offered(site);
    double arrivals = Arrays.stream(rate).sum();
    double entering = 0;
    for (int kind = 0; kind < site.kinds() && arrivals > 0; kind++) {
      Performance.Fate fate = analysis.performances().get(station).fates().get(kind);
      Occupation time = site.occupation()[kind];
      int stop = analysis.stages().visits().get(site.visits()[kind]).stop();
      double finishing = analysis.flows().finishing(site.visits()[kind]);
      double placed = rate[kind] * (1 - fate.blocked());
      entering += placed;
      offered[stop] += rate[kind];
      admitted[stop] += placed;
      served[stop] += finishing;
      lost[stop] += rate[kind] * (fate.blocked() + fate.abandoned());
      customers[stop] += placed * fate.meanWait() + finishing * time.mean();
      of(Measure.THROUGHPUT)[station] += finishing;
      of(Measure.BUSY_SERVERS)[station] += finishing * time.mean();
      of(Measure.WAITING)[station] += placed * fate.meanWait();
      of(Measure.REPAIRING_SERVERS)[station] += finishing * time.repairs();
      of(Measure.SETUP_SERVERS)[station] += finishing * time.setups();
      of(Measure.BLOCKING_PROBABILITY)[station] += rate[kind] / arrivals * fate.blocked();
      of(Measure.ABANDONMENT_PROBABILITY)[station] += rate[kind] / arrivals * fate.abandoned();
    }
    double busy = of(Measure.BUSY_SERVERS)[station];
    double present = busy + of(Measure.WAITING)[station];
    if (!(Double.isFinite(present) && of(Measure.WAITING)[station] >= 0)) {
      throw new TooLargeException(
          "the results at station '" + site.name() + "' are beyond the range of a double",
          List.of(site.name()));
    }
    of(Measure.UTILIZATION)[station] = site.isDelay() ? 0 : Math.min(1, busy / site.allServers());
    of(Measure.CUSTOMERS)[station] = present;
    of(Measure.RESPONSE_TIME)[station] = ratio(present, entering);
    of(Measure.WAITING_TIME)[station] = ratio(of(Measure.WAITING)[station], entering);
  }

  private static double ratio(double amount, double rate) {
    return rate > 0 ? amount / rate : 0;
  }

  FlatResult result(String method, List<Warning> warnings) {
    JourneyTimes times =
        new JourneyTimes(
            network,
            analysis.stages(),
            analysis.sites(),
            analysis.performances(),
            analysis.flows());
    Outcome[] outcomes = times.outcomes();
    double[] utilization = of(Measure.UTILIZATION);
    int bottleneck = -1;
    for (int station = 0; station < utilization.length; station++) {
      if (utilization[station] > (bottleneck < 0 ? 0 : utilization[bottleneck])) {
        bottleneck = station;
      }
    }
    FixedPoint point = analysis.point();
    return new FlatResult(
        network,
        method,
        analysis.isExact(),
        List.copyOf(warnings),
        point.rounds() > 0 && !analysis.isExact()
            ? Optional.of(new Settled(point.rounds(), point.residual()))
            : Optional.empty(),
        bottleneck,
        IntStream.range(0, network.classes().size()).mapToObj(at -> total(at, outcomes)).toList(),
        new StationMeans(
            of(Measure.THROUGHPUT),
            utilization,
            of(Measure.BUSY_SERVERS),
            of(Measure.CUSTOMERS),
            of(Measure.WAITING),
            of(Measure.RESPONSE_TIME),
            of(Measure.WAITING_TIME),
            byStation),
        served,
        ratios(customers, admitted),
        new double[0],
        new double[0],
        new SystemMeans(
            ratios(lost, offered),
            customers,
            operations(outcomes),
            List.of(),
            -1,
            Optional.of(times)),
        Optional.empty());
  }

  private record Settled(int iterations, double residual) implements Result.Convergence {}

  private static double[] ratios(double[] amounts, double[] rates) {
    return IntStream.range(0, rates.length).mapToDouble(k -> ratio(amounts[k], rates[k])).toArray();
  }

  private ClassResult total(int classIndex, Outcome[] outcomes) {
    FlatClass owner = network.classes().get(classIndex);
    int journey = analysis.stages().journey(classIndex);
    double losing = Arrays.stream(lost, owner.firstStop(), owner.endStop()).sum();
    return new ClassMeans(
        owner.name(),
        analysis.flows().finishing(journey),
        outcomes[journey].mean(),
        Arrays.stream(customers, owner.firstStop(), owner.endStop()).sum(),
        Math.min(1, ratio(losing, owner.arrivalRate())));
  }

  private List<OperationResult> operations(Outcome[] outcomes) {
    List<String> names = network.operationNames();
    double[] finishing = new double[names.size()];
    double[] time = new double[names.size()];
    for (Stages.Run run : analysis.stages().runs()) {
      finishing[run.operation()] += analysis.flows().finishing(run.stage());
      time[run.operation()] += analysis.flows().rate()[run.stage()] * outcomes[run.stage()].first();
    }
    return IntStream.range(0, names.size())
        .<OperationResult>mapToObj(
            at ->
                new SystemMeans.OperationMeans(
                    names.get(at), finishing[at], ratio(time[at], finishing[at])))
        .toList();
  }
}
