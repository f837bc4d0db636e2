package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.measure.Site;
import java.util.Arrays;

/** One site as a queue on its own, with the load and the figures that a solve found there. */
final class SiteQueue {
  /** A smaller figure says too little about how the site differs from the formula. */
  private static final double MEASURABLE = 1e-4;

  private static final double LARGEST_CORRECTION = 100;

  /** Noise hides whether a load nearer than this to its servers is below them. */
  private static final double FULLEST = 0.99;

  private final Choice choice;
  private final double crowd;
  private final double impatience;
  private final double load;
  private final double closedShare;
  private final Congestion correction;

  /**
   * Calibrates the formula.
   *
   * @param serviceTime per visit, in the time of one server
   * @param closedShare of the load
   */
  SiteQueue(Choice choice, Attempt known, double serviceTime, double closedShare) {
    Site site = choice.site();
    FlatNetwork network = site.network();
    FlatResult result = known.result();
    Congestion measured = Congestion.measured(site, result);
    this.choice = choice;
    this.closedShare = closedShare;
    crowd = Losses.largestCrowd(network);
    impatience =
        site.isResource()
            ? 0
            : serviceTime
                * choice.batch()
                * Arrays.stream(network.stops().at(site.index()))
                    .mapToDouble(stop -> 1 / network.stops().get(Attribute.PATIENCE)[stop])
                    .average()
                    .orElse(0);
    double carried =
        site.worksInProportion()
            ? site.busy(result)
            : result.means().throughput()[site.index()] * serviceTime;
    load = carried / Math.max(1e-6, 1 - measured.loss());
    int[] counts = known.counts();
    correction =
        measured.with(
            formula(
                counts[Choices.sizeSlot(site.index())],
                counts[Choices.placesSlot(site.index())],
                load),
            (real, expected) ->
                expected < MEASURABLE
                    ? 1
                    : Math.max(
                        1 / LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, real / expected)));
  }

  /** Returns the load if the closed classes ran at some multiple of the pace that was found. */
  private double load(double speed) {
    return load * (1 + closedShare * (speed - 1));
  }

  /** Returns the fewest servers or units worth trying. */
  double fewestServers(double speed) {
    return choice.sheds() ? 1 : Math.floor(load(speed) / FULLEST) + 1;
  }

  Congestion at(int size, int places, double speed) {
    return formula(size, places, load(speed)).with(correction, (figure, factor) -> figure * factor);
  }

  /** Balanced replicas lie between separate queues and one shared queue. */
  private Congestion formula(int size, int places, double offered) {
    if (Double.isInfinite(choice.site().mostWork())) {
      return Congestion.NONE;
    }
    int servers = choice.servers(size);
    int replicas = choice.replicas(size);
    double capacity =
        choice.drops()
            ? Math.max(servers, Math.floor(choice.capacity(size, places) / choice.batch()))
            : Double.POSITIVE_INFINITY;
    Congestion one = Congestion.of(servers, capacity, crowd, offered / replicas, impatience);
    Congestion apart =
        new Congestion(
            one.waiting() * replicas, one.blocking(), one.abandonment(), one.utilization());
    double pooling = replicas == 1 ? 0 : pooling();
    return pooling == 0
        ? apart
        : apart.with(
            Congestion.of(servers * replicas, capacity * replicas, crowd, offered, impatience),
            (separate, shared) -> Math.pow(separate, 1 - pooling) * Math.pow(shared, pooling));
  }

  private double pooling() {
    return switch (choice.site().network().stations().balancing(choice.site().index())) {
      case RANDOM -> 0;
      case ROUND_ROBIN -> 0.25;
      case TWO_CHOICES -> 0.3;
      case SHORTEST_QUEUE, SHORTEST_RESPONSE_TIME -> 0.8;
    };
  }
}
