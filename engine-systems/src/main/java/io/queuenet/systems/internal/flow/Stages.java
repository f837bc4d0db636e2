package io.queuenet.systems.internal.flow;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StopTable;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Every class's journey as a graph without cycles, in which an operation appears once for each
 * class that reaches it. The {@linkplain Visit visits} have the first indices; each {@link Stage}
 * follows, after all of its parts. So one pass upwards gives the outcomes, and one downwards the
 * flows.
 */
public final class Stages {
  private final FlatNetwork network;
  private final List<Visit> visits = new ArrayList<>();
  private final List<Stage> stages = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private final int[] visitOfStop;
  private final int[] firstVisit;
  private final int[] firstStage;

  /** A stream from outside into a stage. */
  public record Source(int stage, double rate, double scv) {}

  /** The stage that is an operation for one class. */
  public record Run(int operation, int stage) {}

  public Stages(FlatNetwork network) {
    this.network = network;
    int classes = network.classes().size();
    visitOfStop = new int[network.stops().count()];
    firstVisit = new int[classes + 1];
    firstStage = new int[classes + 1];
    int[] depthOrder = new int[network.operations().count()];
    for (int rank = 0; rank < depthOrder.length; rank++) {
      depthOrder[network.operations().callersFirst()[rank]] = -rank;
    }
    List<IntArrayList> reached = new ArrayList<>();
    List<Int2IntOpenHashMap> stageOfOperation = new ArrayList<>();
    for (int index = 0; index < classes; index++) {
      reached.add(operationsOf(index));
      reached.get(index).sort((a, b) -> Integer.compare(depthOrder[a], depthOrder[b]));
      stageOfOperation.add(addVisits(index, reached.get(index)));
      firstVisit[index + 1] = visits.size();
    }
    firstStage[0] = visits.size();
    for (int index = 0; index < classes; index++) {
      addStages(index, reached.get(index), stageOfOperation.get(index));
      firstStage[index + 1] = count();
    }
  }

  public int count() {
    return visits.size() + stages.size();
  }

  public List<Visit> visits() {
    return visits;
  }

  /** Returns the stage with an index past the visits. */
  public Stage get(int index) {
    return stages.get(index - visits.size());
  }

  public List<Source> sources() {
    return sources;
  }

  public List<Run> runs() {
    return runs;
  }

  /** Returns the first visit of a class, or the end of all visits for the count of classes. */
  public int firstVisit(int classIndex) {
    return firstVisit[classIndex];
  }

  /** Returns the first of a class's stages, which end with its {@link #journey}. */
  public int firstStage(int classIndex) {
    return firstStage[classIndex];
  }

  /** Returns the stage that is a class's whole journey. */
  public int journey(int classIndex) {
    return firstStage[classIndex + 1] - 1;
  }

  /** Returns by class the mean SCV of its streams from outside. */
  public double[] arrivalScvs() {
    StopTable stops = network.stops();
    return network.classes().stream()
        .mapToDouble(
            owner ->
                owner.path() != FlatClass.Path.ROUTING || owner.arrivalRate() == 0
                    ? owner.arrivalScv()
                    : 1
                        + IntStream.range(owner.firstStop(), owner.endStop())
                                .filter(stop -> stops.arrivalRate()[stop] > 0)
                                .mapToDouble(
                                    stop ->
                                        stops.arrivalRate()[stop] * (stops.arrivalScv()[stop] - 1))
                                .sum()
                            / owner.arrivalRate())
        .toArray();
  }

  /** Tells whether some part of a class's journey is a fixed order of several stages. */
  public boolean hasRoute(int classIndex) {
    return IntStream.range(firstStage(classIndex), firstStage(classIndex + 1))
        .anyMatch(at -> get(at) instanceof Sequence sequence && sequence.parts().length > 1);
  }

