package io.queuenet.qna.internal.twomoment;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import io.queuenet.qna.internal.Feedback;
import io.queuenet.qna.internal.StationNetwork;

/**
 * QNA's equations for the SCVs of all flows (Whitt 1983), solved without immediate feedback.
 *
 * <p>They are written for an SCV's <em>excess</em> over 1, so a Jackson network is solved by zeros:
 *
 * <pre>
 * depart  cd² = γ (1 + passed (ca² - 1) + added)     passed = 1 - ρ², added = ρ² (cs² - 1) / √m
 * split   a share q of a flow keeps q times its excess
 * merge   ca² - 1 = w Σ rate × excess / Σ rate       w = 1 / (1 + 4 (1 - ρ)² (streams - 1))
 * </pre>
 *
 * The unknown of a station is the sum of rate × excess over the flows into it.
 */
final class QnaEquations {
  /** Constant service smooths the departures less than the plain formula says. */
  private static final double LEAST_SERVICE_SCV = 0.2;

  private final Variant variant;
  private final StationNetwork merged;
  private final Feedback feedback;
  private final double[] concentration;
  private final double[] mergeWeight;
  private final SquaredRouting equations;
  private final double[] inflow;

  QnaEquations(Variant variant, StationNetwork merged, Execution execution) {
    this.variant = variant;
    this.merged = merged;
    this.feedback = Feedback.of(merged);
    int count = merged.count();
    double[] stays = new double[count];
    for (int station = 0; station < count; station++) {
      stays[station] = feedback.rate(station);
    }
    this.concentration = new double[count];
    this.mergeWeight = new double[count];
    if (variant.isRefined()) {
      sumSquaredShares(stays);
    }
    double[] outside = new double[count];
    double[] own = new double[count];
    double[] gain = new double[count];
    for (int station = 0; station < count; station++) {
      if (stays[station] > 0) {
        mergeWeight[station] = hybridWeight(station, concentration[station]);
        outside[station] = merged.externalRate()[station] * externalExcess(station);
        double scale = outflowScale(station);
        double multiplier = feedback.flowMultiplier(station);
        own[station] = scale * (multiplier - 1 + multiplier * added(station));
        gain[station] =
            scale / stays[station] * multiplier * passed(station) * mergeWeight[station];
      }
    }
    this.equations = new SquaredRouting(merged, gain, execution);
    this.inflow = equations.solve(outside, own, stays);
  }

  private void sumSquaredShares(double[] stays) {
    Transitions routing = merged.routing();
    int[] start = routing.start();
    int[] target = routing.target();
    double[] probability = routing.probability();
    double[] multiplier = merged.stations().flowMultiplier();
    for (int from = 0; from < stays.length; from++) {
      double outflow = merged.rate()[from] * multiplier[from];
      for (int move = start[from]; move < start[from + 1]; move++) {
        int to = target[move];
        // Where nobody goes this is 0 / 0, which is never read.
        double share = outflow * probability[move] / stays[to];
        concentration[to] += to == from ? 0 : share * share;
      }
      double outside = merged.externalRate()[from] / stays[from];
      concentration[from] += outside * outside;
    }
  }

  /** Many streams into a lightly loaded station look like Poisson input, whatever each is like. */
  double hybridWeight(int station, double squaredShares) {
    if (!variant.isRefined() || !(squaredShares < 1)) {
      return 1;
    }
    double slack = 1 - merged.load()[station];
    return squaredShares / (squaredShares + 4 * slack * slack * (1 - squaredShares));
  }

  /** Returns the derivative of {@link #hybridWeight} by the squared shares. */
  double hybridWeightByShares(int station, double squaredShares) {
    double slack = 1 - merged.load()[station];
    double spread = squaredShares + 4 * slack * slack * (1 - squaredShares);
    return variant.isRefined() ? 4 * slack * slack / (spread * spread) : 0;
  }

  /** Returns the derivative of {@link #hybridWeight} by the load. */
  double hybridWeightByLoad(int station, double squaredShares) {
    double slack = 1 - merged.load()[station];
    return hybridWeightByShares(station, squaredShares)
        * 2
        * squaredShares
        * (1 - squaredShares)
        / slack;
  }

  private double externalExcess(int station) {
    double weight = hybridWeight(station, merged.externalConcentration()[station]);
    return weight * (merged.externalScv()[station] - 1);
  }

  /** Returns what turns a squared probability and the departures' excess into rate × excess. */
  double outflowScale(int station) {
    double leaving = feedback.leaving()[station];
    double outflow = merged.rate()[station] * merged.stations().flowMultiplier()[station];
    return leaving > 0 ? outflow / leaving : 0;
  }

  /** Returns the share of the arrivals' excess that the departures keep. */
  double passed(int station) {
    if (variant == Variant.HEAVY_TRAFFIC && merged.queues(station)) {
      return 0;
    }
    double load = merged.load()[station];
    return 1 - load * load;
  }

  /** Returns the derivative of {@link #passed} by the load. */
  double passedByLoad(int station) {
    return variant == Variant.HEAVY_TRAFFIC ? 0 : -2 * merged.load()[station];
  }

  private double added(int station) {
    return (1 - passed(station)) * saturatedExcess(station);
  }

  /** Returns the departures' excess at saturation: none if Poisson input leaves as Poisson. */
  double saturatedExcess(int station) {
    if (!shapesDepartures(station)) {
      return 0;
    }
    double scv = Math.max(feedback.serviceScv(station), leastServiceScv());
    return (scv - 1) / Math.sqrt(merged.effectiveServers(station));
  }

  /** Returns the derivative of {@link #saturatedExcess} by the service SCV. */
  double saturatedExcessByScv(int station) {
    return shapesDepartures(station) && feedback.serviceScv(station) >= leastServiceScv()
        ? 1 / Math.sqrt(merged.effectiveServers(station))
        : 0;
  }

  private double leastServiceScv() {
    return variant.isRefined() ? LEAST_SERVICE_SCV : 0;
  }

  private boolean shapesDepartures(int station) {
    return merged.queues(station) && merged.stations().servesInOrder(station);
  }

  double arrivalScv(int station) {
    double stays = feedback.rate(station);
    return stays > 0 ? Math.max(0, 1 + mergeWeight[station] * (inflow[station] / stays)) : 1;
  }

  double departureScv(int station, double arrivalScv) {
    if (merged.rate()[station] == 0) {
      return 1;
    }
    double served = 1 + passed(station) * (arrivalScv - 1) + added(station);
    return feedback.flowMultiplier(station) * Math.max(0, served);
  }

  Feedback feedback() {
    return feedback;
  }

  SquaredRouting equations() {
    return equations;
  }

  /** Returns the sum of the squared shares of the streams into a station. */
  double concentration(int station) {
    return concentration[station];
  }

  double mergeWeight(int station) {
    return mergeWeight[station];
  }

  /** Returns the sum of rate × excess over the streams into a station. */
  double inflow(int station) {
    return inflow[station];
  }
}
