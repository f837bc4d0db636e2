package io.queuenet.systems.internal;

import io.queuenet.internal.Execution;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.open.Stability;
import io.queuenet.model.Warning;
import io.queuenet.systems.internal.flow.CarriedFlows;
import io.queuenet.systems.internal.flow.Moves;
import io.queuenet.systems.internal.flow.Stages;
import io.queuenet.systems.internal.station.Arrivals;
import io.queuenet.systems.internal.station.Mix;
import io.queuenet.systems.internal.station.Performance;
import io.queuenet.systems.internal.station.Site;
import io.queuenet.systems.internal.station.StationModel;
import io.queuenet.systems.internal.variability.Overtaking;
import io.queuenet.systems.internal.variability.StandIn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** One network's flows, and what each of its stations does with them. */
final class Analysis {
  private final FlatNetwork network;
  private final Stages stages;
  private final List<Site> sites;
  private final FixedPoint point;
  private final List<Performance> performances = new ArrayList<>();
  private final List<Warning> inherited = new ArrayList<>();
  private final double[] arrivalScv;
  private boolean exact;

  /** Finds the flows. */
  Analysis(FlatNetwork network, Stages stages, List<Site> sites) {
    this.network = network;
    this.stages = stages;
    this.sites = sites;
    point = new FixedPoint(stages, sites);
    arrivalScv = new double[sites.size()];
  }

  FlatNetwork network() {
    return network;
  }

  Stages stages() {
    return stages;
  }

  List<Site> sites() {
    return sites;
  }

  FixedPoint point() {
    return point;
  }

  CarriedFlows flows() {
    return point.flows();
  }

  List<Performance> performances() {
    return performances;
  }

  /** Returns the doubts of the dispersion method, where its figures count. */
  List<Warning> inherited() {
    return inherited;
  }

  boolean isExact() {
    return exact;
  }

  /** Returns the SCV of a station's arrivals, over the span that its queue feels. */
  double arrivalScv(int station) {
    return arrivalScv[station];
  }

  /** Returns by kind the rates at which customers come to a station. */
  double[] offered(Site site) {
    return Arrays.stream(site.visits()).mapToDouble(visit -> flows().rate()[visit]).toArray();
  }

  /** Returns the stream that a station serves. */
  Mix served(Site site) {
    return site.mix(Arrays.stream(site.visits()).mapToDouble(flows()::finishing).toArray());
  }

  /**
   * Finds the waits.
   *
   * @throws UnstableException if a station that loses nobody cannot carry its flow
   */
  void solveStations(Execution execution) {
    Stability.checkWork(
        network.stations(),
        sites.stream().mapToDouble(site -> site.loses() ? 0 : served(site).work()).toArray());
    if (arrivalsArePoisson()) {
      for (int station = 0; station < sites.size(); station++) {
        solve(station, span -> 1, 0, 0);
      }
      exact = performances.stream().allMatch(Performance::exact);
      return;
    }
    StandIn classical = new StandIn(network, stages, sites, flows(), execution);
    Overtaking overtaking = new Overtaking(stages, sites, flows());
    for (int index = 0; index < sites.size(); index++) {
      int station = index;
      double trust = 1 - point.disturbance(station);
      double scv = classical.arrivalScv(station);
      // The losses were found with the station's own view of its arrivals, so it keeps that.
      double weight = sites.get(station).loses() ? 0 : trust;
      solve(
          station,
          span -> weight * scv + (1 - weight) * point.arrivalScv(station, span),
          trust,
          classical.meanWait(station) * overtaking.factor(station, scv));
    }
    for (Warning warning : classical.warnings()) {
      if (warning.code().equals(WarningCode.LOW_ACCURACY.toString())
          && warning.stations().stream()
              .anyMatch(name -> point.disturbance(network.stationIndex(name)) < 0.5)) {
        inherited.add(warning);
      }
    }
  }

  private void solve(int station, DoubleUnaryOperator scv, double trust, double losslessWait) {
    Execution.checkInterrupt();
    Site site = sites.get(station);
    Arrivals arrivals =
        Arrivals.of(site, flows(), offered(site), flows().survival(), scv)
            .trusting(trust, losslessWait);
    Performance performance =
        point
            .solved(station)
            .filter(solved -> trust < 1e-12)
            .orElseGet(() -> StationModel.analyse(site, arrivals));
    performances.add(performance);
    double span = performance.outflow().memory(site.servers(), served(site).mean());
    arrivalScv[station] = span > 0 ? scv.applyAsDouble(span) : 1;
  }

  /**
   * Tells whether each station behaves as if fed by a Poisson stream: only stations in product form
   * feed others, and none feeds one that loses customers, as a loss would then depend on the time
   * spent before.
   */
  private boolean arrivalsArePoisson() {
    if (stages.sources().stream().anyMatch(source -> source.rate() > 0 && source.scv() != 1)
        && IntStream.range(0, stages.visits().size()).anyMatch(at -> flows().finishing(at) > 0)) {
      return false;
    }
    BitSet general = new BitSet();
    for (int station = 0; station < sites.size(); station++) {
      Site site = sites.get(station);
      general.set(station, served(site).rate() > 0 && !site.hasProductForm(offered(site)));
    }
    Moves moves = flows().moves();
    for (int visit = 0; visit < stages.visits().size(); visit++) {
      if (moves.untraced()[visit] > 0 && !general.isEmpty()) {
        return false;
      }
      for (Moves.Move move : moves.into().get(visit)) {
        if (general.get(stages.visits().get(move.from()).station())
            || sites.get(stages.visits().get(visit).station()).loses()) {
          return false;
        }
      }
    }
    return true;
  }
}
