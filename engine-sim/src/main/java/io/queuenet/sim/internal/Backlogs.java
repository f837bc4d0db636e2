package io.queuenet.sim.internal;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.traffic.OfferedWork;
import io.queuenet.model.WhenFull;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Sample;
import io.queuenet.sim.internal.statistics.Total;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The queues that may grow without end, how long each may be in a stable network, and why not. */
final class Backlogs {
  /** A queue is crowded with this many times what its load explains. */
  private static final double CROWDING = 5;

  private static final double FEWEST_CUSTOMERS = 2000;

  /** A system's overloads may show nowhere else, so many replications that agree need fewer. */
  private static final double FEWEST_IN_ALL = 8000;

  private static final double SATURATED = 0.99;
  private static final int LISTED = 10;

  /**
   * The customers at a station or at its door, or those waiting for a resource.
   *
   * @param explained the most customers that are no sign of instability
   */
  record Queue(Total total, int index, double explained) {}

  private final Blueprint blueprint;
  private final FlatNetwork network;
  private final StationTable stations;
  private final List<Queue> queues = new ArrayList<>();

  Backlogs(Blueprint blueprint, Prospects prospects) {
    this.blueprint = blueprint;
    network = blueprint.network();
    stations = network.stations();
    double[] load = new double[stations.count()];
    double[] rate = new double[stations.count()];
    double[] patience = new double[stations.count()];
    BitSet lines = new BitSet();
    BitSet doors = new BitSet();
    BitSet pools = new BitSet();
    for (int index = 0; index < blueprint.steps().size(); index++) {
      Step step = blueprint.steps().get(index);
      boolean visit = step.kind() == Step.Kind.VISIT && step.rate() > 0;
      int station = step.subject();
      if (visit && !network.chainOf(step.classIndex()).closed()) {
        load[station] += step.rate() * OfferedWork.occupation(stations, station, step.mean());
        rate[station] += step.rate();
      }
      if (visit && prospects.isImpatient(step)) {
        double own = network.stops().get(Attribute.PATIENCE)[step.stop()];
        patience[station] = Math.max(patience[station], own);
      }
      if (!prospects.isUnlimited(index)) {
        continue;
      }
      Arrays.stream(blueprint.nesting().regions(step)).forEach(pools::set);
      if (blueprint.nesting().hold(step) >= 0) {
        pools.set(blueprint.nesting().hold(step));
      } else if (visit && prospects.hasCapacity(step)) {
        boolean blocks = network.stops().whenFull(step.stop()) == WhenFull.BLOCK;
        doors.set(station, doors.get(station) || blocks);
      } else if (visit && !prospects.isImpatient(step)) {
        lines.set(station);
      }
    }
    double variability = variability();
    lines.stream()
        .forEach(
            at ->
                add(
                    Total.CUSTOMER_TIME,
                    at,
                    usual(at, load[at], variability) + rate[at] * patience[at]));
    doors.stream().forEach(at -> add(Total.DOOR_TIME, at, usual(at, load[at], variability)));
    pools.stream().forEach(at -> add(Total.QUEUED_TIME, at, variability));
  }

  private void add(Total total, int index, double usual) {
    queues.add(new Queue(total, index, CROWDING * usual));
  }

  /** The burstiest flow anywhere may reach any station. */
  private double variability() {
    double most = 1;
    for (Step step : blueprint.steps()) {
      most =
          Math.max(
              most,
              switch (step.kind()) {
                case VISIT -> Expectations.occupationScv(stations, step);
                case FORK -> step.next().size();
                default -> step.scv();
              });
    }
    most = Arrays.stream(stations.get(Attribute.SERVICE_BATCH)).reduce(most, Math::max);
    return Arrays.stream(stations.flowMultiplier()).reduce(most, Math::max);
  }

  private double usual(int station, double load, double variability) {
    double most = Stability.mostWork(stations, station);
    double queue = load < most ? variability * load / (most - load) : 0;
    double capacity = stations.get(Attribute.CAPACITY)[station];
    double places = Double.isFinite(capacity) ? capacity : stations.speedup()[station].length;
    return Math.min(load, most)
        + stations.replicas(station)
            * (places + Math.max(queue, blueprint.plain() ? 0 : variability));
  }

