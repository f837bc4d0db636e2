package io.queuenet.systems.internal.station;

import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.time.Wait;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Divides the line of a queue with losses among its kinds.
 *
 * <p>While all servers are busy, the levels down to each one form a birth-death line of their own,
 * which gives each level its share of the work in line. Without losses that is Cobham's formula.
 * Within a level, all would wait the same gamma time if they were patient, and each kind's own
 * patience cuts that short.
 */
record LineShares(Site site, double[] rate, LossChain.Queue queue, LossChain chain, Line line) {
  private static final int HALVINGS = 60;
  private static final double WIDEST_LOG = 60;

  /**
   * Returns each kind's fate.
   *
   * @param admitted the share of arrivals that find a place
   * @param wait their mean wait, with all kinds as one
   * @param correction multiplies the waits, and leaves the losses
   */
  List<Performance.Fate> fates(double admitted, double wait, double correction) {
    Performance.Fate[] fates = new Performance.Fate[site.kinds()];
    double chance = Math.min(1, line.chance() / admitted);
    Mix all = site.mix(rate);
    if (chance == 0 || wait == 0) {
      Arrays.fill(fates, new Performance.Fate(chain.blocked(), 0, 0, Wait.Fitted.NONE));
    } else if (site.shares()) {
      for (int kind = 0; kind < fates.length; kind++) {
        Wait lost =
            Sharing.timeLost(site.occupation()[kind], correction * wait / all.mean(), chance);
        fates[kind] = new Performance.Fate(chain.blocked(), 0, lost.mean(), lost);
      }
    } else if (site.levels() == 1 && Arrays.stream(site.impatience()).distinct().count() == 1) {
      double abandoning = site.impatience()[0] * wait;
      double servedChance =
          Math.min(1, chance * line.servedShare() / (1 - chance + chance * line.servedShare()));
      double positive = correction * wait / chance * line.servedWait() / line.anyWait();
      Wait served = SingleQueue.shaped(servedChance, servedChance * positive, line.servedScv());
      Arrays.fill(
          fates,
          new Performance.Fate(chain.blocked(), admitted * abandoning, correction * wait, served));
    } else {
      divide(fates, admitted, wait * all.work(), chance, correction);
    }
    return List.of(fates);
  }

  private void divide(
      Performance.Fate[] fates, double admitted, double work, double chance, double correction) {
    double finding = line.chance() / (line.chance() + chain.blocked());
    double whole = length(queue.work());
    double above = 0;
    for (int level = 0; level < site.levels(); level++) {
      double higher = site.mix(rate, 0, level - 1).work();
      double upTo = site.mix(rate, 0, level).work();
      // A level that nobody has still needs a wait: that of a trickle.
      double own = Math.max(upTo - higher, 1e-7 * queue.work());
      double joins = upTo < queue.work() ? finding : 1;
      double share = length((higher + own) * joins) / whole;
      double meanWait = work * Math.max(0, share - above) / own;
      double overtaking = length(higher * finding);
      double scv = level == 0 && upTo < queue.work() ? 1 : line.patientScv();
      scv +=
          2
              * overtaking
              / (1
                  + meanWait / chance * queue.servers() / site.mix(rate).mean() / (1 + overtaking));
      double patient = patientWait(level, meanWait / chance, scv);
      for (int kind = 0; kind < fates.length; kind++) {
        if (site.level()[kind] == level) {
          double impatience = site.impatience()[kind];
          double anyWait = chance * cutShort(patient, scv, impatience);
          double abandoning = Math.min(chance, impatience * anyWait);
          double servedChance = abandoning < 1 ? (chance - abandoning) / (1 - abandoning) : 1;
          double positive = correction * patient / (1 + impatience * patient * scv);
          fates[kind] =
              new Performance.Fate(
                  chain.blocked(),
                  admitted * abandoning,
                  correction * anyWait,
                  SingleQueue.shaped(servedChance, servedChance * positive, scv));
        }
      }
      above = upTo > higher ? share : above;
    }
  }

  /** Returns the mean length of a line that is fed this much work while all servers are busy. */
  private double length(double work) {
    double[] logs = new double[chain.present().length - queue.servers()];
    for (int count = 1; count < logs.length; count++) {
      logs[count] = logs[count - 1] + Math.log(work / queue.leaving(queue.servers() + count));
    }
    double[] chances = Rates.chances(logs);
    return IntStream.range(0, logs.length).mapToDouble(count -> count * chances[count]).sum();
  }

  /** Returns the mean patient wait at which a level's kinds spend this mean time in line. */
  private double patientWait(int level, double inLine, double scv) {
    if (queue.impatience() == 0 || inLine == 0) {
      return inLine;
    }
    double log =
        Bisection.last(
            0,
            WIDEST_LOG,
            HALVINGS,
            trial -> {
              double excess = 0;
              for (int kind = 0; kind < rate.length; kind++) {
                if (site.level()[kind] == level) {
                  double work = Math.max(1e-100, rate[kind] * site.occupation()[kind].mean());
                  double time = cutShort(inLine * Math.exp(trial), scv, site.impatience()[kind]);
                  excess += work * (time - inLine);
                }
              }
              return excess <= 0;
            });
    return inLine * Math.exp(log);
  }

  /** Returns the mean of the shorter of a gamma time and an exponential patience. */
  private static double cutShort(double mean, double scv, double impatience) {
    return impatience == 0
        ? mean
        : -Math.expm1(-Math.log1p(impatience * mean * scv) / scv) / impatience;
  }
}
