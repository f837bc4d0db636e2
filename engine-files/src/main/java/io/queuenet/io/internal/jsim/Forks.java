package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads which tasks a fork starts for a job of one class. */
final class Forks {
  private static final int MOST_OUTCOMES = 1024;
  private static final int MOST_TASKS = 1_000_000;

  /**
   * One set of tasks that may be started.
   *
   * @param tasks how many begin in each state
   * @param choose how many of them are picked at random
   */
  record Outcome(double chance, Map<State, Integer> tasks, long choose) {
    Outcome(double chance, Map<State, Integer> tasks) {
      this(chance, tasks, count(tasks));
    }

    Outcome with(double share, State start, int more) {
      Map<State, Integer> all = new LinkedHashMap<>(tasks);
      if (more > 0) {
        all.merge(start, more, Integer::sum);
      }
      return new Outcome(chance * share, all);
    }

    private static long count(Map<State, Integer> tasks) {
      return tasks.values().stream().mapToLong(Integer::longValue).sum();
    }
  }

  private final Context context;
  private final Element node;
  private final Parameter section;
  private final int classIndex;
  private final Collection<Integer> links;

  Forks(Context context, Node fork, int classIndex, Collection<Integer> links) {
    this.context = context;
    this.node = fork.element();
    this.section = fork.section("Fork");
    this.classIndex = classIndex;
    this.links = links;
  }

  /** Returns the most jobs that may be between a fork and its join. */
  static double places(Context context, Node fork) {
    Parameter section = fork.section("Fork");
    Parameter block = section.part("block");
    return !block.exists() || context.number(fork.element(), block) < 0
        ? Double.POSITIVE_INFINITY
        : context.number(fork.element(), section, "block", Range.POSITIVE_COUNT);
  }

  List<Outcome> outcomes() {
    Parameter strategy = context.byClass(section.partOfKind("ForkStrategy")).get(classIndex);
    List<Outcome> outcomes =
        !section.part("isSimplifiedFork").value().equals("false")
            ? List.of(
                new Outcome(
                    1, onEachLink((int) context.number(node, section, "jobsPerLink", Range.COUNT))))
            : switch (strategy.kind()) {
              case "ProbabilitiesFork" -> byChance(strategy);
              case "CombFork" -> subsets(strategy);
              case "ClassSwitchFork", "MultiBranchClassSwitchFork" -> ofOtherClasses(strategy);
              default -> refuse(strategy, "the fork strategy " + Words.quote(strategy.kind()));
            };
    if (outcomes.stream().mapToLong(outcome -> Outcome.count(outcome.tasks)).sum() > MOST_TASKS) {
      return refuse(section, "a fork of more than " + MOST_TASKS + " tasks");
    }
    return outcomes;
  }

  private Map<State, Integer> onEachLink(int count) {
    Map<State, Integer> tasks = new LinkedHashMap<>();
    if (count > 0) {
      links.forEach(link -> tasks.put(new State(link, classIndex), count));
    }
    return tasks;
  }

  /** Each link is taken independently of the others, and then draws its number of tasks. */
  private List<Outcome> byChance(Parameter strategy) {
    List<Outcome> outcomes = List.of(new Outcome(1, Map.of()));
    for (Parameter path : strategy.part(0).parts()) {
      double taken = context.number(node, path.part(0), "probability", Range.PROBABILITY);
      if (taken == 0) {
        continue;
      }
      State start = new State(target(path.part(0)), classIndex);
      Map<Integer, Double> counts = counts(path.part(1));
      counts.replaceAll((count, chance) -> chance * taken);
      if (taken < 1) {
        counts.merge(0, 1 - taken, Double::sum);
      }
      if ((long) outcomes.size() * counts.size() > MOST_OUTCOMES) {
        return refuse(strategy, "a fork with over " + MOST_OUTCOMES + " different sets of tasks");
      }
      List<Outcome> longer = new ArrayList<>();
      for (Outcome outcome : outcomes) {
        counts.forEach((count, chance) -> longer.add(outcome.with(chance, start, count)));
      }
      outcomes = longer;
    }
    return outcomes;
  }

  private List<Outcome> subsets(Parameter strategy) {
    Map<Integer, Double> sizes = counts(strategy.part(0));
    if (sizes.keySet().stream().anyMatch(size -> size > links.size())) {
      return refuse(strategy, "a subset of more branches than the fork has");
    }
    Map<State, Integer> tasks = onEachLink(1);
    List<Outcome> outcomes = new ArrayList<>();
    sizes.forEach((size, chance) -> outcomes.add(new Outcome(chance, tasks, size)));
    return outcomes;
  }

  private List<Outcome> ofOtherClasses(Parameter strategy) {
    Map<State, Integer> tasks = new LinkedHashMap<>();
    for (Parameter link : strategy.part(0).parts()) {
      context
          .countsByClass(node, link)
          .forEach((index, count) -> tasks.put(new State(target(link), index), count));
    }
    return List.of(new Outcome(1, tasks));
  }

  private int target(Parameter entry) {
    return context.find(context.nodeIndex, entry.element(), entry.part("stationName").value());
  }

  /** Reads a table of counts and their chances. */
  private Map<Integer, Double> counts(Parameter table) {
    Map<Integer, Double> chances = new LinkedHashMap<>();
    for (Parameter entry : table.parts()) {
      double chance = context.number(node, entry, "probability", Range.PROBABILITY);
      if (chance > 0) {
        int count = (int) context.number(node, entry, entry.part(0).name(), Range.COUNT);
        chances.merge(count, chance, Double::sum);
      }
    }
    if (chances.isEmpty()) {
      context.fault(node, table, "its numbers of tasks have no probabilities");
    }
    return context.rescaled(node, chances);
  }

  private List<Outcome> refuse(Parameter at, String feature) {
    context.refuse(node, at, feature);
    return List.of();
  }
}
