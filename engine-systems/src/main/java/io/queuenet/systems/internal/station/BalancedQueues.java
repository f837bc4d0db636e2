package io.queuenet.systems.internal.station;

import io.queuenet.internal.queue.WaitProbability;
import io.queuenet.model.Balancing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Replicas behind a balancer that looks at their queues.
 *
 * <p>The Markovian system is solved by {@link ShapeChain}, or for two choices among many by {@link
 * TwoChoices}. Its wait has two parts. That of one common line changes with the SCVs as GI/G/c
 * does. The rest is spent behind a busy server while another is free, and changes as the service
 * left does. Processor sharing hardly feels the services' SCV (Gupta and others 2007).
 */
final class BalancedQueues implements StationModel {
  /** Beyond this, two choices spread the queues further than the chain of shapes can follow. */
  private static final int MOST_SHAPED_CHOICES = 6;

  /**
   * The Markovian system.
   *
   * @param waiting the mean number in all lines
   * @param joining the chance of joining a line behind each number of others, for the wait's shape
   */
  record Markovian(double waiting, double[] joining) {}

  @Override
  public Performance solve(Site site, Arrivals arrivals) {
    Mix all = site.mix(arrivals.rate());
    int servers = site.servers();
    int replicas = site.replicas();
    boolean twoChoices = site.balancing() == Balancing.TWO_CHOICES;
    Markovian markovian =
        twoChoices && replicas > MOST_SHAPED_CHOICES
            ? manyChoices(replicas, servers, all.work())
            : new ShapeChain(replicas, servers, twoChoices).solve(all.work());

    int pool = replicas * servers;
    Performance.Outflow outflow = Performance.Outflow.unlimited(pool, all.work());
    double scv = arrivals.scv().applyAsDouble(outflow.memory(pool, all.mean()));
    double common = SingleQueue.meanWait(pool, all, 1, 1);
    double imbalance = Math.max(0, markovian.waiting() / all.rate() - common);
    Line line = Line.of(markovian.joining(), servers, 0, all.pooledScv(servers, 1));
    double chance = Math.min(1, Math.max(line.chance(), outflow.backlog()));

    // Bursts fill the servers more often, and only then does an arrival wait at all.
    double load = all.work() / pool;
    double bursts = WaitProbability.of(pool, load, scv, 1) / WaitProbability.of(pool, load, 1, 1);
    double filled = chance > 0 && bursts > 0 ? outflow.backlog() / chance : 0;
    imbalance *=
        (filled > 0 ? filled * bursts : 0) + (1 - filled) * (1 + (scv - 1) / (2 * replicas));

    List<Performance.Fate> fates = new ArrayList<>();
    if (site.shares()) {
      double slowdown = (SingleQueue.meanSharedWait(pool, all, scv) + imbalance) / all.mean();
      for (Occupation service : site.occupation()) {
        fates.add(Performance.Fate.served(Sharing.timeLost(service, slowdown, chance)));
      }
    } else {
      common = SingleQueue.meanWait(pool, all, scv, all.scv());
      double wait =
          common + imbalance * (1 + all.pooledScv(servers, line.depth() * line.depth())) / 2;
      double commonShare = wait > 0 ? common / wait : 0;
      double shape = commonShare + (1 - commonShare) * line.patientScv();
      Performance.Fate fate = Performance.Fate.served(SingleQueue.shaped(chance, wait, shape));
      fates.addAll(Collections.nCopies(site.kinds(), fate));
    }
    return new Performance(fates, outflow, false);
  }

  /** The mean field's error falls as 1 / replicas, and is known at the last size of the chain. */
  private static Markovian manyChoices(int replicas, int servers, double work) {
    Markovian field = new TwoChoices(replicas, servers).solve(work);
    double fewer = work / replicas * MOST_SHAPED_CHOICES;
    double ratio =
        new ShapeChain(MOST_SHAPED_CHOICES, servers, true).solve(fewer).waiting()
            / new TwoChoices(MOST_SHAPED_CHOICES, servers).solve(fewer).waiting();
    double correction = Math.pow(ratio, (double) MOST_SHAPED_CHOICES / replicas);
    return Double.isFinite(correction)
        ? new Markovian(correction * field.waiting(), field.joining())
        : field;
  }
}
