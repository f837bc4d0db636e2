package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.open.Stability;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Offered;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * All that is chosen in a system. Counts are arrays by slot: each site has one for its size, and
 * then one for its places to wait.
 */
final class Choices {
  /** Places are free, so a limit keeps them from standing in for servers without end. */
  private static final int MOST_PLACES = 1000;

  final FlatNetwork network;
  final Offered offered;
  final List<Choice> list;

  /** By site, the work that is sure to arrive, in servers or units. */
  private final double[] certainLoad;

  Choices(Flows flows, Brief brief, Set<Parameter> keep) {
    network = flows.network();
    offered = new Offered(flows);
    List<Goal> goals = brief.goals();
    double[][] visits =
        goals.stream()
            .map(
                goal ->
                    offered.visits(
                        within(goal.scope(), Columns.filled(network.chains().size(), 1))))
            .toArray(double[][]::new);
    list =
        Site.all(network)
            .map(
                site ->
                    Choice.of(
                        site,
                        IntStream.range(0, goals.size())
                            .filter(k -> visits[k][site.index()] > 0)
                            .mapToObj(goals::get)
                            .filter(goal -> goal.concerns(site))
                            .toList(),
                        keep))
            .toList();
    certainLoad =
        Loads.areCertain(network)
            ? inServers(offered.work(offered.openPace()))
            : new double[list.size()];
  }

  static int sizeSlot(int site) {
    return 2 * site;
  }

  static int placesSlot(int site) {
    return 2 * site + 1;
  }

  static boolean isSize(int slot) {
    return slot % 2 == 0;
  }

  static int siteOf(int slot) {
    return slot / 2;
  }

  /** Returns the pace of a scope's chains alone. */
  double[] within(Scope scope, double[] pace) {
    return IntStream.range(0, pace.length)
        .mapToDouble(
            chain ->
                scope.isAll() || chain == network.classes().get(scope.classIndex()).chain()
                    ? pace[chain]
                    : 0)
        .toArray();
  }

  /** Converts work by site to the servers that it would fill, with full batches and top speed. */
  double[] inServers(double[] work) {
    return list.stream()
        .map(Choice::site)
        .mapToDouble(
            site ->
                work[site.index()] * ((double) site.servers() * site.replicas() / site.mostWork()))
        .toArray();
  }

  IntStream slots() {
    return IntStream.range(0, 2 * list.size())
        .filter(slot -> isSize(slot) ? at(slot).scalable() : at(slot).room() == Choice.Room.CHOSEN);
  }

  Choice at(int slot) {
    return list.get(siteOf(slot));
  }

  double price(int slot) {
    return isSize(slot) ? at(slot).site().price() : 0;
  }

  /** Tells whether a slot is free and more of it loses nobody, so that it can be cut last. */
  boolean isLoose(int slot) {
    return isSize(slot) ? price(slot) == 0 : !at(slot).drops();
  }

  int most(int slot) {
    return isSize(slot)
        ? at(slot).mostSize()
        : (int)
            Math.max(MOST_PLACES, Math.min(Integer.MAX_VALUE / 2.0, at(slot).site().capacity()));
  }

  /** Returns the least that carries the load which is sure to arrive. */
  int least(int slot) {
    if (!isSize(slot)) {
      return 0;
    }

    return fitting(slot, Stability.serversNeeded(certainLoad[siteOf(slot)]));
  }

  /** Returns the least size that has so many servers or units, or else the largest. */
  int fitting(int slot, double servers) {
    return (int) Math.max(1, Math.min(most(slot), Math.ceil(servers / at(slot).serversEach())));
  }

  int[] given() {
    int[] counts = new int[2 * list.size()];
    for (Choice choice : list) {
      Site site = choice.site();
      counts[sizeSlot(site.index())] = site.size();
      counts[placesSlot(site.index())] =
          choice.room() == Choice.Room.CHOSEN ? (int) (site.capacity() - site.servers()) : 0;
    }
    return counts;
  }

  /** Returns counts at which hardly anyone waits or is lost; the more so, the bolder. */
  int[] ample(double boldness) {
    double[] load = inServers(offered.work(offered.paceWithoutWaiting()));
    int[] counts = given();
    for (int slot : slots().toArray()) {
      Site site = at(slot).site();
      double own = load[site.index()];
      // Replicas share no line, and a resource is also held while its holders wait.
      double servers =
          (site.isResource() ? 16 : site.isReplicated() ? 4 : 1) * own
              + 8 * Math.sqrt(own)
              + (site.isResource() ? 64 : 4);
      counts[slot] =
          isSize(slot) ? Math.max(counts[slot], fitting(slot, boldness * servers)) : most(slot);
    }
    return counts;
  }

  double cost(int[] counts) {
    return list.stream()
        .map(Choice::site)
        .filter(site -> Double.isFinite(site.mostWork()))
        .mapToDouble(site -> site.price() * counts[sizeSlot(site.index())])
        .sum();
  }

  /** Returns the sum of the counts that cost nothing. */
  long extent(int[] counts) {
    return slots().filter(slot -> price(slot) == 0).mapToLong(slot -> counts[slot]).sum();
  }

  FlatNetwork with(int[] counts) {
    List<Change> changes = new ArrayList<>();
    for (Choice choice : list) {
      Site site = choice.site();
      int size = counts[sizeSlot(site.index())];
      double capacity = choice.capacity(size, counts[placesSlot(site.index())]);
      if (size != site.size()) {
        changes.add(site.parameter(site.scaledBy().orElseThrow()).to(network, size));
      }
      if (capacity != site.capacity()) {
        changes.add(site.parameter(Attribute.CAPACITY).to(network, capacity));
      }
    }
    return Edits.apply(network, changes);
  }
}
