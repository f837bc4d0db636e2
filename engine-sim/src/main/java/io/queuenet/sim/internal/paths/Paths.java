package io.queuenet.sim.internal.paths;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.traffic.OfferedWork;
import io.queuenet.model.Balancing;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns every class's routing, route or visits into steps joined by random choices. */
public final class Paths {
  private final Flows flows;
  private final FlatNetwork network;
  private final StopTable stops;
  private final List<Step> steps = new ArrayList<>();

  /** By class, the index of its first step: its source or thinking, unless it is routed. */
  private final int[] firstStep;

  private final @Nullable Bodies bodies;

  private Paths(Flows flows) {
    this.flows = flows;
    this.network = flows.network();
    this.stops = network.stops();
    this.firstStep = new int[network.classes().size() + 1];
    for (int index = 0; index < network.classes().size(); index++) {
      firstStep[index + 1] = firstStep[index] + stepCount(network.classes().get(index));
    }
    int sources = (int) Arrays.stream(stops.arrivalRate()).filter(rate -> rate > 0).count();
    this.bodies =
        network.operations().count() > 0
            ? new Bodies(OfferedWork.of(flows), firstStep[network.classes().size()] + sources)
            : null;
  }

  /**
   * Returns the steps of all classes and then of their operations, which their choices refer to by
   * index.
   */
  public static List<Step> of(Flows flows) {
    return new Paths(flows).build();
  }

  /**
   * Returns the cycles that one pass through a closed class's thinking stands for. Where visits sum
   * to less than 1, the cycles without any visit are merged into the next think time.
   */
  public static double cyclesPerPass(FlatNetwork network, FlatClass owner) {
    double visits = owner.path() == Path.VISITS ? totalVisits(network, owner) : 1;
    return visits > 0 && visits < 1 ? 1 / visits : 1;
  }

  private static double totalVisits(FlatNetwork network, FlatClass owner) {
    return Arrays.stream(network.stops().visits(), owner.firstStop(), owner.endStop()).sum();
  }

  private static int stepCount(FlatClass owner) {
    int visits = owner.path() == Path.ROUTE ? owner.route().length : stopCount(owner);
    return owner.path() == Path.ROUTING && owner.referenceStop() < 0 ? visits : visits + 1;
  }

  private static int stopCount(FlatClass owner) {
    return owner.endStop() - owner.firstStop();
  }

  private List<Step> build() {
    for (int index = 0; index < network.classes().size(); index++) {
      FlatClass owner = network.classes().get(index);
      if (bodies != null) {
        bodies.addClass(index);
      }
      switch (owner.path()) {
        case ROUTING -> addRouted(index, owner);
        case ROUTE -> addRoute(index, owner);
        case VISITS -> addVisits(index, owner);
      }
    }
    for (int stop = 0; stop < stops.count(); stop++) {
      if (stops.arrivalRate()[stop] > 0) {
        addSource(
            stops.classIndex()[stop],
            stops.arrivalRate()[stop],
            stops.arrivalScv()[stop],
            Choice.of(routedStep(stop)));
      }
    }
    if (bodies != null) {
      steps.addAll(bodies.steps());
    }
    return List.copyOf(steps);
  }

  private void addRouted(int index, FlatClass owner) {
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      addVisit(stop, flows.rate()[stop], Choices.row(network.routing(), stop, this::entrance));
    }
    int reference = owner.referenceStop();
    if (reference >= 0) {
      addThinking(
          index, owner.thinkTime(), flows.rate()[reference], Choice.of(routedStep(reference)));
    }
  }

  private int routedStep(int stop) {
    int index = stops.classIndex()[stop];
    return firstStep[index] + stop - network.classes().get(index).firstStop();
  }

  /** A move to a reference stop leads through the thinking that precedes it. */
  private int entrance(int stop) {
    int index = stops.classIndex()[stop];
    boolean reference = network.classes().get(index).referenceStop() == stop;
    return reference ? firstStep[index + 1] - 1 : routedStep(stop);
  }

  private void addRoute(int index, FlatClass owner) {
    int end = endOfPath(index, owner);
    addStart(index, owner, Choice.of(steps.size() + 1));
    int[] route = owner.route();
    for (int position = 0; position < route.length; position++) {
      int stop = route[position];
      int next = position + 1 < route.length ? steps.size() + 1 : end;
      addVisit(stop, flows.rate()[stop] / stops.visits()[stop], Choice.of(next));
    }
  }

  private void addVisits(int index, FlatClass owner) {
    double[] visits = Arrays.copyOfRange(stops.visits(), owner.firstStop(), owner.endStop());
    int first = firstStep[index] + 1;
    int end = endOfPath(index, owner);
    boolean open = owner.workload() == Workload.OPEN;
    addStart(index, owner, Choices.firstVisit(visits, first, end, open));
    Choice onward = Choices.laterVisit(visits, first, end);
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      addVisit(stop, flows.rate()[stop], onward);
    }
  }

  private int endOfPath(int index, FlatClass owner) {
    return owner.workload() == Workload.CLOSED ? firstStep[index] : Choice.EXIT;
  }

  private void addStart(int index, FlatClass owner, Choice next) {
    if (owner.workload() == Workload.CLOSED) {
      double cycles = cyclesPerPass(network, owner);
      addThinking(index, owner.thinkTime() * cycles, 1 / cycles, next);
    } else {
      addSource(index, owner.arrivalRate(), owner.arrivalScv(), next);
    }
  }

  private void addSource(int index, double rate, double scv, Choice next) {
    steps.add(Step.of(Kind.SOURCE, index, 1 / rate, scv, rate, next, -1));
  }

  private void addThinking(int index, double time, double rate, Choice next) {
    steps.add(Step.of(Kind.THINK, index, time, 1, rate, next, -1));
  }

  private void addVisit(int stop, double rate, Choice next) {
    int index = stops.classIndex()[stop];
    int node = stops.station()[stop];
    Balancing balancing = stops.balancing(stop);
    if (bodies != null && node >= network.stations().count()) {
      steps.add(Step.call(index, rate, next, bodies.start(node), balancing));
    } else {
      // Nobody comes to the class's own step at an indirect stop, which may have no time.
      double mean = stops.indirect().get(stop) ? 0 : stops.serviceTime()[stop];
      double scv = stops.serviceScv()[stop];
      steps.add(new Step(Kind.VISIT, index, stop, mean, scv, rate, next, node, balancing));
    }
  }
}
