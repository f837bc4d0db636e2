package io.queuenet.sim.internal.engine;

import static io.queuenet.sim.internal.engine.Customers.NONE;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.sim.internal.paths.Reach;
import io.queuenet.sim.internal.paths.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds tasks that can never move again, whatever the rest of the network does.
 *
 * <p>The nodes of a graph are the tasks, each replica's places and its servers, and the resources.
 * A node is live if it can move by itself, or if any node that it waits for is live. That errs on
 * the side of hope, so what is left is dead for certain, and every deadlock ends up so once the
 * live tasks in it have finished. The cost is linear in the tasks and their frames.
 */
final class Deadlock {
  private final SystemReplication run;
  private final FlatNetwork network;
  private final Tasks tasks;
  private final Frames frames;
  private final int firstPlace;
  private final int firstServer;
  private final int firstResource;

  /** By node, one that it waits for, and its first edge to those that wait for it. */
  private final int[] awaited;

  private final int[] firstEdge;

  /** Pairs of a waiting node and the next edge. */
  private int[] edges = new int[64];

  private int edgeCount;
  private final BitSet live = new BitSet();
  private final int[] unexplored;
  private int unexploredCount;

  private Deadlock(SystemReplication run) {
    this.run = run;
    network = run.blueprint.network();
    tasks = run.tasks;
    frames = run.frames;
    firstPlace = tasks.capacity();
    firstServer = firstPlace + run.floor.stations.length;
    firstResource = firstServer + run.floor.stations.length;
    awaited = new int[firstResource + network.resources().count()];
    Arrays.fill(awaited, NONE);
    firstEdge = awaited.clone();
    unexplored = new int[awaited.length];
  }

  /** Throws if a run whose tasks are all at rest holds a deadlock. */
  static void check(SystemReplication run) {
    FlatNetwork network = run.blueprint.network();
    if (network.uses(Feature.BLOCKING)
        || network.uses(Feature.RESOURCES)
        || network.uses(Feature.FULL_BATCHES)) {
      new Deadlock(run).check();
    }
  }

  private void check() {
    inUse().forEach(this::link);
    spread();
    while (network.uses(Feature.FULL_BATCHES) && feedBatches()) {
      spread();
    }
    int dead = inUse().filter(task -> !live.get(task)).findFirst().orElse(NONE);
    if (dead != NONE) {
      throw refusal(dead);
    }
  }

  private IntStream inUse() {
    return IntStream.range(0, firstPlace).filter(task -> tasks.state[task] != Tasks.UNUSED);
  }

  private void link(int task) {
    int seat = tasks.seat[task];
    if (seat >= 0) {
      waits(firstPlace + seat, task);
    }
    switch (tasks.state[task]) {
      case Tasks.PRESENT -> {
        boolean stuck =
            seat >= 0
                && !tasks.isImpatient(task)
                && (run.floor.stations[seat].isStalled() || run.floor.stations[seat].isGathering());
        if (stuck) {
          waits(task, firstServer + seat);
        } else {
          revive(task);
        }
      }
      case Tasks.BLOCKED -> {
        waits(task, firstPlace + tasks.awaited[task]);
        if (seat >= 0) {
          waits(firstServer + seat, task);
        }
      }
      case Tasks.QUEUED, Tasks.QUEUED_AT_BORDER -> waits(task, firstResource + tasks.awaited[task]);
      default -> {}
    }
    linkFrames(task, tasks.frame[task]);
    linkFrames(task, tasks.region[task]);
  }

  private void linkFrames(int task, int top) {
    for (int frame = top; frame != NONE; frame = frames.below[frame]) {
      if (frames.resource[frame] != NONE) {
        waits(firstResource + frames.resource[frame], task);
      } else if (frames.call[frame] == Frames.JOIN && frames.waiter[frame] != NONE) {
        waits(frames.waiter[frame], task);
      }
    }
  }

  private void waits(int node, int other) {
    awaited[node] = other;
    if (edgeCount == edges.length) {
      edges = Arrays.copyOf(edges, 2 * edgeCount);
    }
    edges[edgeCount] = node;
    edges[edgeCount + 1] = firstEdge[other];
    firstEdge[other] = edgeCount;
    edgeCount += 2;
  }

  private void revive(int node) {
    if (!live.get(node)) {
      live.set(node);
      unexplored[unexploredCount++] = node;
    }
  }

