package io.queuenet.io.internal.jsim.export;

import static io.queuenet.io.internal.jsim.export.Diagram.refusal;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StationTable;
import io.queuenet.io.internal.jsim.State;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.jsim.export.Diagram.Service;
import io.queuenet.model.Balancing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Draws a visit to a station or an operation. JSIM has no calls, so each use is drawn anew. */
final class Unroller {
  static final int MOST_STEPS = 1000;
  static final int MOST_REPLICAS = 1000;

  /** Where a visit begins and ends. The moves from its exit are the caller's to add. */
  record Span(State entry, State exit) {}

  /**
   * What a visit lies within.
   *
   * @param region the resource that is held as a region, or -1
   * @param strands whether JSIM would never free some place if the job were lost here
   */
  record Within(int owner, int region, boolean strands) {}

  private final Diagram diagram;
  private final FlatNetwork network;
  private final StationTable stations;
  private final Operations operations;
  private final Limits limits;
  private final Rows rows;

  /** By station, its node; its replicas follow that node. */
  private final int[] firstBox;

  private final Map<Integer, Integer> forkOfResource = new HashMap<>();
  private final Map<Integer, Integer> regionOfBox = new HashMap<>();
  private final Set<State> turns = new HashSet<>();
  private boolean splitsTurns;
  private int steps;

  Unroller(Diagram diagram, Limits limits, Rows rows) {
    this.diagram = diagram;
    this.limits = limits;
    this.rows = rows;
    network = diagram.network;
    stations = network.stations();
    operations = network.operations();
    firstBox = new int[stations.count()];
    Arrays.setAll(firstBox, this::addStation);
  }

  private int addStation(int station) {
    String name = stations.names().get(station);
    int replicas = stations.replicas(station);
    if (replicas > MOST_REPLICAS) {
      throw refusal("stations." + name + ".replicas", "the limit is " + MOST_REPLICAS);
    }
    int first = diagram.add(replicas == 1 ? Kind.STATION : Kind.GATE, name);
    diagram.boxes.get(first).station = station;
    if (replicas > 1) {
      diagram.boxes.get(first).policy =
          Rows.writable(stations.balancing(station), "stations." + name);
      for (int copy = 1; copy <= replicas; copy++) {
        diagram.boxes.get(diagram.add(Kind.STATION, name + " " + copy)).station = station;
      }
    }
    return first;
  }

  Span draw(int node, Within within) {
    if (node < stations.count()) {
      return visit(node, Double.NaN, Double.NaN, within);
    }
    int index = node - stations.count();
    int hold = operations.list().get(index).hold();
    if (hold < 0) {
      return body(index, within);
    }
    return limits.isHeldAsRegion(hold)
        ? inRegion(index, hold, within)
        : inFork(index, hold, within);
  }

  private Span visit(int station, double time, double scv, Within within) {
    int stop = network.stop(within.owner, station);
    limits.checkLosses(stop, within);
    Service service =
        new Service(
            stop,
            Double.isNaN(time) ? network.stops().serviceTime()[stop] : time,
            Double.isNaN(scv) ? network.stops().serviceScv()[stop] : scv);
    State entry = diagram.claim(firstBox[station], within.owner);
    int region = limits.regionAt(station, within);
    locate(entry, region);
    int replicas = stations.replicas(station);
    if (replicas == 1) {
      diagram.services.put(entry, service);
      return new Span(entry, entry);
    }
    State exit = rows.router(Kind.KNOT, diagram.box(entry).name + " end", within);
    for (int number = 1; number <= replicas; number++) {
      State copy = new State(entry.node() + number, entry.classIndex());
      locate(copy, region);
      diagram.services.put(copy, service);
      diagram.link(entry, copy, 1.0 / replicas);
      diagram.link(copy, exit, 1);
    }
    return new Span(entry, exit);
  }

  /** A node that several visits share is on one side of a border for all of them. */
  private void locate(State state, int region) {
    int earlier = regionOfBox.computeIfAbsent(state.node(), unused -> region);
    if (earlier != region) {
      throw limits.refusal(
          Math.max(earlier, region),
          "it loses customers, so it must be a region, but '"
              + diagram.box(state).name
              + "' is also used without it");
    }
    diagram.box(state).region = region;
  }

  private Span body(int index, Within within) {
    FlatOperation operation = operations.list().get(index);
    String name = operations.names().get(index);
    steps += Math.max(1, operation.endCall() - operation.firstCall());
    if (steps > MOST_STEPS) {
      throw refusal(
          "operations." + name,
          "JSIM has no calls, and written out at each use the operations have more than "
              + MOST_STEPS
              + " steps");
    }
    IntFunction<Span> call = at -> draw(operations.callee()[at], within);
    return switch (operation.body()) {
      case STEP ->
          visit(
              operations.callee()[operation.firstCall()],
              operations.get(Attribute.STEP_TIME)[index],
              operations.get(Attribute.STEP_SCV)[index],
              within);
      case ROUTE ->
          operation.sequence().length == 0
              ? empty(index, within)
              : rows.inOrder(operation.sequence(), call);
      case VISITS -> byVisits(name, operation, call, within);
      case ROUTING -> routed(name, operation, call, within);
      case PARALLEL -> parallel(index, within);
    };
  }

  private Span empty(int index, Within within) {
    Kind kind = network.uses(Feature.REGIONS) ? Kind.GATE : Kind.KNOT;
    State state = rows.router(kind, operations.names().get(index), within);
    diagram.box(state).region = limits.regionAt(stations.count() + index, within);
    return new Span(state, state);
  }

