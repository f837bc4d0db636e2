package io.queuenet.systems.internal.station;

import io.queuenet.error.TooLargeException;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The analysis of one family of stations. */
public interface StationModel {
  /**
   * Solves a station, which has some work and, unless it loses customers, can keep up.
   *
   * @throws TooLargeException if its Markov chain would take too long
   */
  Performance solve(Site site, Arrivals arrivals);

  /** Solves a station by the model of its family, given that it has no {@link #obstacle}. */
  static Performance analyse(Site site, Arrivals arrivals) {
    if (site.isDelay() || site.mix(arrivals.rate()).work() == 0) {
      return Performance.idle(site);
    }
    try {
      if (looksAtQueues(site)) {
        return new BalancedQueues().solve(site, arrivals);
      }
      StationModel model = site.loses() ? new LossQueue() : new UnlimitedQueue();
      Performance replica = model.solve(site, arrivals.atReplica(site));
      return new Performance(
          replica.fates(),
          replica.outflow(),
          replica.exact() && site.balancing() == Balancing.RANDOM,
          replica.steps());
    } catch (TooLargeException tooLarge) {
      throw new TooLargeException(
          "at station '" + site.name() + "' " + tooLarge.getMessage(), List.of(site.name()));
    }
  }

  /** Tells whether the balancer picks a replica by the queues. */
  static boolean looksAtQueues(Site site) {
    return site.balancing() != Balancing.RANDOM && site.balancing() != Balancing.ROUND_ROBIN;
  }

  /** Names what no model takes at a station. */
  static Optional<String> obstacle(Site site) {
    if (site.isDelay()) {
      return Optional.empty();
    }
    if (site.balancing() == Balancing.SHORTEST_RESPONSE_TIME) {
      return Optional.of("the policy " + site.balancing());
    }
    if (looksAtQueues(site) && (site.loses() || site.levels() > 1)) {
      return Optional.of("the policy " + site.balancing() + " with losses or priorities");
    }
    if (site.loses() && site.levels() > 1 && site.discipline() == Discipline.PRIORITY_PR) {
      return Optional.of("preemption with losses");
    }
    long patient = Arrays.stream(site.impatience()).filter(rate -> rate == 0).count();
    return patient > 0 && patient < site.kinds()
        ? Optional.of("a patience that only some classes have")
        : Optional.empty();
  }
}