  private void spread() {
    while (unexploredCount > 0) {
      int node = unexplored[--unexploredCount];
      for (int edge = firstEdge[node]; edge != NONE; edge = edges[edge + 1]) {
        revive(edges[edge]);
      }
    }
  }

  /**
   * Revives the servers that gather a batch where others can still come; tells if there are any.
   */
  private boolean feedBatches() {
    Reach reach = new Reach(run.blueprint.steps());
    for (int step = 0; step < run.stages.length; step++) {
      if (run.stages[step].kind == Step.Kind.SOURCE && run.stages[step].step.rate() > 0) {
        reach.addAfter(step);
      }
    }
    inUse().filter(live::get).forEach(task -> addFuture(task, reach));
    BitSet reached = reach.explore(this::isPassable);
    for (int step = reached.nextSetBit(0); step >= 0; step = reached.nextSetBit(step + 1)) {
      if (run.stages[step].kind == Step.Kind.VISIT && isPassable(step)) {
        Site site = run.floor.sites[run.stages[step].slot];
        for (int slot = site.firstSlot; site.owns(slot); slot++) {
          Station station = run.floor.stations[slot];
          if (station.isGathering() && !station.isStalled() && station.present < site.capacity) {
            revive(firstServer + slot);
          }
        }
      }
    }
    return unexploredCount > 0;
  }

  private void addFuture(int task, Reach reach) {
    if (tasks.state[task] != Tasks.PRESENT) {
      reach.add(tasks.step[task]);
    }
    reach.addAfter(tasks.step[task]);
    if (run.stages[tasks.step[task]].closed && Losses.arePossible(network)) {
      reach.add(run.thinkingStep[tasks.origin[task]]);
    }
    for (int frame = tasks.frame[task]; frame != NONE; frame = frames.below[frame]) {
      if (frames.call[frame] != Frames.JOIN) {
        reach.addAfter(frames.call[frame]);
      }
    }
  }

  private boolean isPassable(int step) {
    Stage stage = run.stages[step];
    return (stage.hold == NONE || mayGrant(stage.hold))
        && Arrays.stream(stage.regions).allMatch(this::mayGrant);
  }

  private boolean mayGrant(int resource) {
    return !run.pools.isExhausted(resource) || live.get(firstResource + resource);
  }

  /** All that a dead node waits for is dead, so the way leads to a cycle or to a short batch. */
  private UnstableException refusal(int dead) {
    int node = dead;
    for (BitSet seen = new BitSet(); !seen.get(node); node = awaited[node]) {
      seen.set(node);
      if (awaited[node] == NONE) {
        return new UnstableException(
            "the network deadlocks: customers wait at "
                + describe(node)
                + " for a full batch, but no more can come; lower its serviceBatch, leave out"
                + " fullBatches, or let more customers reach it at once",
            List.of(name(node)));
      }
    }
    List<Integer> cycle = new ArrayList<>();
    int member = node;
    do {
      if (member >= firstPlace && (cycle.isEmpty() || !isSame(member, cycle, cycle.size() - 1))) {
        cycle.add(member);
      }
      member = awaited[member];
    } while (member != node);
    if (cycle.size() > 1 && isSame(cycle.get(0), cycle, cycle.size() - 1)) {
      cycle.remove(cycle.size() - 1);
    }
    Collections.rotate(
        cycle, -cycle.indexOf(Collections.min(cycle, Comparator.comparing(this::describe))));
    List<String> parts = cycle.stream().map(this::describe).toList();
    List<String> stations =
        cycle.stream().filter(at -> at < firstResource).map(this::name).distinct().toList();
    return new UnstableException(
        "the network deadlocks in the cycle "
            + String.join(" -> ", parts)
            + " -> "
            + parts.get(0)
            + ": each is full, and whoever is in it waits for the next; limit how many can enter"
            + " the cycle, or break it",
        stations);
  }

  private boolean isSame(int node, List<Integer> nodes, int position) {
    return describe(node).equals(describe(nodes.get(position)));
  }

  private String describe(int node) {
    return (node < firstResource ? "station " : "resource ") + Text.names(List.of(name(node)));
  }

  private String name(int node) {
    if (node >= firstResource) {
      return network.resourceNames().get(node - firstResource);
    }
    int slot = node - (node < firstServer ? firstPlace : firstServer);
    return network.stationNames().get(run.floor.siteOfSlot[slot].index);
  }
}