  private Span byVisits(
      String name, FlatOperation operation, IntFunction<Span> call, Within within) {
    Span span =
        new Span(
            rows.router(Kind.KNOT, name + " start", within),
            rows.router(Kind.KNOT, name + " end", within));
    double[] visits = operations.callColumns().get(Attribute.VISITS);
    Map<Span, Double> targets = new LinkedHashMap<>();
    for (int at = operation.firstCall(); at < operation.endCall(); at++) {
      if (visits[at] > 0) {
        targets.put(call.apply(at), visits[at]);
      }
    }
    rows.atRandom(span.entry, rows.router(Kind.ROUTER, name, within), targets, span.exit);
    return span;
  }

  private Span routed(String name, FlatOperation operation, IntFunction<Span> call, Within within) {
    List<Span> spans = new ArrayList<>();
    int first = operation.firstCall();
    for (int at = first; at < operation.endCall(); at++) {
      spans.add(call.apply(at));
    }
    State exit = rows.router(Kind.KNOT, name + " end", within);
    for (int at = first; at < operation.endCall(); at++) {
      State from = spans.get(at - first).exit;
      if (operations.balancing(at) == Balancing.ROUND_ROBIN) {
        splitsTurns |= !turns.add(new State(at, within.owner));
      }
      rows.follow(
          new Rows.Row("operations." + name, operations.routing(), at, operations.balancing(at)),
          from,
          target -> spans.get(target - first).entry,
          target -> operations.callee()[target],
          within);
      diagram.link(from, exit, operations.routing().exit()[at]);
    }
    return new Span(spans.get(operation.sequence()[0] - first).entry, exit);
  }

  private Span parallel(int index, Within within) {
    String name = operations.names().get(index);
    int[] entries = operations.list().get(index).sequence();
    checkOutsideRegion(within);
    State fork = rows.router(Kind.FORK, name, within);
    State join = rows.router(Kind.JOIN, name + " join", within);
    boolean subset = operations.branches(index) < entries.length;

    Map<Integer, Span> branches = new HashMap<>();
    Map<Integer, State> links = new HashMap<>();
    for (int call : entries) {
      int node = operations.callee()[call];
      Span branch = branches.get(call);
      if (branch == null) {
        branch = draw(node, within);
        branches.put(call, branch);
        diagram.link(branch.exit, join, 1);
      }
      // A subset is one of links, so there a repeated entry needs a link of its own.
      if (!links.containsKey(call) || subset) {
        boolean direct = node < stations.count() && !links.containsKey(call);
        links.put(call, direct ? branch.entry : rows.before(branch.entry, node, within));
      }
      diagram.link(fork, links.getOrDefault(call, branch.entry), 1);
    }
    if (subset) {
      diagram.subsets.put(fork, operations.branches(index));
    }
    int waitFor = operations.waitFor(index);
    if (waitFor == 0) {
      if (subset) {
        throw refusal("operations." + name + ".waitFor", "a random subset must be waited for");
      }
      // One more task goes straight to the join, and fires it.
      diagram.link(fork, join, 1);
    }
    if (waitFor < operations.branches(index)) {
      diagram.quorums.put(join, Math.max(1, waitFor));
    }
    return new Span(fork, join);
  }

  /** A fork of one task admits only so many jobs until their join, wherever the task goes. */
  private Span inFork(int index, int resource, Within within) {
    limits.checkLosses(resource, within.owner, within.strands);
    checkOutsideRegion(within);
    int node = forkOfResource.computeIfAbsent(resource, this::addFork);
    State fork = diagram.claim(node, within.owner);
    State join = new State(node + 1, fork.classIndex());

    Span body = body(index, new Within(within.owner, within.region, true));
    diagram.link(fork, rows.before(body.entry, stations.count() + index, within), 1);
    diagram.link(body.exit, join, 1);
    return new Span(fork, join);
  }

  private void checkOutsideRegion(Within within) {
    if (within.region >= 0) {
      throw limits.refusal(
          within.region,
          "it loses customers, so it must be a region, which can have no parallel operation or other held resource in it");
    }
  }

  private int addFork(int resource) {
    String name = network.resources().names().get(resource);
    int fork = diagram.add(Kind.FORK, "take " + name);
    diagram.boxes.get(fork).resource = resource;
    diagram.boxes.get(diagram.add(Kind.JOIN, "free " + name)).resource = resource;
    return fork;
  }

  private Span inRegion(int index, int resource, Within within) {
    checkOutsideRegion(within);
    limits.checkLosses(resource, within.owner, within.strands);
    String name = operations.names().get(index);
    Within inside = new Within(within.owner, resource, within.strands);
    State entry = rows.router(Kind.GATE, name + " start", inside);
    State exit = rows.router(Kind.GATE, name + " end", within);
    Span body = body(index, inside);
    diagram.link(entry, body.entry, 1);
    diagram.link(body.exit, exit, 1);
    return new Span(entry, exit);
  }

  boolean balancesSeveralClasses(int station) {
    return stations.replicas(station) > 1
        && stations.balancing(station) == Balancing.ROUND_ROBIN
        && diagram.services.keySet().stream().filter(s -> s.node() == firstBox[station] + 1).count()
            > 1;
  }

  /** Tells whether a class's round robin was drawn more than once. */
  boolean splitsTurns() {
    return splitsTurns;
  }
}