  List<Queue> queues() {
    return queues;
  }

  /** Returns the fewest customers in crowded queues that show a network to be unstable. */
  double many(int replications) {
    // Open queues also grow for a while as a limited crowd gathers at their station.
    double limited =
        Arrays.stream(network.resources().get(Attribute.RESOURCE_CAPACITY))
            .filter(Double::isFinite)
            .sum();
    return (blueprint.plain() ? FEWEST_CUSTOMERS : FEWEST_IN_ALL / replications)
        + CROWDING * limited
        + 100 * network.chains().stream().mapToDouble(network::population).sum();
  }

  /** Explains growing queues by what was measured late in the run. */
  UnstableException refusal(List<Queue> growing, Sample late) {
    List<String> names =
        growing.stream()
            .filter(queue -> queue.total() != Total.QUEUED_TIME)
            .map(queue -> network.stationNames().get(queue.index()))
            .distinct()
            .toList();
    if (blueprint.plain()) {
      return new UnstableException(
          "no station is overloaded, yet the simulated queues at "
              + Text.names(names)
              + " keep growing: stations that customers return to can starve each other",
          names);
    }
    List<String> lines =
        growing.stream().limit(LISTED).map(queue -> describe(queue, late)).distinct().toList();
    return new UnstableException(String.join("\n", lines), names);
  }

  private String describe(Queue queue, Sample late) {
    int index = queue.index();
    if (queue.total() == Total.QUEUED_TIME) {
      double asked = rate(late, Total.REQUESTS, index) / rate(late, Total.GRANTS, index);
      double load = rate(late, Total.HELD_TIME, index) * (Double.isFinite(asked) ? asked : 1);
      return Overloads.describe(network, index, "its simulated load is ", load)
          + suspects(late, queue);
    }
    double work = rate(late, Total.WORK, index);
    if (queue.total() == Total.DOOR_TIME) {
      // Those at the door bring work too. Linear growth holds 3/4 of them in the second half.
      double time = late.total(Columns.TIME) / late.size();
      double kept = rate(late, Total.DOOR_TIME, index) / (1.5 * time);
      work *= 1 + kept / rate(late, Total.DEPARTURES, index);
    }
    if (Double.isFinite(work) && work >= Stability.mostWork(stations, index)) {
      return Stability.describe(stations, index, work);
    }
    double blocked = rate(late, Total.BLOCKED_TIME, index) / rate(late, Total.BUSY_TIME, index);
    return "station '"
        + network.stationNames().get(index)
        + "' is overloaded: its simulated queue keeps growing, because "
        + (blocked > 0.001
            ? "its servers are blocked for "
                + Text.number(100 * blocked, 2)
                + "% of their busy time"
            : "it cannot use its servers fully for those who wait")
        + suspects(late, queue);
  }

  /** Names the other stations and resources that were always busy. */
  private String suspects(Sample late, Queue queue) {
    boolean pool = queue.total() == Total.QUEUED_TIME;
    List<String> names = new ArrayList<>();
    IntStream.range(0, stations.count())
        .filter(at -> pool || at != queue.index())
        .filter(at -> rate(late, Total.WORK, at) > SATURATED * Stability.mostWork(stations, at))
        .forEach(at -> names.add(network.stationNames().get(at)));
    IntStream.range(0, network.resources().count())
        .filter(at -> !pool || at != queue.index())
        .filter(at -> rate(late, Total.HELD_TIME, at) > SATURATED * network.resources().units(at))
        .forEach(at -> names.add(network.resourceNames().get(at)));
    return names.isEmpty() ? "" : "; the cause may lie at " + Text.names(names) + ", always busy";
  }

  private double rate(Sample sample, Total total, int index) {
    return sample.ratio(blueprint.columns().of(total, index), Columns.TIME);
  }
}
