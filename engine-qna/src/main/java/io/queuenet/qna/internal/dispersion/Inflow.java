package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.model.Transitions;
import io.queuenet.qna.internal.dispersion.fitted.Evidence;

/**
 * What a station's direct predecessors are like, averaged over its arrivals. Curves of variance
 * cannot tell short, tall bursts from long, low ones; the stations that sent them partly can.
 *
 * @param immediateReturns the chance of coming straight back
 * @param load of the predecessors
 * @param serviceScv theirs, squashed, as far as it shows in what they send here
 * @param directness the share of their departures that comes here
 * @param batch the excess from the batches that their flow multipliers make
 */
record Inflow(
    double[] immediateReturns,
    double[] load,
    double[] serviceScv,
    double[] directness,
    double[] batch) {

  static Inflow of(Queues queues) {
    int count = queues.count();
    Inflow inflow =
        new Inflow(
            new double[count],
            new double[count],
            new double[count],
            new double[count],
            new double[count]);
    Transitions routing = queues.merged().routing();
    for (int from = 0; from < count; from++) {
      double multiplier = queues.merged().stations().flowMultiplier()[from];
      double scv = queues.inOrder(from) ? Evidence.squash(queues.serviceScv(from)) : 0;
      for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
        int to = routing.target()[move];
        double chance = routing.probability()[move];
        if (to == from) {
          inflow.immediateReturns[to] = multiplier * chance;
        } else if (queues.rate(to) > 0) {
          double share = multiplier * chance * queues.rate(from) / queues.rate(to);
          inflow.load[to] += share * queues.load(from);
          inflow.serviceScv[to] += share * chance * queues.load(from) * scv;
          inflow.directness[to] += share * chance;
          inflow.batch[to] += share * chance * Math.max(0, multiplier - 1);
        }
      }
    }
    return inflow;
  }
}
