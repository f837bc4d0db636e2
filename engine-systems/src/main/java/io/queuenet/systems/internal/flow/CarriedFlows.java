package io.queuenet.systems.internal.flow;

import java.util.Arrays;

/**
 * The flows when each visit loses a given share of its customers, whatever befell them before.
 *
 * @param rate by stage, at which customers enter it
 * @param survival by stage, the share of those who finish it
 */
public record CarriedFlows(double[] rate, double[] survival, Moves moves) {
  /** Follows the flows, in time linear in the stages. */
  public static CarriedFlows of(Stages stages, double[] survivalByVisit) {
    int visits = stages.visits().size();
    double[] survival = Arrays.copyOf(survivalByVisit, stages.count());
    double[][] entries = new double[stages.count()][];
    for (int at = visits; at < stages.count(); at++) {
      entries[at] = stages.get(at).entries(survival);
      survival[at] = stages.get(at).survival(entries[at], survival);
    }
    double[] rate = new double[stages.count()];
    stages.enter(rate);
    for (int at = stages.count() - 1; at >= visits; at--) {
      int[] parts = stages.get(at).parts();
      for (int k = 0; k < parts.length; k++) {
        rate[parts[k]] += rate[at] * entries[at][k];
      }
    }
    Moves.Builder moves = new Moves.Builder(stages);
    for (int at = visits; at < stages.count(); at++) {
      stages.get(at).link(at, rate[at], entries[at], survival, moves);
    }
    return new CarriedFlows(rate, survival, moves.build(rate));
  }

  /** Returns the rate at which customers finish a stage. */
  public double finishing(int stage) {
    return rate[stage] * survival[stage];
  }
}
