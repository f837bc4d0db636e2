package io.queuenet.io.internal.jsim;

import static java.util.stream.Collectors.toCollection;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Regions.Limit;
import io.queuenet.io.internal.jsim.Scope.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reduces the limits of one region to pools of units, of which each job takes one. */
final class RegionLimits {
  /**
   * One resource of ours.
   *
   * @param owners the classes that need a unit
   * @param ofAll whether those are all that come
   */
  record Pool(String name, int units, boolean drops, Set<Integer> owners, boolean ofAll) {}

  private final Context context;
  private final Regions regions;
  private final Census census;
  private final int region;
  private final List<Visit> visits;
  private final boolean switches;

  RegionLimits(Context context, Regions regions, Census census, int region, boolean switches) {
    this.context = context;
    this.regions = regions;
    this.census = census;
    this.region = region;
    this.switches = switches;

    visits =
        IntStream.range(0, context.nodes.size())
            .filter(node -> regions.at(node) == region)
            .mapToObj(census::at)
            .flatMap(List::stream)
            .toList();
  }

  /** Returns them in the order in which a job takes its units. */
  List<Pool> pools() {
    List<Pool> pools = new ArrayList<>();
    List<Limit> limits = regions.limits(region);
    for (Limit limit : limits) {
      if (limits.stream().anyMatch(other -> !limit.subject().isEmpty() && covers(other, limit))) {
        continue;
      }
      List<Visit> counted =
          visits.stream()
              .filter(visit -> limit.classes().get(visit.classIndex()))
              .filter(visit -> limit.weights()[visit.classIndex()] > 0)
              .toList();
      if (!counted.isEmpty()) {
        Pool pool = pool(limit, counted);
        if (pools.stream().noneMatch(other -> implies(other, pool))) {
          pools.removeIf(other -> implies(pool, other));
          pools.add(pool);
        }
      }
    }
    warnOfOrder(pools.stream().filter(pool -> !pool.drops).toList());
    return pools;
  }

  /** Tells whether a limit for all leaves another, for some classes, nothing to do. */
  private static boolean covers(Limit wider, Limit limit) {
    return wider.subject().isEmpty()
        && wider.most() <= limit.most()
        && Arrays.equals(wider.weights(), limit.weights());
  }

  private static boolean implies(Pool tighter, Pool other) {
    return tighter.units <= other.units && tighter.owners.containsAll(other.owners);
  }

  private Pool pool(Limit limit, List<Visit> counted) {
    double weight = limit.weights()[counted.get(0).classIndex()];
    int units = (int) Math.min(Math.floor(limit.most() / weight), Integer.MAX_VALUE - 1);
    Set<Integer> owners = counted.stream().map(Visit::owner).collect(toCollection(TreeSet::new));
    boolean ofAll = counted.size() == visits.size();
    List<Visit> dropped =
        units >= census.crowd(counted)
            ? List.of()
            : counted.stream().filter(visit -> regions.drops(region, visit.classIndex())).toList();
    if (counted.stream().anyMatch(visit -> limit.weights()[visit.classIndex()] != weight)) {
      regions.refuse(region, "a limit on classes of unequal weights or sizes");
    } else if (units == 0) {
      regions.refuse(region, "a limit that admits nobody");
    } else if (!dropped.isEmpty() && dropped.size() < counted.size()) {
      regions.refuse(region, "one limit that drops some classes and lets others wait");
    } else if (switches && !limit.subject().isEmpty()) {
      regions.refuse(region, "a class switch under limits by class");
    } else if (visits.stream().filter(v -> owners.contains(v.owner())).count() > counted.size()) {
      regions.refuse(region, "a limit on only some of a customer's tasks");
    }
    dropped.stream()
        .flatMap(visit -> census.harmOfLoss(visit).stream())
        .forEach(harm -> regions.refuse(region, harm + ", so dropping here"));
    String name = regions.name(region) + (ofAll ? "" : " (" + limit.subject() + ")");
    return new Pool(name, units, !dropped.isEmpty(), owners, ofAll);
  }

  private void warnOfOrder(List<Pool> waiting) {
    for (Pool pool : waiting) {
      if (visits.stream()
              .filter(visit -> pool.owners.contains(visit.owner()))
              .mapToInt(visit -> context.priority(visit.classIndex()))
              .distinct()
              .count()
          > 1) {
        warn("those who wait for region %s enter first come, first served; JSIM goes by priority");
      }
      if (waiting.stream()
          .anyMatch(
              other ->
                  !other.equals(pool) && other.owners.stream().anyMatch(pool.owners::contains))) {
        warn(
            "those who wait for region %s pass its limits one after another, so they may enter in"
                + " another order than in JSIM");
      }
    }
  }

  private void warn(String template) {
    context.warnOfOther(WarningCode.INPUT_ADJUSTED, template, regions.name(region));
  }
}
