package io.queuenet.io.internal.jsim;

import static java.util.stream.Collectors.toSet;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.jsim.Scope.Split;
import io.queuenet.io.internal.jsim.Scope.Visit;
import io.queuenet.io.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the join of the tasks that a fork starts at once, and how many of them it waits for. */
final class Joins {
  private final Context context;
  private final List<Node> nodes;
  private final Visit fork;
  private final List<Scope> awaited = new ArrayList<>();
  private final List<Scope> detached = new ArrayList<>();
  private final Map<Scope, List<State>> ends = new HashMap<>();
  private int join = -1;

  Joins(Context context, List<Node> nodes, Visit fork) {
    this.context = context;
    this.nodes = nodes;
    this.fork = fork;
  }

  /** Returns where the job is once its join has fired. Call {@link #split} first. */
  State onward() {
    return join < 0 ? fork.state().at(State.END) : new State(join, fork.classIndex());
  }

  /** Takes the tasks with their repeats, of which {@code choose} are started. */
  Split split(List<Scope> tasks, int choose) {
    for (Scope task : tasks) {
      (reachesJoin(ends.computeIfAbsent(task, Scope::ends)) ? awaited : detached).add(task);
    }
    if (join < 0) {
      checkWithoutJoin();
      return new Split(tasks, List.of(), choose, 0);
    }
    boolean subset = choose < tasks.size();
    Node node = nodes.get(join);
    Parameter strategy =
        context.byClass(node.section("Join").partOfKind("JoinStrategy")).get(fork.classIndex());
    double needed =
        switch (strategy.kind()) {
          case "", "NormalJoin" -> choose;
          case "PartialJoin" -> context.number(node.element(), strategy.part("numRequired"));
          case "GuardJoin" -> guard(context.countsByClass(node.element(), strategy), subset);
          default -> {
            context.refuse(node.element(), strategy, "the join " + Words.quote(strategy.kind()));
            yield 1;
          }
        };
    int coming = subset ? choose : awaited.size();
    if (subset && !detached.isEmpty()) {
      fault("starts a random subset of tasks, of which only some count at the join");
    } else if (needed < 1 || needed > coming) {
      fault(
          "sends %s tasks that count at %s, which therefore never fires: it waits for %s"
              .formatted(coming, Words.quote(node.name()), (long) needed));
    }
    return new Split(awaited, detached, coming, (int) needed);
  }

  private boolean reachesJoin(List<State> last) {
    List<State> joins =
        last.stream().filter(end -> nodes.get(end.node()).role() == Role.JOIN).toList();
    if (last.isEmpty()) {
      fault("starts tasks that never reach a join or a sink");
    } else if (!joins.isEmpty() && joins.size() < last.size()) {
      fault("starts tasks that reach a join only sometimes, which is not supported");
    }
    for (State end : joins) {
      if (join >= 0 && join != end.node()) {
        fault("starts tasks that go to different joins, which is not supported");
      }
      join = end.node();
    }
    return !joins.isEmpty();
  }

  private void checkWithoutJoin() {
    Node node = nodes.get(fork.state().node());
    if (context.isClosed(fork.owner()) || Double.isFinite(Forks.places(context, node))) {

      fault("starts tasks that reach no join, so the job would keep its place for ever");
    }
    context.warn(
        WarningCode.INPUT_ASSUMED,
        "the tasks of %s reach no join; a customer counts as finished once it has started them",
        node.name());
  }

  /** A guard is a count if it needs only one class of tasks, or all tasks of those it needs. */
  private int guard(Map<Integer, Integer> required, boolean subset) {
    Map<Integer, Integer> coming = new HashMap<>();
    boolean certain = true;
    List<Scope> tasks = List.copyOf(awaited);
    awaited.clear();
    for (Scope task : tasks) {
      Set<Integer> classes =
          ends.computeIfAbsent(task, Scope::ends).stream().map(State::classIndex).collect(toSet());
      boolean counts = classes.stream().anyMatch(required::containsKey);
      (counts ? awaited : detached).add(task);
      if (counts) {
        certain &= classes.size() == 1;
        coming.merge(classes.iterator().next(), 1, Integer::sum);
      }
    }
    if (!certain || (required.size() > 1 && (subset || !required.equals(coming)))) {
      context.fault(
          nodes.get(join).element(), "a guard that is not a count of tasks is not supported");
    }
    return required.values().stream().mapToInt(Integer::intValue).sum();
  }

  private void fault(String cause) {
    context.fault(fork.state(), cause);
  }
}
