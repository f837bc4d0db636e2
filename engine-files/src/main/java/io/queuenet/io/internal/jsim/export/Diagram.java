package io.queuenet.io.internal.jsim.export;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.jsim.State;
import io.queuenet.io.internal.jsim.StateGraph;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.xml.FreshNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A model as JSIM's nodes and classes. JSIM knows where a job goes only by its node and class, so a
 * customer who comes to a node for a second purpose does so in an added class.
 */
final class Diagram {
  static final int MOST_ADDED_CLASSES = 32;

  /** The service in one state; {@code stop} has the rest of what its class meets there. */
  record Service(int stop, double time, double scv) {}

  final FlatNetwork network;
  final List<Box> boxes = new ArrayList<>();

  /** From a fork, a move's weight is a number of tasks. */
  final StateGraph graph = new StateGraph();

  final List<String> classNames;
  final Map<State, Service> services = new HashMap<>();

  /** By a fork's state, how many of its links it picks, unless all. */
  final Map<State, Integer> subsets = new HashMap<>();

  /** By a join's state, how many tasks it waits for, unless all. */
  final Map<State, Integer> quorums = new HashMap<>();

  private final List<Integer> owners = new ArrayList<>();
  private final List<List<Integer>> classesOfOwner = new ArrayList<>();
  private final Map<State, Integer> uses = new HashMap<>();
  private final FreshNames freshClassNames;

  Diagram(FlatNetwork network) {
    this.network = network;
    classNames = new ArrayList<>(network.classNames());
    freshClassNames = new FreshNames(classNames);
    for (int owner = 0; owner < classNames.size(); owner++) {
      owners.add(owner);
      classesOfOwner.add(new ArrayList<>(List.of(owner)));
    }
  }

  static InvalidModelException refusal(String place, String cause) {
    return new InvalidModelException(place, "cannot be written for JSIM: " + cause);
  }

  int add(Kind kind, String name) {
    boxes.add(new Box(kind, name));
    return boxes.size() - 1;
  }

  Box box(State state) {
    return boxes.get(state.node());
  }

  /** Returns the class of ours that a class of JSIM's stands for. */
  int owner(int classIndex) {
    return owners.get(classIndex);
  }

  boolean hasAddedClasses(int owner) {
    return classesOfOwner.get(owner).size() > 1;
  }

  /** Returns a state at a node that is not yet in use. */
  State claim(int node, int owner) {
    int use = uses.merge(new State(node, owner), 1, Integer::sum);
    List<Integer> classes = classesOfOwner.get(owner);
    if (use > classes.size()) {
      String name = classNames.get(owner);
      if (owners.size() - classesOfOwner.size() == MOST_ADDED_CLASSES) {
        throw refusal(
            "classes." + name,
            "each further visit to a station needs a class of its own, and the limit is "
                + MOST_ADDED_CLASSES);
      }
      classes.add(owners.size());
      owners.add(owner);
      classNames.add(freshClassNames.take(name));
    }
    return new State(node, classes.get(use - 1));
  }

  void link(State from, State to, double weight) {
    if (weight > 0) {
      graph.add(from, to, weight);
    }
  }
}
