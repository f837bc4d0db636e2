package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Forks.Outcome;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.jsim.Scope.Kind;
import io.queuenet.io.internal.jsim.Scope.Split;
import io.queuenet.io.internal.jsim.Scope.Visit;
import io.queuenet.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Follows customers through the nodes. All from a fork to its join is one state to them, and so is
 * a stay in a region with a fork; what happens within is explored as a {@link Scope} of its own.
 */
final class Explorer {
  private static final int DEEPEST_NESTING = 100;
  private static final int MOST_INNER_STATES = 200_000;
  private static final double ROUNDING = 1e-9;

  final Scope customers = new Scope(Kind.CUSTOMERS, null, -1);
  final Moves moves;

  /** The regions within which a job changes its class. */
  final Set<Integer> switchingRegions = new HashSet<>();

  private final Context context;
  private final List<Node> nodes;
  private final Regions regions;
  private final Map<State, Set<Integer>> senders = new HashMap<>();
  private final Map<State, List<Outcome>> outcomes = new HashMap<>();
  private final Map<Start, Scope> tasks = new HashMap<>();
  private int innerStates;

  private record Start(Visit fork, State first) {}

  Explorer(Context context, List<Node> nodes, Regions regions) {
    this.context = context;
    this.nodes = nodes;
    this.regions = regions;
    moves = new Moves(context, nodes);
  }

  void explore(State start) {
    customers.graph.explore(start, state -> from(new Visit(customers, state)));
  }

  /** Returns the other nodes from which a class comes to a node with a finite capacity. */
  Set<Integer> senders(State state) {
    return senders.getOrDefault(state, Set.of());
  }

  private Map<State, Double> from(Visit visit) {
    State state = visit.state();
    if (state.ends()) {
      return Map.of();
    } else if (state.stage() == State.STAY) {
      return arrivals(visit, stay(visit));
    } else if (state.isSplit()) {
      return Map.of(split(visit), 1.0);
    } else if (nodes.get(state.node()).role() == Role.FORK) {
      return splits(visit);
    }
    Map<State, Double> next = moves.from(state);
    next.keySet().forEach(target -> noteMove(visit, target));
    return arrivals(visit, next);
  }

  private void noteMove(Visit visit, State target) {
    int node = visit.state().node();
    if (target.node() != node && nodes.get(target.node()).line().isFinite()) {
      senders.computeIfAbsent(target, unused -> new LinkedHashSet<>()).add(node);
    }
    boolean countedAsParent = visit.scope().kind == Kind.TASK && visit.scope().region >= 0;
    if (target.classIndex() != visit.classIndex() && !countedAsParent) {
      switchingRegions.add(regions.at(node));
    }
  }

  private Map<State, Double> arrivals(Visit visit, Map<State, Double> targets) {
    Map<State, Double> next = new LinkedHashMap<>();
    targets.forEach(
        (target, chance) -> next.merge(arrival(visit.scope(), target), chance, Double::sum));
    return next;
  }

  /** Returns what coming to a node means within a scope. */
  private State arrival(Scope scope, State target) {
    if (target.stage() != State.AT) {
      return target;
    }
    Role role = nodes.get(target.node()).role();
    int region = regions.at(target.node());
    boolean crosses = region != scope.region;
    if (crosses && scope.kind == Kind.STAY) {
      return target.at(State.END);
    }
    if (scope.kind == Kind.TASK && crosses && (scope.region >= 0 || role == Role.JOIN)) {
      regions.refuse(Math.max(region, scope.region), "a border between a fork and its join");
      return target.at(State.END);
    }
    if (role == Role.SINK || (role == Role.JOIN && scope.kind == Kind.TASK)) {
      return target.at(State.END);
    }
    if (role == Role.JOIN && scope.caller != null && scope.caller.scope().kind == Kind.TASK) {
      regions.refuse(region, "a border between a fork and its join");
    }
    return crosses && regions.hasFork(region) ? target.at(State.STAY) : target;
  }

  private List<Outcome> outcomes(State fork) {
    return outcomes.computeIfAbsent(
        fork.at(State.AT),
        at ->
            new Forks(context, nodes.get(at.node()), at.classIndex(), moves.links(at.node()))
                .outcomes());
  }

