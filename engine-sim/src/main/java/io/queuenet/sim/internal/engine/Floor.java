package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.model.WhenFull;
import io.queuenet.sim.internal.statistics.Columns;

/** The stations of a system: who gets a place, who is blocked or dropped, and who gives up. */
final class Floor {
  final Site[] sites;

  /** By slot, one replica each. */
  final Station[] stations;

  final Site[] siteOfSlot;

  /** By slot, those who wait in it, and those who wait for a place in it. */
  private final Line[] lines;

  private final Line[] doors;

  private final Tasks tasks;
  private final Stage[] stages;
  private final Pools pools;
  private final Recorder recorder;
  private final Dice dice;
  private final Variate exponential;
  private final Deadlines deadlines;
  private final boolean blocks;
  private final boolean balances;

  /** The replicas take the calendar's first slots, and the deadlines the next. */
  Floor(SystemReplication run, Pools pools) {
    FlatNetwork network = run.blueprint.network();
    this.tasks = run.tasks;
    this.stages = run.stages;
    this.pools = pools;
    this.recorder = run.journeys;
    this.dice = run.dice;
    exponential = new Variate(dice, 1);
    blocks = network.uses(Feature.BLOCKING);
    balances = network.uses(Feature.REPLICA_BALANCING) || network.uses(Feature.ROW_BALANCING);
    int slots = (int) run.blueprint.replicas();
    deadlines = new Deadlines(tasks, run.calendar, slots);
    sites = new Site[network.stations().count()];
    stations = new Station[slots];
    siteOfSlot = new Site[slots];
    lines = new Line[slots];
    doors = new Line[slots];
    for (int index = 0, slot = 0; index < sites.length; index++) {
      Site site = new Site(network, index, slot, stations, stages, tasks, dice);
      sites[index] = site;
      int levels = site.levels();
      boolean ranked = levels > 1 || network.has(Attribute.PATIENCE, index);
      for (; site.owns(slot); slot++) {
        siteOfSlot[slot] = site;
        lines[slot] = ranked ? new RankedLine(tasks, deadlines, levels) : new Line(tasks);
        doors[slot] = new Line(tasks);
        stations[slot] = replica(network.stations(), index, run.calendar, slot);
      }
    }
    for (Stage stage : stages) {
      stage.rank = stage.visitor < 0 ? 0 : sites[stage.slot].rank[stage.visitor];
    }
  }

  private Station replica(StationTable table, int index, Calendar calendar, int slot) {
    int batch = (int) table.get(Attribute.SERVICE_BATCH)[index];
    int fewest = table.get(Attribute.FULL_BATCHES)[index] > 0 ? batch : 1;
    return batch > 1
        ? new Oven(tasks, lines[slot], calendar, slot, table.servers()[index], batch, fewest)
        : Station.of(table, index, lines[slot], calendar, slot);
  }

  /** Returns the customers at a station, other than one task. */
  int othersAt(int station, int task) {
    return sites[station].present - (sites[station].owns(tasks.seat[task]) ? 1 : 0);
  }

  /**
   * Brings a task to the station of its step, right after its work was drawn.
   *
   * @return false if it is dropped, and true if it is admitted or blocked
   */
  boolean arrive(int task, Stage stage, double now) {
    Site site = sites[stage.slot];
    drawExtras(task, stage, site);
    int slot = site.firstSlot + site.pick(task);
    int seat = tasks.seat[task];
    if (site.present >= site.capacity
        && stations[slot].present >= site.capacity
        && stage.whenFull != WhenFull.WAIT) {
      if (site.owns(seat)) {
        slot = seat;
      } else if (stage.whenFull == WhenFull.BLOCK && seat != Tasks.OUTSIDE) {
        block(task, slot, now);
        return true;
      } else {
        stage.dropped++;
        return false;
      }
    }
    refill(move(task, slot, now), now);
    return true;
  }