  /** Returns a class's visits in order, if all its customers make the same, and not too many. */
  public Optional<int[]> route(int classIndex, int longest) {
    IntArrayList route = new IntArrayList();
    IntArrayList pending = IntArrayList.of(journey(classIndex));
    for (int steps = 0; !pending.isEmpty(); steps++) {
      int next = pending.popInt();
      if (next < visits.size()) {
        route.add(next);
      } else if (get(next) instanceof Sequence sequence && steps < longest) {
        for (int k = sequence.parts().length - 1; k >= 0; k--) {
          pending.add(sequence.parts()[k]);
        }
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(route.toIntArray());
  }

  /** Sets, by stage, the rate of each class's arrivals into its journey. */
  void enter(double[] rate) {
    for (int index = 0; index < network.classes().size(); index++) {
      rate[journey(index)] = network.classes().get(index).arrivalRate();
    }
  }

  /** Returns the outcomes of all stages, from those of the visits. */
  public Outcome[] outcomes(IntFunction<Outcome> ofVisit) {
    Outcome[] all = new Outcome[count()];
    Arrays.setAll(all, at -> at < visits.size() ? ofVisit.apply(at) : get(at).outcome(all));
    return all;
  }

  private IntArrayList operationsOf(int classIndex) {
    FlatClass owner = network.classes().get(classIndex);
    BitSet nodes = new BitSet();
    Arrays.stream(network.stops().station(), owner.firstStop(), owner.endStop())
        .forEach(nodes::set);
    return IntArrayList.wrap(network.operations().reachableFrom(nodes, network.stations().count()));
  }

  /** Adds a class's visits, and returns those of its steps by operation. */
  private Int2IntOpenHashMap addVisits(int classIndex, IntArrayList reached) {
    FlatClass owner = network.classes().get(classIndex);
    StopTable stops = network.stops();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      boolean timed =
          stops.station()[stop] < network.stations().count()
              && !Double.isNaN(stops.serviceTime()[stop]);
      visitOfStop[stop] = timed ? addVisit(stop, Double.NaN, Double.NaN) : -1;
    }
    Operations operations = network.operations();
    Int2IntOpenHashMap steps = new Int2IntOpenHashMap();
    for (int index : reached.toIntArray()) {
      FlatOperation operation = operations.list().get(index);
      if (operation.body() == FlatOperation.Body.STEP) {
        int stop = network.stop(classIndex, operations.callee()[operation.firstCall()]);
        double time = operations.get(Attribute.STEP_TIME)[index];
        steps.put(index, addVisit(stop, time, operations.get(Attribute.STEP_SCV)[index]));
      }
    }
    return steps;
  }

  private int addVisit(int stop, double ownTime, double ownScv) {
    StopTable stops = network.stops();
    visits.add(
        new Visit(
            stop,
            stops.station()[stop],
            stops.classIndex()[stop],
            Double.isNaN(ownTime) ? stops.serviceTime()[stop] : ownTime,
            Double.isNaN(ownScv) ? stops.serviceScv()[stop] : ownScv));
    return visits.size() - 1;
  }

  private int add(Stage stage) {
    stages.add(stage);
    return count() - 1;
  }

  private void addStages(int classIndex, IntArrayList reached, Int2IntOpenHashMap ofOperation) {
    int empty = add(new Sequence());
    int stations = network.stations().count();
    IntUnaryOperator ofNode =
        node -> {
          int stage =
              node < stations
                  ? visitOfStop[network.stop(classIndex, node)]
                  : ofOperation.get(node - stations);
          return stage < 0 ? empty : stage;
        };
    for (int index : reached.toIntArray()) {
      FlatOperation operation = network.operations().list().get(index);
      if (!ofOperation.containsKey(index)) {
        int[] parts =
            Arrays.stream(network.operations().callee(), operation.firstCall(), operation.endCall())
                .map(ofNode)
                .toArray();
        ofOperation.put(index, add(body(operation, parts, empty)));
      }
      runs.add(new Run(index, ofOperation.get(index)));
    }
    FlatClass owner = network.classes().get(classIndex);
    addJourney(
        owner,
        Arrays.stream(network.stops().station(), owner.firstStop(), owner.endStop())
            .map(ofNode)
            .toArray(),
        empty);
  }

  private Stage body(FlatOperation operation, int[] parts, int empty) {
    Operations operations = network.operations();
    int first = operation.firstCall();
    return switch (operation.body()) {
      case STEP, ROUTE -> inOrder(operation.sequence(), parts, first);
      case VISITS -> visiting(operations.callColumns().get(Attribute.VISITS), parts, first, empty);
      case ROUTING -> {
        double[] entry = new double[parts.length];
        entry[operation.sequence()[0] - first] = 1;
        yield Branching.routed(parts, entry, operations.routing(), first);
      }
      case PARALLEL -> throw new IllegalStateException("parallel operations are not declared");
    };
  }

  private void addJourney(FlatClass owner, int[] parts, int empty) {
    StopTable stops = network.stops();
    int first = owner.firstStop();
    if (owner.path() != FlatClass.Path.ROUTING) {
      Stage journey =
          owner.path() == FlatClass.Path.ROUTE
              ? inOrder(owner.route(), parts, first)
              : visiting(stops.visits(), parts, first, empty);
      sources.add(new Source(add(journey), owner.arrivalRate(), owner.arrivalScv()));
      return;
    }
    double[] entry = new double[parts.length];
    for (int k = 0; k < parts.length; k++) {
      double rate = stops.arrivalRate()[first + k];
      if (rate > 0) {
        entry[k] = rate / owner.arrivalRate();
        sources.add(new Source(parts[k], rate, stops.arrivalScv()[first + k]));
      }
    }
    add(Branching.routed(parts, entry, network.routing(), first));
  }

  private static Stage inOrder(int[] sequence, int[] parts, int first) {
    return new Sequence(Arrays.stream(sequence).map(at -> parts[at - first]).toArray());
  }

  private static Stage visiting(double[] visits, int[] parts, int first, int empty) {
    return Branching.visiting(
        parts, Arrays.copyOfRange(visits, first, first + parts.length), empty);
  }
}
