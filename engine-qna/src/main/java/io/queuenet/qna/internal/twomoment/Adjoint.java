package io.queuenet.qna.internal.twomoment;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.qna.internal.Feedback;
import io.queuenet.qna.internal.StationNetwork;

/**
 * Runs a two-moment solve backwards, for the sum over the stops of a fixed weight times the
 * response time. Each {@code byX} is the derivative of that sum by X. The stops' rates count as
 * inputs here; {@link QnaGradient} takes them back through the traffic equations.
 */
final class Adjoint {
  private static final int STATIONS_BETWEEN_CHECKS = 1024;

  // By stop.
  final double[] byServiceTime;
  final double[] byRate;
  final double[] byExternalRate;

  private final StationNetwork merged;
  private final StationTable stations;
  private final StopTable stops;
  private final QnaEquations scvs;
  private final Feedback feedback;
  private final FlatResult result;

  // By station.
  private final double[] byWork;
  private final double[] byStationRate;
  private final double[] byStayScv;
  private final double[] byArrivalScv;
  private final double[] byInflow;
  private final double[] byConcentration;
  private final double[] byReturnFlow;

  Adjoint(
      Variant variant,
      StationNetwork merged,
      QnaEquations scvs,
      FlatResult result,
      double[] weight) {
    this.merged = merged;
    this.stations = merged.stations();
    this.stops = result.network().stops();
    this.scvs = scvs;
    this.feedback = scvs.feedback();
    this.result = result;
    int count = merged.count();
    byServiceTime = new double[stops.count()];
    byRate = new double[stops.count()];
    byExternalRate = new double[stops.count()];
    byWork = new double[count];
    byStationRate = new double[count];
    byStayScv = new double[count];
    byArrivalScv = new double[count];
    byConcentration = new double[count];
    byReturnFlow = new double[count];
    double[] source = new double[count];
    for (int station = 0; station < count; station++) {
      if (station % STATIONS_BETWEEN_CHECKS == 0) {
        Execution.checkInterrupt();
      }
      if (isVisited(station)) {
        throughWaits(variant, station, weight);
        source[station] =
            byArrivalScv[station] * scvs.mergeWeight(station) / feedback.rate(station);
      }
    }
    byInflow = scvs.equations().solveAdjoint(source);
    for (int station = 0; station < count; station++) {
      if (isVisited(station)) {
        throughScvs(station);
        throughOutsideStreams(station);
        throughService(station);
      }
    }
    double[] byFlowTo = new double[count];
    for (int station = 0; station < count; station++) {
      if (isVisited(station)) {
        throughMoves(station, byFlowTo);
      }
    }
  }

  private boolean isVisited(int station) {
    return feedback.rate(station) > 0;
  }

