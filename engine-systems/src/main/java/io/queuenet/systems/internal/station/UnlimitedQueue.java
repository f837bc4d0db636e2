package io.queuenet.systems.internal.station;

import io.queuenet.internal.queue.Erlang;
import io.queuenet.internal.queue.WaitProbability;
import io.queuenet.internal.time.Wait;
import io.queuenet.model.Discipline;
import java.util.Arrays;

/**
 * A queue that loses nobody: in order of arrival, by priority, or shared.
 *
 * <p>Priorities divide the wait in order of arrival among the levels. Without preemption that is by
 * Cobham's formula (1954). With it, the levels down to each one form a queue of their own, whose
 * mean wait is that of one fast preemptive server, scaled by the ratio between the two in order of
 * arrival (Bondi and Buzen 1984). Both are exact for M/G/1, and for M/M/c with one service time.
 */
final class UnlimitedQueue implements StationModel {
  @Override
  public Performance solve(Site site, Arrivals arrivals) {
    Mix all = site.mix(arrivals.rate());
    int servers = site.servers();
    Performance.Outflow outflow = Performance.Outflow.unlimited(servers, all.work());
    double scv = arrivals.scv().applyAsDouble(outflow.memory(servers, all.mean()));
    double wait = arrivals.trust() * arrivals.losslessWait();
    if (arrivals.trust() < 1) {
      wait +=
          (1 - arrivals.trust())
              * (site.shares()
                  ? SingleQueue.meanSharedWait(servers, all, scv)
                  : SingleQueue.meanWait(servers, all, scv, all.scv()));
    }
    double chance =
        WaitProbability.of(servers, all.work() / servers, scv, site.shares() ? 1 : all.scv());
    Wait[] waits = new Wait[site.kinds()];
    if (site.shares()) {
      double slowdown = wait / all.mean();
      Arrays.setAll(waits, kind -> Sharing.timeLost(site.occupation()[kind], slowdown, chance));
    } else if (site.levels() == 1) {
      Arrays.fill(waits, SingleQueue.shaped(chance, wait, positiveScv(servers, all, all)));
    } else {
      new Levels(site, arrivals.rate(), arrivals.scvByKind(scv), wait, chance).fill(waits);
    }
    return new Performance(
        Arrays.stream(waits).map(Performance.Fate::served).toList(),
        outflow,
        servers == 1 || site.shares() || site.isMarkovian(arrivals.rate()));
  }

  /** Returns the SCV of the work that one who waits finds, which is right for M/G/1 and M/M/c. */
  private static double positiveScv(int servers, Mix ahead, Mix inService) {
    double load = ahead.work() / servers;
    return load + (1 - load) * (1 + (inService.residualScv() - 1) / Math.sqrt(servers));
  }

  /** The levels of one station, and the wait in order of arrival that they divide. */
  private static final class Levels {
    /** Streams that are each constant still meet by chance. */
    private static final double LEAST_FACTOR = 0.25;

    private final Site site;
    private final double[] rate;
    private final double[] scv;
    private final int servers;
    private final Mix all;
    private final double chance;

    /** The wait in order of arrival under Poisson arrivals, and the true one over that. */
    private final double poissonWait;

    private final double burstiness;

    Levels(Site site, double[] rate, double[] scv, double wait, double chance) {
      this.scv = scv;
      this.site = site;
      this.rate = rate;
      this.chance = chance;
      servers = site.servers();
      all = site.mix(rate);
      poissonWait = SingleQueue.meanWait(servers, all, 1, all.scv());
      burstiness = poissonWait > 0 ? wait / poissonWait : 1;
    }

    void fill(Wait[] waits) {
      boolean preemptive = site.discipline() == Discipline.PRIORITY_PR;
      // What the levels so far hold in line: work, or with preemption customers. A level's own
      // part is a difference, so one that is nearly empty takes the factor of those above.
      double heldAbove = 0;
      double fastAbove = 0;
      for (int level = 0; level < site.levels(); level++) {
        Mix higher = site.mix(rate, 0, level - 1);
        Mix own = site.mix(rate, level, level);
        Mix upTo = site.mix(rate, 0, level);
        double free = 1 - higher.work() / servers;
        double left = 1 - upTo.work() / servers;
        double unexplained = burstiness / ownBursts(site.levels() - 1, all);
        double factor =
            ownBursts(level, preemptive ? upTo : all)
                * Math.pow(unexplained, upTo.work() / all.work());
        double base;
        double weight;
        if (preemptive) {
          base = upTo.second() / (2.0 * servers * servers * free * left);
          factor *= poolingGain(upTo);
          weight = own.rate() * base + own.work() / servers * (1 / free - 1);
        } else {
          base = poissonWait * (1 - all.work() / servers) / (free * left);
          weight = own.work() * base;
        }
        double held = factor * (fastAbove + weight);
        double scale =
            weight > 1e-9 * fastAbove && weight > 0
                ? Math.max(factor / 2, (held - heldAbove) / weight)
                : factor;
        heldAbove += scale * weight;
        fastAbove += weight;
        for (int kind = 0; kind < waits.length; kind++) {
          if (site.level()[kind] == level) {
            waits[kind] =
                preemptive
                    ? interrupted(site.occupation()[kind], scale * base, scale, higher, upTo)
                    : overtaken(chance, scale * base, positiveScv(servers, upTo, all), higher);
          }
        }
      }
    }

    /** Returns the factor by which the arrivals down to a level change the variance of work. */
    private double ownBursts(int level, Mix inTheWay) {
      double excess = 0;
      for (int kind = 0; kind < rate.length; kind++) {
        double mean = site.occupation()[kind].mean();
        excess += site.level()[kind] <= level ? rate[kind] * mean * mean * (scv[kind] - 1) : 0;
      }
      return excess == 0 ? 1 : Math.max(LEAST_FACTOR, 1 + excess / inTheWay.second());
    }

    /** Returns the wait at these servers over that at one as fast as all, in order of arrival. */
    private double poolingGain(Mix mix) {
      double fast = mix.second() / (2.0 * servers * (servers - mix.work()));
      return servers > 1 && fast > 0 ? SingleQueue.meanWait(servers, mix, 1, mix.scv()) / fast : 1;
    }

    /** Returns the variance that higher levels add per unit of waiting: their busy periods. */
    private double spread(Mix higher) {
      double free = servers - higher.work();
      return higher.second() / (free * free);
    }

    private Wait overtaken(double waits, double mean, double workScv, Mix higher) {
      double found = SingleQueue.shaped(waits, mean, workScv).variance();
      return Wait.fit(Math.max(waits, Double.MIN_NORMAL), mean, found + mean * spread(higher));
    }

    private Wait interrupted(
        Occupation service, double before, double scale, Mix higher, Mix upTo) {
      double busy = upTo.work() > 0 ? Erlang.c(servers, upTo.work()) : 0;
      double stretch = scale * higher.work() / (servers - higher.work()) / servers;
      double during = service.mean() * stretch;
      double variance =
          overtaken(busy, before, positiveScv(servers, upTo, upTo), higher).variance()
              + during * spread(higher) * servers / Math.max(higher.work(), Double.MIN_NORMAL)
              + service.variance() * stretch * (2 + stretch);
      double preemptions = scale * higher.rate() * service.mean() / servers;
      double waits = 1 - (1 - busy) / (1 + preemptions);
      return Wait.fit(Math.max(waits, Double.MIN_NORMAL), before + during, variance);
    }
  }
}
