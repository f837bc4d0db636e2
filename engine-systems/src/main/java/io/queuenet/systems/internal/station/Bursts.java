package io.queuenet.systems.internal.station;

import io.queuenet.internal.numeric.Bisection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves a queue's losses from its regular kinds to its bursty ones. One who comes in a burst finds
 * the rest of the burst ahead, and so is lost more often than one who comes at a random time. The
 * chain of a lone bursty stream shows by how much. The work that is lost stays the same.
 */
final class Bursts {
  private static final double PROBE_SCV = 2;
  private static final int HALVINGS = 60;
  private static final double WIDEST_LOG = 20;

  /** Below this share of abandonment, the wait is not shifted with it. */
  private static final double NOTICEABLE = 1e-3;

  private Bursts() {}

  /** Takes the fates that hold if every kind sees the same queue, and each kind's own SCV. */
  static List<Performance.Fate> shift(
      Site site, double[] rate, double[] scv, LossChain.Queue queue, List<Performance.Fate> alike) {
    double[] loss = alike.stream().mapToDouble(fate -> fate.blocked() + fate.abandoned()).toArray();
    if (Arrays.stream(loss).anyMatch(share -> share <= 0 || share >= 1)
        || Arrays.stream(scv).allMatch(one -> one == scv[0])) {
      return alike;
    }
    LossChain probe = LossChain.solve(queue, PROBE_SCV, 1);
    double slope =
        (logOdds(lossOf(queue, probe.seen())) - logOdds(lossOf(queue, probe.present())))
            / Math.log((1 + PROBE_SCV) / 2);
    if (!Double.isFinite(slope)) {
      return alike;
    }
    double[] odds = new double[rate.length];
    Arrays.setAll(odds, k -> logOdds(loss[k]) + slope * Math.log((1 + Math.max(0, scv[k])) / 2));
    double common =
        Bisection.last(
            -WIDEST_LOG,
            WIDEST_LOG,
            HALVINGS,
            trial -> {
              double excess = 0;
              for (int kind = 0; kind < rate.length; kind++) {
                double work = rate[kind] * site.occupation()[kind].mean();
                excess += work * (chance(odds[kind] + trial) - loss[kind]);
              }
              return excess <= 0;
            });
    List<Performance.Fate> fates = new ArrayList<>();
    for (int kind = 0; kind < rate.length; kind++) {
      Performance.Fate fate = alike.get(kind);
      double factor = chance(odds[kind] + common) / loss[kind];
      // Those who give up do so in proportion to their time in line.
      double inLine = factor * (1 - fate.blocked()) / (1 - factor * fate.blocked());
      double weight = fate.abandoned() / (fate.abandoned() + NOTICEABLE);
      fates.add(
          new Performance.Fate(
              factor * fate.blocked(),
              factor * fate.abandoned(),
              fate.meanWait() * (1 + weight * (inLine - 1)),
              fate.servedWait()));
    }
    return fates;
  }

  /** Returns the share that is lost of those who find each number present with these chances. */
  private static double lossOf(LossChain.Queue queue, double[] found) {
    double lost = 0;
    for (int count = queue.servers(); count < found.length; count++) {
      double givingUp = 1 - queue.servers() / queue.leaving(count + 1);
      lost += found[count] * (count == queue.capacity() ? 1 : givingUp);
    }
    return lost;
  }

  private static double logOdds(double chance) {
    return Math.log(chance) - Math.log1p(-chance);
  }

  private static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