  /** A response time is a stretched service time, plus under FCFS a wait that all classes share. */
  private void throughWaits(Variant variant, int station, double[] weight) {
    double rate = merged.rate()[station];
    double work = rate * merged.serviceTime()[station];
    double waiting = result.means().waiting()[station];
    boolean inOrder = stations.servesInOrder(station);
    double present = result.means().busyServers()[station] + (inOrder ? 0 : waiting);
    double stretch = merged.queues(station) ? present / work : 1 / stations.rate(station, 1);
    double byWait = 0;
    double byStretch = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      byServiceTime[stop] = weight[stop] * stretch;
      byStretch += weight[stop] * stops.serviceTime()[stop];
      byWait += inOrder ? weight[stop] : 0;
    }
    if (merged.queues(station)) {
      WaitSlopes slopes =
          WaitSlopes.of(
              variant, merged, station, result.arrivalScv()[station], feedback.serviceScv(station));
      double byWaiting = inOrder ? byWait / rate : byStretch / work;
      byWork[station] =
          byWaiting * slopes.waitingByWork() + byStretch / work * (slopes.busyByWork() - stretch);
      byStationRate[station] = -byWait / rate * (waiting / rate);
      byArrivalScv[station] = byWaiting * slopes.waitingByArrivalScv();
      byStayScv[station] = byWaiting * slopes.waitingByServiceScv();
    }
  }

  /** The rates of stays and of the outflow are the station's rate less its flow to itself. */
  private void throughScvs(int station) {
    double rate = merged.rate()[station];
    double stays = feedback.rate(station);
    double excess = result.arrivalScv()[station] - 1;
    double onward = scvs.equations().gather(station, byInflow);
    double byDepartureScv = scvs.outflowScale(station) * onward;
    double byServed = byDepartureScv * feedback.flowMultiplier(station);
    double passed = scvs.passed(station);
    double byExcess = byArrivalScv[station] + byServed * passed;
    double byMergeWeight = byExcess * scvs.inflow(station) / stays;
    double concentration = scvs.concentration(station);
    double byLoad =
        byServed * (excess - scvs.saturatedExcess(station)) * scvs.passedByLoad(station)
            + byMergeWeight * scvs.hybridWeightByLoad(station, concentration);
    byWork[station] += byLoad / stations.saturatedRate(station);
    byStayScv[station] += byServed * (1 - passed) * scvs.saturatedExcessByScv(station);
    byConcentration[station] = byMergeWeight * scvs.hybridWeightByShares(station, concentration);
    double byEntering = byStayScv[station] * (merged.serviceScv()[station] - 1);
    double byStays =
        byEntering / rate
            - (byDepartureScv * result.departureScv()[station]
                    + byExcess * excess
                    + 2 * byConcentration[station] * concentration)
                / stays;
    double leaving = feedback.leaving()[station];
    double byOutflow = leaving > 0 ? onward / (leaving * leaving) : 0;
    byReturnFlow[station] = -byOutflow - byStays;
    byStationRate[station] +=
        byStays
            + byOutflow * stations.flowMultiplier()[station]
            - byEntering * feedback.entering()[station] / rate;
  }

  private void throughOutsideStreams(int station) {
    double total = merged.externalRate()[station];
    double stays = feedback.rate(station);
    double concentration = merged.externalConcentration()[station];
    double byWeight = byInflow[station] * (merged.externalScv()[station] - 1);
    double byExcess = byInflow[station] * scvs.hybridWeight(station, concentration);
    double byShares = byWeight * scvs.hybridWeightByShares(station, concentration);
    double byTotal = 2 * byConcentration[station] * (total / stays) / stays;
    byWork[station] +=
        byWeight
            * total
            * scvs.hybridWeightByLoad(station, concentration)
            / stations.saturatedRate(station);
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      double share = total > 0 ? merged.moves().externalRate()[stop] / total : 1;
      byExternalRate[stop] =
          byTotal
              + byExcess * (merged.moves().externalScv()[stop] - 1)
              + 2 * byShares * (share - concentration);
    }
  }

  /** The mixture's SCV is its second moment over its squared mean, less 1. */
  private void throughService(int station) {
    double mean = merged.serviceTime()[station];
    double secondMoment = 1 + merged.serviceScv()[station];
    double byScv = byStayScv[station] * feedback.entering()[station] / merged.rate()[station];
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      double rate = merged.flows().rate()[stop];
      if (rate == 0) {
        continue;
      }
      byRate[stop] = byStationRate[station] + byWork[station] * stops.serviceTime()[stop];
      byServiceTime[stop] += byWork[station] * rate;
      if (merged.queues(station)) {
        double ratio = stops.serviceTime()[stop] / mean;
        double own = ratio * (1 + stops.serviceScv()[stop]);
        byRate[stop] += byScv * (ratio * (own - 2 * secondMoment) + secondMoment);
        byServiceTime[stop] += byScv * 2 * rate * (own - secondMoment) / mean;
      }
    }
  }

  /**
   * The flow between two stations counts, squared, in the excess and in the shares of its target.
   */
  private void throughMoves(int station, double[] byFlowTo) {
    Transitions routing = merged.routing();
    double multiplier = stations.flowMultiplier()[station];
    double outflow = merged.rate()[station] * multiplier;
    double excess = (result.departureScv()[station] - 1) / feedback.leaving()[station];
    for (int move = routing.start()[station]; move < routing.start()[station + 1]; move++) {
      int to = routing.target()[move];
      double stays = feedback.rate(to);
      double byShare = stays > 0 ? byConcentration[to] / stays * (outflow / stays) : 0;
      byFlowTo[to] = 2 * routing.probability()[move] * (byInflow[to] * excess + byShare);
    }
    byFlowTo[station] = byReturnFlow[station];
    Transitions moves = merged.moves().routing();
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      double sum = 0;
      for (int move = moves.start()[stop]; move < moves.start()[stop + 1]; move++) {
        sum += moves.probability()[move] * byFlowTo[stops.station()[moves.target()[move]]];
      }
      byRate[stop] += merged.flows().rate()[stop] > 0 ? multiplier * sum : 0;
    }
  }
}
