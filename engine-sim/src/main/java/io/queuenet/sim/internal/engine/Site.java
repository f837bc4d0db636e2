package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the replicas of one station share. They have consecutive slots. */
final class Site extends Balancer {
  final int index;
  final int firstSlot;
  final int replicas;
  final int capacity;
  final @Nullable Interruptions interruptions;

  /** By {@link Stage#visitor}, the level of priority, counted from 0. */
  final int[] rank;

  /** By visitor, how long its last visit took. */
  final double[] lastVisit;

  /** Those who wait for a place here and are on no server. */
  final Gauge atDoor = new Gauge();

  int present;
  double repairTime;
  double setupTime;

  /** By visitor and replica, if the policy asks for it. */
  private final double[] lastVisitByReplica;

  private final Tasks tasks;
  private final Stage[] stages;
  private final Station[] stations;

  Site(
      FlatNetwork network,
      int index,
      int firstSlot,
      Station[] stations,
      Stage[] stages,
      Tasks tasks,
      Dice dice) {
    super(network.stations().balancing(index), network.stations().replicas(index), dice);
    StationTable table = network.stations();
    this.index = index;
    this.firstSlot = firstSlot;
    this.stations = stations;
    this.stages = stages;
    this.tasks = tasks;
    replicas = table.replicas(index);
    capacity = (int) table.get(Attribute.CAPACITY)[index];
    interruptions =
        Interruptions.occurAt(table, index) ? new Interruptions(table, index, dice) : null;
    rank = ranks(network, index);
    lastVisit = new double[rank.length];
    boolean byTime = table.balancing(index) == Balancing.SHORTEST_RESPONSE_TIME;
    lastVisitByReplica = new double[byTime ? Math.multiplyExact(rank.length, replicas) : 0];
  }

  private static int[] ranks(FlatNetwork network, int station) {
    Discipline discipline = network.stations().discipline()[station];
    boolean ranked = discipline == Discipline.PRIORITY || discipline == Discipline.PRIORITY_PR;
    int[] priorities =
        Arrays.stream(network.stops().at(station))
            .map(stop -> network.stops().classIndex()[stop])
            .map(visitor -> ranked ? network.classes().get(visitor).priority() : 0)
            .toArray();
    int[] levels = Arrays.stream(priorities).distinct().sorted().toArray();
    return Arrays.stream(priorities).map(level -> Arrays.binarySearch(levels, level)).toArray();
  }

  int levels() {
    return Arrays.stream(rank).max().orElse(0) + 1;
  }

  boolean owns(int slot) {
    return slot >= firstSlot && slot < firstSlot + replicas;
  }

  void noteVisit(Stage stage, int slot, double time) {
    lastVisit[stage.visitor] = time;
    if (lastVisitByReplica.length > 0) {
      lastVisitByReplica[stage.visitor * replicas + slot - firstSlot] = time;
    }
  }

  @Override
  int present(int replica, int task) {
    int slot = firstSlot + replica;
    return stations[slot].present - (tasks.seat[task] == slot ? 1 : 0);
  }

  @Override
  double lastTime(int replica, int task) {
    return lastVisitByReplica[stages[tasks.step[task]].visitor * replicas + replica];
  }

  /** Moves what has been counted into a row of {@link Columns}. */
  void drain(Columns columns, double[] row) {
    for (int slot = firstSlot; slot < firstSlot + replicas; slot++) {
      stations[slot].drain(columns, index, row);
    }
    double doorTime = atDoor.drain();
    row[columns.of(Total.DOOR_TIME, index)] = doorTime;
    row[Columns.ALL_CUSTOMERS] += doorTime;
    row[columns.of(Total.REPAIR_TIME, index)] = repairTime;
    row[columns.of(Total.SETUP_TIME, index)] = setupTime;
    repairTime = 0;
    setupTime = 0;
  }
}
