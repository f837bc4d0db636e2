package io.queuenet.io.internal.jsim;

import static java.util.stream.Collectors.toSet;

import io.queuenet.io.internal.jsim.Scope.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Who comes to each node in the long run, and how many can be there at once. */
final class Census {
  final List<Scope> scopes;

  private final Context context;
  private final List<Node> nodes;
  private final Workloads workloads;
  private final List<List<Visit>> byNode = new ArrayList<>();
  private final Map<State, Set<Integer>> chains = new HashMap<>();

  Census(Context context, List<Node> nodes, Workloads workloads) {
    this.context = context;
    this.nodes = nodes;
    this.workloads = workloads;
    scopes = workloads.explorer.customers.withInner();
    nodes.forEach(unused -> byNode.add(new ArrayList<>()));
    for (Scope scope : scopes) {
      scope.states().stream()
          .filter(state -> state.stage() == State.AT)
          .forEach(state -> byNode.get(state.node()).add(new Visit(scope, state)));
    }
  }

  List<Visit> at(int node) {
    return byNode.get(node);
  }

  /** Returns a bound on the jobs that can be making these visits at once. */
  double crowd(List<Visit> visits) {
    if (visits.stream().anyMatch(visit -> !context.isClosed(visit.owner()))) {
      return Double.POSITIVE_INFINITY;
    }
    double crowd = 0;
    for (Map.Entry<State, Long> population : workloads.populations.entrySet()) {
      Set<Integer> chain = chains.computeIfAbsent(population.getKey(), this::classesReached);
      crowd +=
          population.getValue()
              * visits.stream()
                  .filter(visit -> chain.contains(visit.owner()))
                  .mapToDouble(Visit::copies)
                  .max()
                  .orElse(0);
    }
    return crowd;
  }

  private Set<Integer> classesReached(State start) {
    return workloads.graph.reachedFrom(start).stream().map(State::classIndex).collect(toSet());
  }

  /** Says why a loss here would do in JSIM what it does not in our model, if it would. */
  Optional<String> harmOfLoss(Visit visit) {
    if (context.isClosed(visit.owner())) {
      return Optional.of("JSIM never replaces a closed customer that it has lost");
    }
    for (Visit caller : visit.callers()) {
      if (Double.isFinite(Forks.places(context, nodes.get(caller.state().node())))) {
        return Optional.of("in JSIM a job that has lost a task keeps its place for ever");
      }
    }
    return Optional.empty();
  }
}