  private Map<State, Double> splits(Visit visit) {
    State fork = visit.state();
    List<Outcome> all = outcomes(fork);
    Map<State, Double> next = new LinkedHashMap<>();
    for (int index = 0; index < all.size(); index++) {
      Outcome outcome = all.get(index);
      next.merge(fork.at(outcome.choose() > 0 ? index : State.END), outcome.chance(), Double::sum);
    }
    if (next.containsKey(fork.at(State.END))) {
      if (context.isClosed(visit.owner()) || visit.scope() != customers || next.size() == 1) {
        context.fault(fork, "may start no task at all, and JSIM then destroys the job");
      }
      context.warn(
          WarningCode.INPUT_ADJUSTED,
          "a customer for whom %s starts no task counts as finished; JSIM counts it as dropped",
          nodes.get(fork.node()).name());
    }
    return next;
  }

  private State split(Visit visit) {
    Visit fork = new Visit(visit.scope(), visit.state().at(State.AT));
    Outcome outcome = outcomes(fork.state()).get(visit.state().stage());
    List<Scope> started = new ArrayList<>();
    outcome
        .tasks()
        .forEach((first, count) -> started.addAll(Collections.nCopies(count, task(fork, first))));
    Joins joins = new Joins(context, nodes, fork);
    Split split = joins.split(started, (int) outcome.choose());
    visit.scope().splits.put(visit.state(), split);
    boolean stragglers = split.waitFor() < outcome.choose();
    for (Scope task : started) {
      task.copies = Math.max(task.copies, stragglers ? Double.POSITIVE_INFINITY : split.choose());
    }
    context.file.throwIfFaulty();
    return joins.onward();
  }

  private Scope task(Visit fork, State first) {
    Scope task = tasks.get(new Start(fork, first));
    if (task == null) {
      if (nodes.get(first.node()).role() == Role.SOURCE) {
        context.fault(fork.state(), "sends tasks to a source");
      }
      task = new Scope(Kind.TASK, fork, fork.scope().region);
      tasks.put(new Start(fork, first), task);
      noteMove(new Visit(task, new State(fork.state().node(), first.classIndex())), first);
      exploreWithin(task, arrival(task, first));
    }
    return task;
  }

  /** Explores a stay, and returns the chance of each node outside that follows it. */
  private Map<State, Double> stay(Visit visit) {
    int region = regions.at(visit.state().node());
    Scope stay = new Scope(Kind.STAY, visit, region);
    visit.scope().stays.put(visit.state(), stay);
    exploreWithin(stay, visit.state().at(State.AT));
    Map<State, Double> exits = Map.of();
    for (State state : stay.states()) {
      Map<State, Double> own = exits(stay, state);
      if (!own.isEmpty() && (moves.isBalanced(state) || !(exits.isEmpty() || agree(exits, own)))) {
        regions.refuse(region, "with a fork inside, more than one way of leaving");
      }
      exits = exits.isEmpty() ? own : exits;
    }
    if (exits.isEmpty()) {
      regions.refuse(region, "with a fork inside, a customer who never leaves");
    }
    return exits;
  }

  private Map<State, Double> exits(Scope stay, State state) {
    Map<State, Double> exits = new LinkedHashMap<>();
    stay.graph
        .from(state)
        .forEach(
            (next, chance) -> {
              if (next.ends()) {
                exits.put(next.at(State.AT), chance);
              }
            });
    double sum = exits.values().stream().mapToDouble(Double::doubleValue).sum();
    exits.replaceAll((next, chance) -> chance / sum);
    return exits;
  }

  private boolean agree(Map<State, Double> some, Map<State, Double> others) {
    Map<State, Double> gap = new HashMap<>(some);
    others.forEach((next, chance) -> gap.merge(next, -chance, Double::sum));
    return gap.keySet().stream().allMatch(next -> nodes.get(next.node()).role() == Role.SINK)
        || gap.values().stream().allMatch(difference -> Math.abs(difference) <= ROUNDING);
  }

  private void exploreWithin(Scope scope, State first) {
    Visit caller = Objects.requireNonNull(scope.caller);
    List<Visit> above = caller.callers();
    if (above.stream().anyMatch(other -> other.state().equals(caller.state()))) {
      String name = Words.quote(nodes.get(first.node()).name());
      context.fault(caller.state(), "has tasks that return to this fork before a join: " + name);
    } else if (above.size() >= DEEPEST_NESTING || innerStates > MOST_INNER_STATES) {
      context.fault(caller.state(), "is forked within too many other forks");
    }
    context.file.throwIfFaulty();
    scope.graph.explore(
        Scope.ENTRY,
        state -> {
          innerStates++;
          return state.equals(Scope.ENTRY) ? Map.of(first, 1.0) : from(new Visit(scope, state));
        });
    context.file.throwIfFaulty();
  }
}
