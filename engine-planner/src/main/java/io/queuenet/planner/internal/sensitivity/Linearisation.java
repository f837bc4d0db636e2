package io.queuenet.planner.internal.sensitivity;

import io.queuenet.closed.internal.percentile.Congestion;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.numeric.ConjugateGradients;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.measure.Scope;
import java.util.Arrays;

/**
 * What a longer stay at each stop is worth, to first order, to a scope's response time and
 * throughput, when every station's times depend on its own load alone ({@link Congestion}).
 *
 * <p>In an open network that is the scope's visits. A closed chain r also slows down, to keep N = X
 * (Z + R). With b the chains' loads by station and h′ the stretches' slopes, the adjoint y of those
 * equations solves (diag N + b h′ bᵀ) y = ∂J/∂log X, and takes yᵣ times the flow off each of the
 * chain's stops.
 */
final class Linearisation {
  private static final double ACCURACY = 1e-12;

  final Congestion congestion;
  final double[] slope;
  final double[] timeWeight;

  /** Empty if no closed class is in the scope, whose throughput is then that of its arrivals. */
  final double[] throughputWeight;

  private final FlatNetwork network;
  private final FlatResult result;

  Linearisation(Flows flows, FlatResult result, Scope scope) {
    this.network = flows.network();
    this.result = result;
    congestion = new Congestion(result);
    slope = new double[network.stations().count()];
    Arrays.setAll(slope, congestion::slope);
    timeWeight = scope.visits(flows, result);
    throughputWeight = new double[scope.includesClosed(network) ? timeWeight.length : 0];
    if (network.hasClosedChain()) {
      addClosedChains(scope);
    }
  }

  /** Returns by station what one more unit of load adds to a weighted sum of the stops' times. */
  double[] loadPrices(double[] weight) {
    StopTable stops = network.stops();
    double[] price = new double[slope.length];
    for (int stop = 0; stop < weight.length; stop++) {
      int station = stops.station()[stop];
      price[station] += weight[stop] * stops.serviceTime()[stop] * slope[station];
    }
    return price;
  }

  private void addClosedChains(Scope scope) {
    double[] byTime = chainTotals(loadPrices(timeWeight));
    double[] byThroughput = new double[byTime.length];
    double mean = scope.responseTime(result);
    double total = scope.throughput(result);
    for (int index = 0; index < network.classes().size(); index++) {
      if (scope.counts(network, index) && network.chainOf(index).closed()) {
        int chain = network.classes().get(index).chain();
        double own = result.classes().get(index).throughput();
        byThroughput[chain] = own;
        byTime[chain] += own / total * (result.classes().get(index).responseTime() - mean);
      }
    }
    subtractFlows(solve(byTime), timeWeight);
    if (throughputWeight.length > 0) {
      subtractFlows(solve(byThroughput), throughputWeight);
    }
  }

  /** Returns by closed chain the sum of its loads times their prices. */
  private double[] chainTotals(double[] price) {
    StopTable stops = network.stops();
    double[] total = new double[network.chains().size()];
    for (FlatClass owner : network.classes()) {
      boolean closed = network.chains().get(owner.chain()).closed();
      for (int stop = owner.firstStop(); stop < owner.endStop() && closed; stop++) {
        double load = result.stopThroughput()[stop] * stops.serviceTime()[stop];
        total[owner.chain()] += load * price[stops.station()[stop]];
      }
    }
    return total;
  }

  private void subtractFlows(double[] byChain, double[] weight) {
    for (FlatClass owner : network.classes()) {
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        weight[stop] -= byChain[owner.chain()] * result.stopThroughput()[stop];
      }
    }
  }

  private double[] multiply(double[] byChain) {
    double[] weight = new double[timeWeight.length];
    subtractFlows(byChain, weight);
    double[] product = chainTotals(loadPrices(weight));
    for (int index = 0; index < product.length; index++) {
      Chain chain = network.chains().get(index);
      product[index] = network.population(chain) * byChain[index] - product[index];
    }
    return product;
  }

  /** The matrix is symmetric, and a product with it is linear in the stops. */
  private double[] solve(double[] right) {
    return ConjugateGradients.solve(this::multiply, right, ACCURACY);
  }
}
