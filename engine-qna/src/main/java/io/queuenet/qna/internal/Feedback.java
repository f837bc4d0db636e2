package io.queuenet.qna.internal;

import io.queuenet.internal.model.Transitions;

/**
 * The stations as they are once immediate returns count as part of one longer service, a
 * <em>stay</em>. The load is unchanged, and so is the wait per visit under exponential service.
 *
 * @param leaving by station, the chance that a move goes elsewhere or out
 * @param entering by station, the share of arrivals that come from elsewhere or from outside
 */
public record Feedback(StationNetwork merged, double[] leaving, double[] entering) {

  public static Feedback of(StationNetwork merged) {
    Transitions routing = merged.routing();
    int[] start = routing.start();
    int[] target = routing.target();
    double[] leaving = new double[merged.count()];
    double[] entering = new double[merged.count()];
    for (int station = 0; station < leaving.length; station++) {
      leaving[station] = 1;
      entering[station] = 1;
      for (int move = start[station]; move < start[station + 1]; move++) {
        if (target[move] == station && merged.rate()[station] > 0) {
          leaving[station] = sumWithout(routing, station, move);
          double created = merged.stations().flowMultiplier()[station] - 1;
          entering[station] = leaving[station] - created * routing.probability()[move];
        }
      }
    }
    return new Feedback(merged, leaving, entering);
  }

  /** Subtracting from 1 would lose the digits of a station that is rarely left. */
  private static double sumWithout(Transitions routing, int station, int skipped) {
    double sum = routing.exit()[station];
    for (int move = routing.start()[station]; move < routing.start()[station + 1]; move++) {
      sum += move == skipped ? 0 : routing.probability()[move];
    }
    return sum;
  }

  /** Returns the rate of stays. */
  public double rate(int station) {
    return merged.rate()[station] * entering[station];
  }

  /** Returns the SCV of the service of one stay, a geometric sum. */
  public double serviceScv(int station) {
    return 1 + entering[station] * (merged.serviceScv()[station] - 1);
  }

  /** Returns how many customers move on for each stay. */
  public double flowMultiplier(int station) {
    return merged.stations().flowMultiplier()[station] * leaving[station] / entering[station];
  }
}
