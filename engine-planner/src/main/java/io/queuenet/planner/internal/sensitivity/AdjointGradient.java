package io.queuenet.planner.internal.sensitivity;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.planner.internal.measure.Scope;
import java.util.Arrays;

/**
 * The gradient of a {@link Linearisation}, which is exact for an open product-form network.
 *
 * <p>A service time lengthens its own visits and adds load to its station. An arrival adds load
 * wherever it goes, and the prices of that load are gathered along all routes at once by the
 * adjoint of the traffic equations. It also moves the mean towards its own time to exit.
 */
final class AdjointGradient {
  private final FlatNetwork network;
  private final StopTable stops;
  private final FlatResult result;
  private final Scope scope;
  private final Inputs inputs;
  private final Linearisation linear;
  private final FlowSolver traffic;

  AdjointGradient(
      Flows flows,
      FlatResult result,
      Scope scope,
      Inputs inputs,
      Linearisation linear,
      FlowSolver traffic) {
    this.network = flows.network();
    this.stops = network.stops();
    this.result = result;
    this.scope = scope;
    this.inputs = inputs;
    this.linear = linear;
    this.traffic = traffic;
  }

  Gradient compute(String method) {
    double[] throughput = ownArrivals(network, scope, inputs);
    if (linear.throughputWeight.length > 0) {
      double[] crowding = derivatives(linear.throughputWeight, false);
      Arrays.setAll(throughput, input -> throughput[input] + crowding[input]);
    }
    return Gradient.analytic(method, derivatives(linear.timeWeight, true), throughput);
  }

  /** Returns 1 for each arrival rate that is part of the scope's throughput, and otherwise 0. */
  static double[] ownArrivals(FlatNetwork network, Scope scope, Inputs inputs) {
    double[] byStop = new double[network.stops().count()];
    double[] byClass = new double[network.classes().size()];
    for (int index = 0; index < byClass.length; index++) {
      FlatClass owner = network.classes().get(index);
      byClass[index] = scope.counts(network, index) ? 1 : 0;
      Arrays.fill(byStop, owner.firstStop(), owner.endStop(), byClass[index]);
    }
    return inputs.gather(new double[byStop.length], byStop, byClass);
  }

  private double[] derivatives(double[] weight, boolean isMean) {
    double[] price = linear.loadPrices(weight);
    double[] byTime = new double[weight.length];
    double[] byEntry = new double[weight.length];
    for (int stop = 0; stop < weight.length; stop++) {
      int station = stops.station()[stop];
      byTime[stop] =
          weight[stop] * linear.congestion.stretch(station)
              + price[station] * result.stopThroughput()[stop];
      byEntry[stop] = price[station] * stops.serviceTime()[stop];
    }
    double[] byClass = new double[network.classes().size()];
    if (network.hasOpenChain()) {
      gatherAlongRoutes(byEntry, byClass, isMean);
    }
    return inputs.gather(byTime, byEntry, byClass);
  }

  /** Turns prices per visit into prices per arrival, by entry point and by class. */
  private void gatherAlongRoutes(double[] price, double[] byClass, boolean isMean) {
    double share = isMean ? 1 / scope.throughput(result) : 0;
    double mean = scope.responseTime(result);
    double[] own = result.stopResponseTime().clone();
    Arrays.setAll(own, stop -> own[stop] * share);
    // If every arrival counts, its own time can be gathered in the same pass as the load's price.
    boolean together = scope.isAll() || byClass.length == 1;
    if (together) {
      Arrays.setAll(price, stop -> price[stop] + own[stop]);
    } else if (isMean) {
      toExit(own);
    }
    toExit(price);
    for (int index = 0; index < byClass.length; index++) {
      FlatClass owner = network.classes().get(index);
      boolean counted = scope.counts(network, index);
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        price[stop] += counted && !together ? own[stop] : 0;
        if (stops.arrivalRate()[stop] > 0) {
          byClass[index] += stops.arrivalRate()[stop] / owner.arrivalRate() * price[stop];
        } else if (stops.visits()[stop] > 0) {
          byClass[index] += stops.visits()[stop] * price[stop];
        }
        price[stop] -= counted ? mean * share : 0;
      }
      byClass[index] -= counted ? mean * share : 0;
    }
  }

  private void toExit(double[] perVisit) {
    for (FlatClass owner : network.classes()) {
      if (network.chains().get(owner.chain()).closed()) {
        Arrays.fill(perVisit, owner.firstStop(), owner.endStop(), 0);
      }
    }
    System.arraycopy(traffic.adjoint(perVisit), 0, perVisit, 0, perVisit.length);
  }
}
