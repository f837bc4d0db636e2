package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Forks.Outcome;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.jsim.Scope.Split;
import io.queuenet.io.internal.jsim.Scope.Visit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Follows customers through the nodes. All from a fork to its join is one state to them; each
 * task's way is explored as a {@link Scope} of its own.
 */
final class Explorer {
  private static final int DEEPEST_NESTING = 100;
  private static final int MOST_INNER_STATES = 200_000;

  final Scope customers = new Scope(null);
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
    if (target.classIndex() != visit.classIndex()) {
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
    Role role = nodes.get(target.node()).role();
    return role == Role.SINK || (role == Role.JOIN && scope != customers)
        ? target.at(State.END)
        : target;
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
      task = new Scope(fork);
      tasks.put(new Start(fork, first), task);
      noteMove(new Visit(task, new State(fork.state().node(), first.classIndex())), first);
      exploreWithin(fork, task, arrival(task, first));
    }
    return task;
  }

  private void exploreWithin(Visit caller, Scope scope, State first) {
    List<Visit> above = caller.callers();
    if (above.stream().anyMatch(other -> other.state().equals(caller.state()))) {
      context.fault(caller.state(), "has tasks that return to this fork before a join");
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
