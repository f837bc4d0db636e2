package io.queuenet.qna.internal.twomoment;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.qna.internal.StationNetwork;
import java.util.Arrays;

/**
 * Computes a {@link QnaGradient}. The response time is a weighted sum over the stops, so an arrival
 * rate acts on it twice: through the congestion ({@link Adjoint}), and through the weights.
 */
final class GradientSolver {
  private final Flows flows;
  private final FlatNetwork network;
  private final StopTable stops;
  private final int chosen;
  private final Execution execution;
  private final StationNetwork merged;
  private final FlatResult result;
  private final double[] weight;
  private final Adjoint adjoint;
  private final boolean measuresStays;

  /** The rate of the customers whose response time is averaged. */
  private final double measuredRate;

  GradientSolver(Flows flows, Variant variant, int chosen, Execution execution) {
    this.flows = flows;
    this.network = flows.network();
    this.stops = network.stops();
    this.chosen = chosen;
    this.execution = execution;
    this.merged = StationNetwork.asPublished(flows, variant.key());
    QnaEquations scvs = new QnaEquations(variant, merged, execution);
    this.result = Qna.result(variant, merged, scvs);
    boolean overall = chosen == QnaGradient.OVERALL;
    this.measuresStays =
        !overall && network.classes().get(chosen).workload() == FlatClass.Workload.SWITCHED;
    this.measuredRate =
        overall
            ? network.classes().stream().mapToDouble(FlatClass::arrivalRate).sum()
            : result.classes().get(chosen).throughput();
    this.weight = new double[stops.count()];
    for (int index = 0; index < network.classes().size() && measuredRate > 0; index++) {
      if (isMeasured(index)) {
        addVisits(index);
      }
    }
    this.adjoint = new Adjoint(variant, merged, scvs, result, weight);
  }

  private boolean isMeasured(int classIndex) {
    return measuredRate > 0 && (chosen == QnaGradient.OVERALL || chosen == classIndex);
  }

  private void addVisits(int classIndex) {
    double arrivals = network.classes().get(classIndex).arrivalRate();
    double[] journey = flows.journeys().get(classIndex);
    if (measuresStays) {
      addRates(classIndex);
    } else if (journey != null) {
      for (int stop = 0; stop < journey.length; stop++) {
        weight[stop] += journey[stop] * (arrivals / measuredRate);
      }
    } else if (arrivals > 0) {
      Arrays.stream(network.chainOf(classIndex).classes()).forEach(this::addRates);
    }
  }

  private void addRates(int classIndex) {
    FlatClass owner = network.classes().get(classIndex);
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      weight[stop] = flows.rate()[stop] / measuredRate;
    }
  }

  QnaGradient solve() {
    double[] time = new double[stops.count()];
    double mean = 0;
    for (int stop = 0; stop < time.length; stop++) {
      time[stop] = flows.rate()[stop] > 0 ? result.stopResponseTime()[stop] : 0;
      mean += weight[stop] * time[stop];
    }
    if (measuresStays && measuredRate > 0) {
      addStayWeights(time, mean);
    }
    FlowSolver traffic = FlowSolver.prepare(network, execution);
    double[] byEntry = traffic.adjoint(adjoint.byRate);
    double[] timeToExit = traffic.follower().solveAdjoint(time);
    double[] byArrivalRate = new double[stops.count()];
    double[] byClass = new double[network.classes().size()];
    for (int index = 0; index < byClass.length; index++) {
      FlatClass owner = network.classes().get(index);
      double share = isMeasured(index) && !measuresStays ? 1 / measuredRate : 0;
      if (owner.path() != FlatClass.Path.ROUTING) {
        byClass[index] = byUnroutedRate(index, share, mean);
      } else if (owner.workload() == FlatClass.Workload.OPEN) {
        for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
          if (flows.rate()[stop] > 0) {
            byArrivalRate[stop] =
                byEntry[stop] + adjoint.byExternalRate[stop] + share * (timeToExit[stop] - mean);
            byClass[index] += byArrivalRate[stop] * shareOfArrivals(owner, stop);
          }
        }
      }
    }
    return new QnaGradient(
        result, mean, finite(adjoint.byServiceTime), finite(byArrivalRate), finite(byClass));
  }

  private double shareOfArrivals(FlatClass owner, int stop) {
    return owner.arrivalRate() > 0 ? merged.moves().externalRate()[stop] / owner.arrivalRate() : 0;
  }

  private double byUnroutedRate(int classIndex, double share, double mean) {
    FlatClass owner = network.classes().get(classIndex);
    if (owner.arrivalRate() == 0) {
      return 0;
    }
    double sum = share * (result.classes().get(classIndex).responseTime() - mean);
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      sum += adjoint.byRate[stop] * stops.visits()[stop];
      sum += adjoint.byExternalRate[stop] * shareOfArrivals(owner, stop);
    }
    return sum;
  }

  /** A stay lasts the class's customers over the flow that switches into it. */
  private void addStayWeights(double[] time, double mean) {
    Transitions routing = network.routing();
    for (int stop = 0; stop < time.length; stop++) {
      if (stops.classIndex()[stop] == chosen) {
        adjoint.byRate[stop] += time[stop] / measuredRate;
      } else if (flows.rate()[stop] > 0) {
        double multiplier = network.stations().flowMultiplier()[stops.station()[stop]];
        for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
          if (stops.classIndex()[routing.target()[move]] == chosen) {
            adjoint.byRate[stop] -= mean * multiplier * routing.probability()[move] / measuredRate;
          }
        }
      }
    }
  }

  private static double[] finite(double[] derivatives) {
    for (double derivative : derivatives) {
      if (!Double.isFinite(derivative)) {
        throw new TooLargeException("a derivative is beyond the range of a double");
      }
    }
    return derivatives;
  }
}
