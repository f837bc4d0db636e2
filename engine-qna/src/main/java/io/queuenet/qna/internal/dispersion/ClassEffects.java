package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.numeric.Vectors;
import io.queuenet.qna.internal.StationNetwork;
import io.queuenet.qna.internal.StopMoves;
import io.queuenet.qna.internal.dispersion.linear.NoisySystem;
import java.util.Optional;

/**
 * What merging the classes gets wrong in the long run, by station.
 *
 * <p>Merged customers forget their class. A class's bursts then spread to stations it never visits,
 * count the same however long its service is, and meet loops that no class has. One long-run solve
 * on the stops, where classes stay apart, gives the true values.
 *
 * @param missingExcess to add to the long-run excess of the fresh arrivals
 * @param serviceExcess to add to the service SCV, as classes of unequal service come in runs if
 *     they are bursty and take turns if they are regular
 * @param returnScale the true odds of returning over the merged network's
 */
record ClassEffects(double[] missingExcess, double[] serviceExcess, double[] returnScale) {

  /** Tells whether merging loses anything that a solve on the stops can restore. */
  static boolean matter(FlatNetwork network) {
    for (Chain chain : network.chains()) {
      if (chain.classes().length > 1) {
        // Returns as another class would go uncounted, while merging counts them.
        return false;
      }
    }
    return network.classes().size() > 1 || network.classes().get(0).path() == FlatClass.Path.ROUTE;
  }

  static Optional<ClassEffects> of(StationNetwork merged, Curves.LongRun longRun) {
    if (!matter(merged.flows().network())) {
      return Optional.empty();
    }
    int count = merged.count();
    ClassEffects effects =
        new ClassEffects(new double[count], new double[count], new double[count]);
    ByStop stops = ByStop.of(merged);
    for (int station = 0; station < count; station++) {
      if (merged.queues(station)) {
        effects.compare(merged, longRun, stops, station);
      }
    }
    return Optional.of(effects);
  }

  private void compare(StationNetwork merged, Curves.LongRun longRun, ByStop apart, int station) {
    StopTable stops = merged.flows().network().stops();
    double square = 0;
    double excess = 0;
    double odds = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      double length = stops.serviceTime()[stop] / merged.serviceTime()[station];
      if (merged.flows().rate()[stop] > 0) {
        double work = merged.flows().rate()[stop] / merged.rate()[station] * length;
        square += work * length;
        excess += work * length * apart.excess()[stop];
        odds += work * apart.laterVisits()[stop];
      }
    }
    double returns = longRun.returns()[station];
    returnScale[station] = returns > 0 ? odds * (1 - returns) / returns : 1;
    missingExcess[station] = excess / square / (1 + odds) - longRun.excess()[station];
    serviceExcess[station] = excess - excess / square;
  }

  /**
   * The long run of each stop.
   *
   * @param excess of all its arrivals
   * @param laterVisits the mean number that a customer there has yet to make to it
   */
  private record ByStop(double[] excess, double[] laterVisits) {
    static ByStop of(StationNetwork merged) {
      FlatNetwork network = merged.flows().network();
      StopTable stops = network.stops();
      StopMoves moves = merged.moves();
      double[] rate = merged.flows().rate();
      double[] multiplier = new double[rate.length];
      double[] noise = new double[rate.length];
      for (int stop = 0; stop < rate.length; stop++) {
        multiplier[stop] = network.stations().flowMultiplier()[stops.station()[stop]];
        if (rate[stop] > 0) {
          double outside = moves.externalRate()[stop] / rate[stop];
          noise[stop] = outside > 0 ? outside * (moves.externalScv()[stop] - 1) : 0;
          noise[stop] += Propagation.multiplierNoise(multiplier[stop]);
        }
      }
      NoisySystem system = Propagation.system(moves.routing(), rate, multiplier);
      double[] response = system.respond(Vectors.ones(rate.length));
      double[] variance = system.variances(noise);
      ByStop apart = new ByStop(new double[rate.length], new double[rate.length]);
      for (int stop = 0; stop < rate.length; stop++) {
        boolean fixed =
            network.classes().get(stops.classIndex()[stop]).path() == FlatClass.Path.ROUTE;
        double own =
            Propagation.multiplierNoise(multiplier[stop]) * response[stop] * response[stop];
        apart.excess[stop] = variance[stop] - own;
        apart.laterVisits[stop] = fixed ? (stops.visits()[stop] - 1) / 2 : response[stop] - 1;
      }
      return apart;
    }
  }
}
