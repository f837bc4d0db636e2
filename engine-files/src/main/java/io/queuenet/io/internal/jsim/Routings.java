package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.OperationDraft;
import io.queuenet.internal.draft.PathDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.jsim.Scope.Split;
import io.queuenet.io.internal.jsim.Scope.Visit;
import io.queuenet.io.internal.jsim.Stations.Service;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.FreshNames;
import io.queuenet.model.Balancing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes the moves of each scope, and the operations that its states stand for. */
final class Routings {
  private record Row(Scope scope, int node, int owner) {}

  private final Context context;
  private final NetworkDraft draft;
  private final Moves moves;
  private final Junctions junctions;
  private final Stations stations;
  private final Resources resources;
  private final FreshNames names;
  private final Map<Visit, Integer> symbols = new HashMap<>();
  private final Map<Scope, Integer> branches = new HashMap<>();
  private final Set<Row> stationRows = new HashSet<>();

  private final Set<State> counters = new HashSet<>();

  /** The draft must have all its stations. */
  Routings(
      Context context,
      NetworkDraft draft,
      Moves moves,
      Junctions junctions,
      Stations stations,
      Resources resources) {
    this.context = context;
    this.draft = draft;
    this.moves = moves;
    this.junctions = junctions;
    this.stations = stations;
    this.resources = resources;
    names = new FreshNames(draft.stationNames());
  }

  /** Writes the moves from a state into a class or an operation. */
  void addRow(Visit visit, PathDraft path) {
    Map<State, Double> row = visit.scope().graph.from(visit.state());
    double total = row.values().stream().mapToDouble(Double::doubleValue).sum();
    boolean balanced = moves.isBalanced(visit.state());
    int from = symbol(visit);
    row.forEach(
        (next, chance) -> {
          if (next.ends() && !balanced) {
            return;
          }
          int to = symbol(new Visit(visit.scope(), next));
          if (next.classIndex() != visit.classIndex() && path instanceof ClassDraft owner) {
            owner.switches(from, to, context.className(next.classIndex()), chance / total);
          } else {
            path.routing(from, to, chance / total);
          }
        });
    if (balanced) {
      addPolicy(visit, path, row.keySet());
    }
  }

  private void addPolicy(Visit visit, PathDraft path, Set<State> targets) {
    Balancing policy = moves.policy(visit.state());
    path.set(Attribute.ROW_BALANCING, symbol(visit), policy);
    if (policy == Balancing.ROUND_ROBIN) {
      if (!counters.add(visit.state())) {
        context.warn(
            WarningCode.INPUT_ADJUSTED,
            "the round robin at %s takes turns for each branch apart; JSIM has one turn for all",
            context.nodeName(visit.state()));
      }
      return;
    }
    for (State next : targets) {
      if (!junctions.isStation(new Visit(visit.scope(), next))) {
        context.fault(
            visit.state(),
            "goes by "
                + policy
                + " to "
                + Words.quote(context.nodeName(next))
                + "; that is supported only among stations");
      }
    }
  }

  /** Returns the station or operation that a state stands for. */
  int symbol(Visit visit) {
    Integer symbol = symbols.get(visit);
    if (symbol == null) {
      symbol = declare(visit);
      symbols.put(visit, symbol);
    }
    return symbol;
  }

  private int declare(Visit visit) {
    State state = visit.state();
    if (junctions.isStation(visit)) {
      return visitTo(visit);
    } else if (state.isSplit()) {
      return parallel(visit, Objects.requireNonNull(visit.scope().splits.get(state)));
    }
    int empty = route(nameOf(visit));
    if (!state.ends()) {
      resources.place(state.node(), empty);
    }
    return empty;
  }

  /** A routing has one row for a station, and a class one time there; any other visit is a step. */
  private int visitTo(Visit visit) {
    int node = visit.state().node();
    int station = draft.stationSymbol(context.nodeName(visit.state()));
    resources.place(node, station);
    if (stations.hasUsualService(visit)
        && stationRows.add(new Row(visit.scope(), node, visit.owner()))) {
      return station;
    }
    Service service = stations.service(visit.state());
    OperationDraft step = operation(nameOf(visit));
    step.station(station);
    step.set(Attribute.STEP_TIME, service.time());
    step.set(Attribute.STEP_SCV, service.scv());

    return symbolOf(step);
  }

  private int parallel(Visit visit, Split split) {
    OperationDraft fork = operation(nameOf(visit));
    resources.ofFork(visit.state().node()).ifPresent(fork::hold);
    List<Scope> tasks = split.awaited();
    int waitFor = split.waitFor();
    boolean subset = split.choose() < tasks.size();
    if (subset) {
      fork.set(Attribute.CHOOSE, split.choose());
    } else if (!tasks.stream().allMatch(Scope::isEmpty)) {
      // A task that goes straight to the join only lowers the quorum.
      tasks = tasks.stream().filter(task -> !task.isEmpty()).toList();
      waitFor = Math.max(0, waitFor - (split.choose() - tasks.size()));
    }
    List<Integer> entries = new ArrayList<>(tasks.stream().map(this::branch).toList());
    if (!split.detached().isEmpty()) {
      OperationDraft rest = operation(fork.name() + " not awaited");
      rest.parallel(split.detached().stream().mapToInt(this::branch).toArray());
      rest.set(Attribute.WAIT_FOR, 0);
      // That entry ends at once, and so counts towards the quorum.
      entries.add(symbolOf(rest));
      waitFor++;
    }
    fork.parallel(entries.stream().mapToInt(Integer::intValue).toArray());
    if (waitFor < (subset ? split.choose() : entries.size())) {
      fork.set(Attribute.WAIT_FOR, waitFor);
    }
    return symbolOf(fork);
  }

  private int branch(Scope task) {
    Integer symbol = branches.get(task);
    if (symbol == null) {
      symbol = body(task, nameOf(Objects.requireNonNull(task.caller)) + " branch");
      branches.put(task, symbol);
    }
    return symbol;
  }

  /** Returns one node for all of a task: the simplest that says it. */
  private int body(Scope scope, String name) {
    List<State> stops = scope.states().stream().filter(state -> !state.ends()).toList();
    List<Integer> sequence = new ArrayList<>();
    Map<State, Double> first = scope.graph.from(Scope.ENTRY);
    for (Map<State, Double> row = first; row.size() == 1 && sequence.size() <= stops.size(); ) {
      State next = row.keySet().iterator().next();
      if (next.ends()) {
        int[] nodes = sequence.stream().mapToInt(Integer::intValue).toArray();
        return nodes.length == 1 ? nodes[0] : route(name, nodes);
      }
      sequence.add(symbol(new Visit(scope, next)));
      row = scope.graph.from(next);
    }
    OperationDraft routed = operation(name);
    Visit entry = new Visit(scope, Scope.ENTRY);
    if (first.size() == 1) {
      routed.entry(sequence.get(0));
    } else {
      symbols.put(entry, route(name + " start"));
      routed.entry(symbol(entry));
      addRow(entry, routed);
    }
    stops.forEach(state -> addRow(new Visit(scope, state), routed));
    return symbolOf(routed);
  }

  private int route(String name, int... nodes) {
    OperationDraft route = operation(name);
    route.route(nodes);
    return symbolOf(route);
  }

  private String nameOf(Visit visit) {
    String node = context.nodeName(visit.state());
    return context.classes.size() == 1
        ? node
        : node + " (" + context.className(visit.classIndex()) + ")";
  }

  private OperationDraft operation(String name) {
    return draft.addOperation(names.take(name));
  }

  private int symbolOf(OperationDraft operation) {
    return draft.stationSymbol(operation.name());
  }
}
