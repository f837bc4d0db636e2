package io.queuenet.sim.internal.paths;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.traffic.OfferedWork;
import io.queuenet.model.Balancing;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Turns operations into steps, once for each class that reaches them. An operation's steps follow
 * its start, and come before those of any operation that it calls.
 */
final class Bodies {
  private static final Choice END = Choice.of(Choice.EXIT);

  private final OfferedWork offered;
  private final FlatNetwork network;
  private final Operations operations;
  private final int firstStep;
  private final List<Step> steps = new ArrayList<>();

  /** By operation, its start in the class that was added last. */
  private final int[] start;

  private int classIndex;

  Bodies(OfferedWork offered, int firstStep) {
    this.offered = offered;
    this.network = offered.flows().network();
    this.operations = network.operations();
    this.firstStep = firstStep;
    this.start = new int[operations.count()];
  }

  List<Step> steps() {
    return steps;
  }

  /** Returns the step at which the class that was added last starts an operation. */
  int start(int node) {
    return start[node - network.stations().count()];
  }

  void addClass(int index) {
    classIndex = index;
    FlatClass owner = network.classes().get(index);
    BitSet nodes = new BitSet();
    Arrays.stream(network.stops().station(), owner.firstStop(), owner.endStop())
        .forEach(nodes::set);
    BitSet reached = new BitSet();
    Arrays.stream(operations.reachableFrom(nodes, network.stations().count()))
        .forEach(reached::set);
    int[] order = Arrays.stream(operations.callersFirst()).filter(reached::get).toArray();
    int next = firstStep + steps.size();
    for (int operation : order) {
      FlatOperation body = operations.list().get(operation);
      start[operation] = next;
      next += 1 + (isRoute(body) ? body.sequence().length : body.endCall() - body.firstCall());
    }
    double[] runs = offered.runs(index);
    for (int operation : order) {
      add(operation, runs[operation]);
    }
  }

  private static boolean isRoute(FlatOperation body) {
    return body.body() == FlatOperation.Body.ROUTE || body.body() == FlatOperation.Body.STEP;
  }

  private void add(int operation, double runs) {
    FlatOperation body = operations.list().get(operation);
    int first = start[operation] + 1;
    int shift = first - body.firstCall();
    switch (body.body()) {
      case STEP, ROUTE -> {
        int[] route = body.sequence();
        addStart(Kind.START, operation, runs, route.length == 0 ? END : Choice.of(first));
        for (int position = 0; position < route.length; position++) {
          Choice next = position + 1 < route.length ? Choice.of(first + position + 1) : END;
          addCall(operation, route[position], runs, next);
        }
      }
      case VISITS -> {
        double[] visits =
            Arrays.copyOfRange(offered.callsPerRun(), body.firstCall(), body.endCall());
        addStart(Kind.START, operation, runs, Choices.firstVisit(visits, first, Choice.EXIT, true));
        addCalls(operation, runs, Choices.laterVisit(visits, first, Choice.EXIT));
      }
      case ROUTING -> {
        addStart(Kind.START, operation, runs, Choice.of(body.sequence()[0] + shift));
        for (int call = body.firstCall(); call < body.endCall(); call++) {
          Choice next = Choices.row(operations.routing(), call, target -> target + shift);
          addCall(operation, call, runs * offered.callsPerRun()[call], next);
        }
      }
      case PARALLEL -> {
        int[] entries = Arrays.stream(body.sequence()).map(call -> call + shift).toArray();
        double[] equal = new double[entries.length];
        Arrays.fill(equal, 1);
        addStart(Kind.FORK, operation, runs, new Choice(entries, equal));
        addCalls(operation, runs, END);
      }
    }
  }

  private void addStart(Kind kind, int operation, double runs, Choice next) {
    steps.add(Step.of(kind, classIndex, 0, 1, runs, next, operation));
  }

  private void addCalls(int operation, double runs, Choice next) {
    FlatOperation body = operations.list().get(operation);
    for (int call = body.firstCall(); call < body.endCall(); call++) {
      addCall(operation, call, runs * offered.callsPerRun()[call], next);
    }
  }

  private void addCall(int operation, int call, double rate, Choice next) {
    int node = operations.callee()[call];
    Balancing balancing = operations.balancing(call);
    if (node >= network.stations().count()) {
      steps.add(Step.call(classIndex, rate, next, start(node), balancing));
      return;
    }
    int stop = network.stop(classIndex, node);
    double mean = own(Attribute.STEP_TIME, operation, network.stops().serviceTime()[stop]);
    double scv = own(Attribute.STEP_SCV, operation, network.stops().serviceScv()[stop]);
    steps.add(new Step(Kind.VISIT, classIndex, stop, mean, scv, rate, next, node, balancing));
  }

  private double own(Attribute attribute, int operation, double otherwise) {
    double value = operations.get(attribute)[operation];
    return Double.isNaN(value) ? otherwise : value;
  }
}
