package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.model.Attribute;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.List;
import java.util.Set;

/**
 * What a sizing may change at one site: its size, and its places for waiting.
 *
 * @param scalable whether its size is chosen
 * @param sheds whether goals limit all that it loses, so that it need not carry its whole load
 * @param drops whether anyone is lost who finds it full
 */
record Choice(Site site, boolean scalable, Room room, boolean sheds, boolean drops) {
  private static final int MOST_SIZE = 100_000_000;

  /** What becomes of a capacity. */
  enum Room {
    /** It stays as it is, and limits the servers. */
    KEPT,
    /** There is no place to wait, however many servers there are. */
    NONE,
    /** No goal would notice those whom a smaller one loses, so it only rises with the servers. */
    UNGUARDED,
    CHOSEN
  }

  /**
   * Decides from the model and the goals.
   *
   * @param watching the goals whose customers come here
   */
  static Choice of(Site site, List<Goal> watching, Set<Parameter> keep) {
    boolean drops = site.drops();
    boolean impatient = site.hasPatience();
    boolean dropsWatched = watches(watching, Goal.Kind.BLOCKING);
    Room room;
    if (Double.isInfinite(site.capacity()) || keep.contains(site.parameter(Attribute.CAPACITY))) {
      room = Room.KEPT;
    } else if (drops && site.capacity() == site.servers()) {
      room = Room.NONE;
    } else {
      room = !drops || dropsWatched ? Room.CHOSEN : Room.UNGUARDED;
    }
    return new Choice(
        site,
        site.scaledBy().map(site::parameter).filter(size -> !keep.contains(size)).isPresent(),
        room,
        impatient
            ? watches(watching, Goal.Kind.ABANDONMENT) && (!drops || dropsWatched)
            : drops && dropsWatched,
        drops);
  }

  private static boolean watches(List<Goal> goals, Goal.Kind own) {
    return goals.stream()
        .map(Goal::kind)
        .anyMatch(kind -> kind == own || kind == Goal.Kind.LOSS || kind == Goal.Kind.THROUGHPUT);
  }

  /** Returns the units, or the servers of one replica, at some size. */
  int servers(int size) {
    return site.isReplicated() ? site.servers() : size;
  }

  int replicas(int size) {
    return site.isReplicated() ? size : site.replicas();
  }

  /** Returns the servers or units that each step in size brings. */
  int serversEach() {
    return site.isReplicated() ? site.servers() : 1;
  }

  int mostSize() {
    return (int)
        Math.min(
            Math.max(site.size(), MOST_SIZE / serversEach()),
            room == Room.KEPT && !site.isReplicated() ? site.capacity() : Double.POSITIVE_INFINITY);
  }

  /** Returns the most customers that one service takes. */
  int batch() {
    return site.isResource()
        ? 1
        : (int) site.network().stations().get(Attribute.SERVICE_BATCH)[site.index()];
  }

  double capacity(int size, int places) {
    return switch (room) {
      case KEPT -> site.capacity();
      case NONE -> servers(size);
      case UNGUARDED -> Math.max(site.capacity(), servers(size));
      case CHOSEN -> Math.max(batch(), (double) servers(size) + places);
    };
  }
}
