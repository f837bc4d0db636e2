package io.queuenet.io.internal.jsim;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.ResourceDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.jsim.Buffers.Buffer;
import io.queuenet.io.internal.jsim.RegionLimits.Pool;
import io.queuenet.io.internal.jsim.Scope.Visit;
import io.queuenet.io.internal.xml.FreshNames;
import io.queuenet.model.Discipline;
import io.queuenet.model.WhenFull;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Declares our resources: the limits of regions, and the places of forks. */
final class Resources {
  private record Declared(Pool pool, ResourceDraft draft) {}

  private final Context context;
  private final NetworkDraft draft;
  private final Regions regions;
  private final FreshNames names = new FreshNames(List.of());
  private final List<List<Declared>> byRegion = new ArrayList<>();
  private final List<Set<Integer>> members = new ArrayList<>();
  private final Map<Integer, String> byFork = new HashMap<>();

  Resources(Context context, NetworkDraft draft, Regions regions, List<List<Pool>> pools) {
    this.context = context;
    this.draft = draft;
    this.regions = regions;
    for (List<Pool> ofRegion : pools) {
      byRegion.add(ofRegion.stream().map(this::declare).toList());
      members.add(new LinkedHashSet<>());
    }
  }

  private Declared declare(Pool pool) {
    String name = names.take(pool.name());
    return new Declared(pool, declare(name, pool.units(), pool.drops() ? pool.units() : -1));
  }

  private ResourceDraft declare(String name, double units, double capacity) {
    ResourceDraft added = draft.addResource(name);
    added.set(Attribute.UNITS, units);
    if (capacity >= 0) {
      added.set(Attribute.RESOURCE_CAPACITY, capacity);
    }
    return added;
  }

  ResourceDraft add(String name, int units) {
    return declare(names.take(name), units, -1);
  }

  /** A fork's queue counts only those who wait for a place. */
  void addFork(int index, Node fork, List<Visit> visits, Optional<Buffer> buffer) {
    double places = Forks.places(context, fork);
    if (Double.isInfinite(places) || visits.isEmpty()) {
      return;
    }
    boolean drops = buffer.isPresent() && !buffer.get().all(WhenFull.WAIT);
    if (drops && !buffer.get().all(WhenFull.DROP)) {
      context.fault(fork.element(), "a fork's finite queue must drop all classes or none");
    }
    if (new Disciplines(context, fork, visits).ofLine() != Discipline.FCFS) {
      context.fault(fork.element(), "a fork's queue must be first come, first served");
    }
    if (visits.stream()
        .anyMatch(v -> Double.isFinite(fork.line().patience().get(v.classIndex())))) {
      context.fault(fork.element(), "reneging at a fork is not supported");
    }
    String name = names.take(fork.name() + " places");
    declare(name, places, drops ? places + buffer.get().capacity() : -1);
    byFork.put(index, name);
  }

  Optional<String> ofFork(int node) {
    return Optional.ofNullable(byFork.get(node));
  }

  /** Notes the station or empty operation that stands for a node. */
  void place(int node, int symbol) {
    int region = regions.at(node);
    if (region >= 0) {
      members.get(region).add(symbol);
    }
  }

  /** Gives the regions their members, once all are placed. */
  void finish() {
    for (int region = 0; region < byRegion.size(); region++) {
      int[] symbols = members.get(region).stream().mapToInt(Integer::intValue).toArray();
      for (Declared declared : symbols.length == 0 ? List.<Declared>of() : byRegion.get(region)) {
        declared.draft.stations(symbols);
        if (!declared.pool.ofAll()) {
          declared.draft.classes(declared.pool.owners().stream().map(context::className).toList());
        }
      }
    }
  }
}
