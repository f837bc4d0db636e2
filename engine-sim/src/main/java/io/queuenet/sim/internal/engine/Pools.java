package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.Resources;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;

/** The resources of a system. A unit that comes free goes straight to the first who waits. */
final class Pools {
  static final int[] NO_REGIONS = {};

  /** What comes of asking for a unit. */
  enum Answer {
    GRANTED,
    QUEUED,
    REFUSED
  }

  /** A gauge of the units that are held. */
  private static final class Pool extends Gauge {
    final int units;
    final int capacity;
    final Line line;
    final Gauge queued = new Gauge();
    long requests;
    long refusals;
    long grants;

    Pool(Resources resources, int index, Tasks tasks) {
      units = resources.units(index);
      capacity = (int) resources.get(Attribute.RESOURCE_CAPACITY)[index];
      line = new Line(tasks);
    }
  }

  private final Pool[] pools;
  private final Tasks tasks;
  private final Frames frames;
  private final Line agenda;
  private final boolean hasRegions;

  Pools(SystemReplication run) {
    Resources resources = run.blueprint.network().resources();
    tasks = run.tasks;
    frames = run.frames;
    agenda = run.agenda;
    hasRegions = run.blueprint.network().uses(Feature.REGIONS);
    pools = new Pool[resources.count()];
    Arrays.setAll(pools, index -> new Pool(resources, index, tasks));
  }

  boolean isExhausted(int resource) {
    return pools[resource].count == pools[resource].units;
  }

  /** Asks for the unit that a task's innermost operation holds. */
  Answer hold(int task, int resource, double now) {
    return request(task, resource, Tasks.QUEUED, now);
  }

  /** Asks for a unit of each region in which a task has none yet, until one is not granted. */
  Answer enterRegions(int task, int[] regions, double now) {
    for (int region : regions) {
      if (!isIn(task, region)) {
        Answer answer = request(task, region, Tasks.QUEUED_AT_BORDER, now);
        if (answer != Answer.GRANTED) {
          return answer;
        }
      }
    }
    return Answer.GRANTED;
  }

  private boolean isIn(int task, int region) {
    int frame = tasks.region[task];
    while (frame != NONE && frames.resource[frame] != region) {
      frame = frames.below[frame];
    }
    return frame != NONE;
  }

  /** Frees a task's units of all regions but these. */
  void keepRegions(int task, int[] kept, double now) {
    if (hasRegions && tasks.region[task] != NONE) {
      leaveOtherRegions(task, kept, now);
    }
  }

  private void leaveOtherRegions(int task, int[] kept, double now) {
    int frame = tasks.region[task];
    tasks.region[task] = NONE;
    while (frame != NONE) {
      int region = frames.resource[frame];
      frame = frames.pop(frame);
      if (Arrays.binarySearch(kept, region) >= 0) {
        addRegion(task, region);
      } else {
        release(region, now);
      }
    }
  }

  private Answer request(int task, int resource, byte purpose, double now) {
    Pool pool = pools[resource];
    pool.requests++;
    if (pool.count < pool.units) {
      pool.add(1, now);
      grant(task, resource, purpose);
      return Answer.GRANTED;
    }
    if (pool.queued.count >= pool.capacity - pool.units && pool.capacity < Integer.MAX_VALUE) {
      pool.refusals++;
      return Answer.REFUSED;
    }
    pool.queued.add(1, now);
    pool.line.join(task, now);
    tasks.state[task] = purpose;
    tasks.awaited[task] = resource;
    return Answer.QUEUED;
  }

  void release(int resource, double now) {
    Pool pool = pools[resource];
    if (pool.count < pool.units || pool.queued.count == 0) {
      pool.add(-1, now);
      return;
    }
    pool.queued.add(-1, now);
    int task = pool.line.callNext(now);
    grant(task, resource, tasks.state[task]);
    tasks.state[task] = tasks.state[task] == Tasks.QUEUED ? Tasks.BEGINNING : Tasks.ENTERING;
    agenda.join(task, now);
  }

  private void grant(int task, int resource, byte purpose) {
    pools[resource].grants++;
    if (purpose == Tasks.QUEUED) {
      frames.resource[tasks.frame[task]] = resource;
    } else {
      addRegion(task, resource);
    }
  }

  private void addRegion(int task, int region) {
    int frame = frames.push(tasks.region[task], NONE);
    frames.resource[frame] = region;
    tasks.region[task] = frame;
  }

  /** Makes now the origin of time. */
  void shift(double now) {
    for (Pool pool : pools) {
      pool.shift(now);
      pool.queued.shift(now);
    }
  }

  /** Moves what has been counted into a row of {@link Columns}. */
  void drain(Columns columns, double[] row) {
    for (int index = 0; index < pools.length; index++) {
      Pool pool = pools[index];
      double queuedTime = pool.queued.drain();
      row[columns.of(Total.QUEUED_TIME, index)] = queuedTime;
      row[Columns.ALL_CUSTOMERS] += queuedTime;
      row[columns.of(Total.HELD_TIME, index)] = pool.drain();
      row[columns.of(Total.REQUESTS, index)] = (double) pool.requests;
      row[columns.of(Total.REFUSALS, index)] = (double) pool.refusals;
      row[columns.of(Total.GRANTS, index)] = (double) pool.grants;
      pool.requests = 0;
      pool.refusals = 0;
      pool.grants = 0;
    }
  }
}
