package io.queuenet.sim.internal;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Transitions;
import io.queuenet.model.WhenFull;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Nesting;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * What a customer may wait for while it keeps a place or a unit. The nodes are the stations and
 * then the resources. Whoever waits for a unit has left its server, so no cycle has both kinds.
 */
final class WaitGraph {
  private final FlatNetwork network;
  private final List<Step> steps;
  private final Nesting nesting;
  private final int stations;

  /** By node, the visits to a station with a capacity, or the starts that hold a resource. */
  private final Map<Integer, List<Integer>> keepers = new HashMap<>();

  /** By start, its calls. */
  private final Map<Integer, List<Integer>> callers = new HashMap<>();

  WaitGraph(Blueprint blueprint) {
    network = blueprint.network();
    steps = blueprint.steps();
    nesting = blueprint.nesting();
    stations = network.stations().count();
    // From the innermost out, so that a start knows whether any unit is asked for within it.
    Set<Integer> asking = new HashSet<>();
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step step = steps.get(index);
      if (step.rate() == 0) {
        continue;
      }
      if (step.kind() == Kind.VISIT && Double.isFinite(places(step.subject()))) {
        add(keepers, step.subject(), index);
      } else if (step.kind() == Kind.CALL) {
        add(callers, step.subject(), index);
      } else if (nesting.hold(step) >= 0 && asking.contains(index)) {
        add(keepers, stations + nesting.hold(step), index);
      }
      if (units(step).findAny().isPresent()
          || (step.kind() == Kind.CALL && asking.contains(step.subject()))) {
        asking.add(nesting.above(index));
      }
    }
  }

  private static void add(Map<Integer, List<Integer>> lists, int key, int value) {
    lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  /** Returns the customers that fill a node: one replica of a station, or a resource. */
  double places(int node) {
    return node < stations
        ? network.stations().get(Attribute.CAPACITY)[node]
        : network.resources().units(node - stations);
  }

  /** Returns the steps at which a customer keeps a part of a node and may come to wait. */
  List<Integer> keepers(int node) {
    return keepers.getOrDefault(node, List.of());
  }

  /** Returns the edges, without probabilities. */
  Transitions edges() {
    int[] start = new int[stations + network.resources().count() + 1];
    IntStream.Builder targets = IntStream.builder();
    for (int node = 0; node + 1 < start.length; node++) {
      Set<Integer> awaited = node < stations ? nextStations(node) : innerResources(node);
      awaited.forEach(targets::add);
      start[node + 1] = start[node] + awaited.size();
    }
    return new Transitions(
        start, targets.build().toArray(), new double[0], new double[start.length - 1]);
  }

  /** Follows those who have finished, as far as they keep their server. A self-loop never waits. */
  private Set<Integer> nextStations(int station) {
    Set<Integer> found = new TreeSet<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> left = new ArrayDeque<>(keepers(station));
    while (!left.isEmpty()) {
      int from = left.pop();
      Step step = steps.get(from);
      if (step.kind() == Kind.FORK || !seen.add(from)) {
        continue;
      }
      for (int index = 0; index < step.next().size(); index++) {
        int target = step.next().candidate(index);
        if (target == Choice.EXIT) {
          int start = step.startsOperation() ? from : nesting.above(from);
          if (start >= 0 && steps.get(start).kind() == Kind.START) {
            left.addAll(callers.getOrDefault(start, List.of()));
          }
          continue;
        }
        Step next = steps.get(target);
        if (next.kind() == Kind.CALL) {
          left.push(next.subject());
        } else if (next.kind() == Kind.THINK && next.mean() == 0) {
          left.push(target);
        } else if (next.kind() == Kind.VISIT && next.subject() != station && mayBlock(next)) {
          found.add(next.subject());
        }
      }
    }
    return found;
  }

  /** A line whose customers give up makes room by itself. */
  private boolean mayBlock(Step visit) {
    double places = places(visit.subject());
    return Double.isFinite(places)
        && network.stops().whenFull(visit.stop()) == WhenFull.BLOCK
        && (places == network.stations().servers()[visit.subject()]
            || Double.isInfinite(network.stops().get(Attribute.PATIENCE)[visit.stop()]));
  }

  /** Finds the units asked for at any depth within the operations that hold a resource. */
  private Set<Integer> innerResources(int node) {
    Set<Integer> found = new TreeSet<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> starts = new ArrayDeque<>(keepers(node));
    while (!starts.isEmpty()) {
      int start = starts.pop();
      if (!seen.add(start) || !waitsForBody(steps.get(start))) {
        continue;
      }
      for (int at = start + 1; at < steps.size() && !steps.get(at).startsOperation(); at++) {
        Step step = steps.get(at);
        if (step.rate() > 0) {
          units(step).forEach(resource -> found.add(stations + resource));
          if (step.kind() == Kind.CALL) {
            starts.push(step.subject());
          }
        }
      }
    }
    return found;
  }

  private boolean waitsForBody(Step start) {
    return start.kind() == Kind.START || network.operations().waitFor(start.subject()) > 0;
  }

  /** Returns the resources that a visit or a call asks for. */
  private IntStream units(Step step) {
    int hold = step.kind() == Kind.CALL ? nesting.hold(steps.get(step.subject())) : -1;
    IntStream regions = IntStream.of(nesting.regions(step));
    return hold < 0 ? regions : IntStream.concat(regions, IntStream.of(hold));
  }
}
