package io.queuenet.systems.internal.station;

import io.queuenet.internal.queue.Erlang;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A queue with a capacity or impatient customers. {@link LossChain} solves it with all kinds as
 * one, and {@link LineShares} divides its line among kinds that differ in priority or patience.
 */
final class LossQueue implements StationModel {
  @Override
  public Performance solve(Site site, Arrivals arrivals) {
    Mix all = site.mix(arrivals.rate());
    int servers = site.servers();
    double impatience = meanImpatience(site, arrivals) * all.mean();
    LossChain.Queue queue = new LossChain.Queue(servers, site.capacity(), all.work(), impatience);

    // The Markovian queue says over what span the arrivals and services count.
    LossChain markovian = LossChain.solve(queue, 1, 1);
    double depth = depth(markovian);
    double span = new Performance.Outflow(1, 0, depth).memory(servers, all.mean());
    double arrivalScv = arrivals.scv().applyAsDouble(span);
    double serviceScv =
        site.capacity() == servers && servers > 1 ? 1 : all.pooledScv(servers, depth * depth);
    if (site.shares() && site.capacity() > 1) {
      arrivalScv = 1 + (arrivalScv - 1) * 2 / (1 + all.scv());
      serviceScv = 1;
    }
    // A long line feels only the sum of the two SCVs, so one makes up for the other's floor.
    double lineOnly = 1 - 1 / depth;
    double chainServiceScv =
        Math.max(
            LossChain.LEAST_SERVICE_SCV,
            serviceScv - lineOnly * Math.max(0, LossChain.LEAST_ARRIVAL_SCV - arrivalScv));
    double chainArrivalScv =
        Math.max(
            LossChain.LEAST_ARRIVAL_SCV,
            arrivalScv - lineOnly * Math.max(0, LossChain.LEAST_SERVICE_SCV - serviceScv));
    LossChain chain =
        chainArrivalScv == 1 && chainServiceScv == 1
            ? markovian
            : LossChain.solve(queue, chainArrivalScv, chainServiceScv);

    double admitted = Math.max(Double.MIN_NORMAL, admitted(chain));
    Line line = Line.of(chain.joining(), servers, impatience, serviceScv);
    double wait = chain.waiting() / (all.rate() * admitted);
    double trust = arrivals.trust();
    double correction =
        trust > 0 && wait > 0
            ? 1 - trust + trust * arrivals.losslessWait() * trimming(markovian) / wait
            : 1;
    LineShares shares = new LineShares(site, arrivals.rate(), queue, chain, line);
    List<Performance.Fate> fates = shares.fates(admitted, wait, correction);
    fates = Bursts.shift(site, arrivals.rate(), arrivals.scvByKind(arrivalScv), queue, fates);
    return new Performance(
        withinPlaces(site, arrivals.rate(), withinServers(site, arrivals.rate(), fates)),
        new Performance.Outflow(elasticity(queue, chain), line.chance() / admitted, depth),
        isExact(site, arrivals.rate()),
        chain.steps());
  }

  /** Has more give up if a level's share of the line left more work than the servers can do. */
  private static List<Performance.Fate> withinServers(
      Site site, double[] rate, List<Performance.Fate> fates) {
    double[] served = new double[rate.length];
    Arrays.setAll(served, kind -> rate[kind] * fates.get(kind).survival());
    double excess = 1 - site.servers() / site.mix(served).work();
    if (excess <= 0 || site.impatience()[0] == 0) {
      return fates;
    }
    return fates.stream()
        .map(
            fate ->
                new Performance.Fate(
                    fate.blocked(),
                    fate.abandoned() + excess * fate.survival(),
                    fate.meanWait(),
                    fate.servedWait()))
        .toList();
  }

  /** Shortens the waits if the kinds' shares of the line add up to more than its places. */
  private static List<Performance.Fate> withinPlaces(
      Site site, double[] rate, List<Performance.Fate> fates) {
    double waiting =
        IntStream.range(0, rate.length)
            .mapToDouble(k -> rate[k] * (1 - fates.get(k).blocked()) * fates.get(k).meanWait())
            .sum();
    double factor = (site.capacity() - site.servers()) / waiting;
    return factor < 1 ? fates.stream().map(fate -> fate.shortened(factor)).toList() : fates;
  }

  private static double admitted(LossChain chain) {
    return chain.blocked() < 0.5
        ? 1 - chain.blocked()
        : Arrays.stream(chain.seen(), 0, chain.seen().length - 1).sum();
  }

  /** Returns how far the line ranges: its mean depth, or less if it hovers about a length. */
  private static double depth(LossChain chain) {
    double[] joining = chain.joining();
    double chance = Arrays.stream(joining).sum();
    if (!(chance > 1e-280)) {
      return 1;
    }
    double mean = 0;
    double second = 0;
    for (int ahead = 0; ahead < joining.length; ahead++) {
      mean += joining[ahead] / chance * ahead;
      second += joining[ahead] / chance * ahead * ahead;
    }
    // The mean of the geometric count that has this variance.
    return 0.5 + Math.sqrt(0.25 + Math.max(0, second - mean * mean));
  }

  /** Returns the rate of giving up, with each kind weighted by the work that it has in line. */
  private static double meanImpatience(Site site, Arrivals arrivals) {
    double lost = 0;
    double inLine = 0;
    for (int kind = 0; kind < site.kinds(); kind++) {
      if (site.impatience()[kind] > 0) {
        double work = arrivals.rate()[kind] * site.occupation()[kind].mean();
        double weight = work * Math.max(1e-9, 1 - arrivals.survival()[kind]);
        lost += weight;
        inLine += weight / site.impatience()[kind];
      }
    }
    return inLine > 0 ? lost / inLine : 0;
  }

  /** Returns the line over that of the unlimited queue which carries as much. */
  private static double trimming(LossChain markovian) {
    double busy = markovian.busy();
    double unlimited = busy < markovian.servers() ? Erlang.waiting(markovian.servers(), busy) : 0;
    return unlimited > 0 ? Math.min(1, markovian.waiting() / unlimited) : 0;
  }

  /**
   * In a birth-death queue, a figure's derivative by the log of the arrival rate is its covariance
   * with the number present. That divides a rise in arrivals between the served and the lost.
   */
  private static double elasticity(LossChain.Queue queue, LossChain chain) {
    double mean = chain.expect(count -> count);
    int servers = queue.servers();
    double served = chain.expect(count -> (count - mean) * (Math.min(count, servers) - servers));
    double lost =
        chain.expect(count -> (count - mean) * Math.max(0, count - servers)) * queue.impatience()
            + queue.work() * chain.blocked() * (chain.present().length - mean);
    double share = served > 0 ? served / (served + Math.max(0, lost)) : lost > 0 ? 0 : 1;
    return Math.min(1, share * queue.work() / chain.busy());
  }

  private static boolean isExact(Site site, double[] rate) {
    boolean alike = site.levels() == 1 && Arrays.stream(site.impatience()).distinct().count() == 1;
    return site.capacity() == site.servers() || site.shares() || (alike && site.isMarkovian(rate));
  }
}
