package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Scope.Visit;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Chooses a node's discipline from the strategies of the classes that come to it. */
record Disciplines(Context context, Node node, List<Visit> visits) {
  private static final String PRIORITY = "Priority";
  private static final String TAIL = "TailStrategy";

  Discipline choose() {
    if (node.shared()) {
      return Discipline.PS;
    }
    return node.servers() == Network.INFINITE_SERVERS ? Discipline.FCFS : ofLine();
  }

  /** Returns the order of the line, whatever serves it. */
  Discipline ofLine() {
    List<Integer> classes = visits.stream().map(Visit::classIndex).distinct().toList();
    List<Integer> levels = classes.stream().map(context::priority).distinct().sorted().toList();
    String kind = String.join(" and ", kinds(classes, levels));
    Discipline discipline =
        switch (kind) {
          case "", TAIL, "FCFSPRStrategy" -> Discipline.FCFS;
          case "LCFSPRStrategy" -> Discipline.LCFS_PR;
          case "TailStrategyPriority" -> Discipline.PRIORITY;
          case "FCFSPRStrategyPriority" -> Discipline.PRIORITY_PR;
          case "HeadStrategy", "RandStrategy" -> reordered(kind, classes, 1, Discipline.FCFS);
          case "HeadStrategyPriority", "RandStrategyPriority" ->
              reordered(kind, classes, levels.size(), Discipline.PRIORITY);
          default -> {
            context.fault(node.element(), "the queue discipline (" + kind + ") is not supported");
            yield Discipline.FCFS;
          }
        };
    if (kind.endsWith(PRIORITY)
        && visits.stream()
            .anyMatch(v -> context.priority(v.classIndex()) != context.priority(v.owner()))) {
      context.fault(
          node.element(), "a task with another priority than its customer's is not supported");
    }
    return discipline;
  }

  private Set<String> kinds(List<Integer> classes, List<Integer> levels) {
    Set<String> kinds = new TreeSet<>();
    for (int index : classes) {
      for (String kind : node.line().orders().get(index)) {
        if (levels.size() == 1 && kind.endsWith(PRIORITY)) {
          kinds.add(kind.substring(0, kind.length() - PRIORITY.length()));
        } else {
          kinds.add(kind);
        }
      }
    }
    // The lowest level joins the tail under priorities too.
    if ((kinds.contains("TailStrategyPriority") || kinds.contains("FCFSPRStrategyPriority"))
        && classes.stream()
            .filter(index -> node.line().orders().get(index).contains(TAIL))
            .allMatch(index -> context.priority(index) == levels.get(0))) {
      kinds.remove(TAIL);
    }
    return kinds;
  }

  /** The order among equal customers changes no mean of the station. */
  private Discipline reordered(String kind, List<Integer> classes, int levels, Discipline ours) {
    if (classes.size() > levels) {
      String scope = levels > 1 ? "one class of each priority" : "one class";
      context.fault(node.element(), kind + " queueing is supported for " + scope + " only");
    }
    boolean tasks = visits.stream().anyMatch(visit -> visit.scope().caller != null);
    context.warn(
        WarningCode.INPUT_ADJUSTED,
        tasks
            ? "%s was taken as first come, first served; its own order gives other times to a join"
            : "%s was taken as first come, first served, which has the same means as its own order",
        node.name());
    return ours;
  }
}
