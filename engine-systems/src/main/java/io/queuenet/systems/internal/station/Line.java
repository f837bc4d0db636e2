package io.queuenet.systems.internal.station;

import java.util.Arrays;

/**
 * The wait of those who join a line, as a sum of stages: one for each departure or abandonment
 * ahead. Times are in units of the mean service time.
 *
 * @param chance of joining the line
 * @param depth the mean number of stages
 * @param patientScv of the wait of one who would never give up
 * @param anyWait the mean time in line, served or not
 * @param servedShare of those who join it
 * @param servedWait the mean wait of those who are served
 */
record Line(
    double chance,
    double depth,
    double patientScv,
    double anyWait,
    double servedShare,
    double servedWait,
    double servedScv) {

  /**
   * Sums the stages.
   *
   * @param joining the chance of joining behind each number of others
   */
  static Line of(double[] joining, int servers, double impatience, double stageScv) {
    double chance = Arrays.stream(joining).sum();
    if (!(chance > 1e-280)) {
      return new Line(0, 1, 1, 0, 1, 0, 1);
    }
    Moments patient = new Moments();
    Moments served = new Moments();
    double depth = 0;
    double anyWait = 0;
    for (int ahead = 0; ahead < joining.length; ahead++) {
      double share = joining[ahead] / chance;
      double leaving = servers + (ahead + 1) * impatience;
      // The first stage is what is left of a service.
      double scv = ahead == 0 ? (1 + 2 * stageScv) / (2 + stageScv) : stageScv;
      patient.add(share, 1 / (leaving - impatience), scv);
      served.add(share * servers / leaving, 1 / leaving, scv);
      depth += share * (ahead + 1);
      anyWait += share * (ahead + 1) / leaving;
    }
    return new Line(
        chance, depth, patient.scv(), anyWait, served.weight, served.mean(), served.scv());
  }

  /** A mixture of the sums of ever more stages. */
  private static final class Moments {
    private double sum;
    private double variance;
    private double weight;
    private double first;
    private double second;

    void add(double share, double stage, double scv) {
      sum += stage;
      variance += stage * stage * scv;
      weight += share;
      first += share * sum;
      second += share * (variance + sum * sum);
    }

    double mean() {
      return first / weight;
    }

    double scv() {
      return Math.max(1e-6, second / first / mean() - 1);
    }
  }
}