  private void drawExtras(int task, Stage stage, Site site) {
    double patience = stage.patience;
    if (patience < Double.POSITIVE_INFINITY) {
      dice.aside(Dice.Use.PATIENCE);
      patience *= exponential.draw();
    }
    tasks.patience[task] = patience;
    Interruptions interruptions = site.interruptions;
    if (interruptions != null) {
      tasks.repair[task] = interruptions.drawRepairs(tasks.work[task]);
      tasks.setup[task] = interruptions.drawSetup();
      tasks.work[task] += tasks.repair[task] + tasks.setup[task];
    }
  }

  private void block(int task, int slot, double now) {
    tasks.state[task] = Tasks.BLOCKED;
    tasks.awaited[task] = slot;
    doors[slot].join(task, now);
    if (tasks.seat[task] >= 0) {
      stations[tasks.seat[task]].reschedule(now);
    } else {
      siteOfSlot[slot].atDoor.add(1, now);
    }
  }

  /** Returns the slot where a place has come free, if any. */
  private int move(int task, int slot, double now) {
    int from = standUp(task, now);
    Stage stage = stages[tasks.step[task]];
    Site site = siteOfSlot[slot];
    pools.keepRegions(task, stage.regions, now);
    stage.enter(now);
    stage.admitted++;
    site.present++;
    tasks.state[task] = Tasks.PRESENT;
    tasks.seat[task] = slot;
    tasks.seatStep[task] = tasks.step[task];
    tasks.rank[task] = stage.rank;
    if (balances) {
      tasks.arrived[task] = now;
    }
    tasks.waited[task] = 0;
    stations[slot].admit(task, now);
    return from;
  }

  private int standUp(int task, double now) {
    int slot = tasks.seat[task];
    tasks.seat[task] = NONE;
    if (slot >= 0) {
      stages[tasks.seatStep[task]].leave(now);
      siteOfSlot[slot].present--;
      stations[slot].vacate(task, now);
    }
    return slot;
  }

  /** Gives a free place to the first who was blocked, whose own place is then free in turn. */
  private void refill(int freed, double now) {
    int slot = freed;
    while (blocks
        && slot >= 0
        && !doors[slot].isEmpty()
        && stations[slot].present < siteOfSlot[slot].capacity) {
      int task = doors[slot].callNext(now);
      if (tasks.seat[task] < 0) {
        siteOfSlot[slot].atDoor.add(-1, now);
      }
      slot = move(task, slot, now);
    }
  }

  /** Frees the server, if any, on which a task has finished. */
  void leave(int task, double now) {
    refill(standUp(task, now), now);
  }

  /** Returns the task whose service in a slot ends now. It keeps its seat. */
  int finish(int slot, double now) {
    int task = stations[slot].finish(now);
    Stage stage = stages[tasks.step[task]];
    Site site = siteOfSlot[slot];
    stage.passes++;
    countWait(task, stage);
    if (balances) {
      site.noteVisit(stage, slot, now - tasks.arrived[task]);
    }
    if (site.interruptions != null) {
      site.repairTime += tasks.repair[task];
      site.setupTime += tasks.setup[task];
    }
    return task;
  }

  /** Returns the task whose patience ends now, once it is out of its station. */
  int abandon(double now) {
    int task = deadlines.first();
    int slot = tasks.seat[task];
    Stage stage = stages[tasks.step[task]];
    ((RankedLine) lines[slot]).remove(task, now);
    stations[slot].withdraw(now);
    siteOfSlot[slot].present--;
    tasks.seat[task] = NONE;
    stage.leave(now);
    stage.abandoned++;
    countWait(task, stage);
    refill(slot, now);
    return task;
  }

  private void countWait(int task, Stage stage) {
    stage.countWait(tasks.waited[task]);
    recorder.waited(stage, tasks.waited[task]);
  }

  /** Makes now the origin of time. */
  void shift(double now) {
    for (Station station : stations) {
      station.shift(now);
    }
    for (Site site : sites) {
      site.atDoor.shift(now);
    }
    deadlines.shift(now);
  }

  void drain(Columns columns, double[] row) {
    for (Site site : sites) {
      site.drain(columns, row);
    }
  }
}
