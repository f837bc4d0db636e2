package io.queuenet.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Builds a {@link Network} from arrays indexed by station. Every array is copied when it is passed.
 * Station i is called {@code si} and class r is called {@code cr}. Not thread-safe.
 *
 * <pre>{@code
 * Network network = Network.fromArrays(demands).closedClass(10_000, 0).build();
 * }</pre>
 */
public final class ArrayBuilder {
  private final NetworkDraft draft;
  private final int stationCount;
  private final List<ClassDraft> classes = new ArrayList<>();

  ArrayBuilder(double[] serviceTimes) {
    stationCount = serviceTimes.length;
    draft = NetworkDraft.numbered(stationCount);
    set("serviceTimes", Attribute.SERVICE_TIME, serviceTimes);
  }

  /** Sets the server counts; see {@link StationBuilder#servers}. */
  public ArrayBuilder servers(int[] counts) {
    return each(
        "servers", counts.length, i -> draft.stations().set(Attribute.SERVERS, i, counts[i]));
  }

  /** Sets the service SCVs; see {@link StationBuilder#serviceScv(double)}. */
  public ArrayBuilder serviceScvs(double[] scvs) {
    return set("serviceScvs", Attribute.SERVICE_SCV, scvs);
  }

  /** Sets the cost of one server at each station. */
  public ArrayBuilder costs(double[] costs) {
    return set("costs", Attribute.COST, costs);
  }

  /** Sets the flow multipliers; see {@link StationBuilder#flowMultiplier}. */
  public ArrayBuilder flowMultipliers(double[] multipliers) {
    return set("flowMultipliers", Attribute.FLOW_MULTIPLIER, multipliers);
  }

  /** Sets the capacities; see {@link StationBuilder#capacity}. */
  public ArrayBuilder capacities(int[] customers) {
    return each(
        "capacities", customers.length, i -> new StationBuilder(draft, i).capacity(customers[i]));
  }

  /** Sets the numbers of replicas; see {@link StationBuilder#replicas}. */
  public ArrayBuilder replicas(int[] counts) {
    return each(
        "replicas", counts.length, i -> draft.stations().set(Attribute.REPLICAS, i, counts[i]));
  }

  /** Sets any attribute of one station. */
  public ArrayBuilder station(int station, Consumer<StationBuilder> settings) {
    settings.accept(new StationBuilder(draft, checked(station)));
    return this;
  }

  /** Sets the discipline of every station. */
  public ArrayBuilder discipline(Discipline discipline) {
    return each(
        "discipline", stationCount, i -> draft.stations().set(Attribute.DISCIPLINE, i, discipline));
  }

  /** Sets the discipline of one station. */
  public ArrayBuilder discipline(int station, Discipline discipline) {
    draft.stations().set(Attribute.DISCIPLINE, checked(station), discipline);
    return this;
  }

  /** Makes one station load-dependent; see {@link StationBuilder#speedup}. */
  public ArrayBuilder speedup(int station, double... factors) {
    draft.stations().speedup(checked(station), factors);
    return this;
  }

  /** Adds an open class with Poisson arrivals at these rates. */
  public ArrayBuilder openClass(double[] arrivalRates, Routing routing) {
    addOpenClass(arrivalRates, routing);
    return this;
  }

  /** Adds an open class whose outside arrivals have these rates and SCVs. */
  public ArrayBuilder openClass(double[] arrivalRates, double[] arrivalScvs, Routing routing) {
    checkLength("arrivalScvs", arrivalScvs.length);
    ClassDraft added = addOpenClass(arrivalRates, routing);
    for (int i = 0; i < stationCount; i++) {
      // Where nobody arrives an SCV means nothing, but one that is no number is still reported.
      if (arrivalRates[i] != 0 || !Double.isFinite(arrivalScvs[i])) {
        added.set(Attribute.ARRIVAL_SCV, i, arrivalScvs[i]);
      }
    }
    return this;
  }

  /** Adds an open class with Poisson arrivals, whose customers make these mean visits. */
  public ArrayBuilder openClass(double arrivalRate, double[] visits) {
    addVisitingClass(visits).set(Attribute.ARRIVAL_RATE, arrivalRate);
    return this;
  }

  /** Adds a closed class that visits every station once per cycle, so service times are demands. */
  public ArrayBuilder closedClass(int population, double thinkTime) {
    ClassDraft added = close(addClass(), population, thinkTime);
    return each("visits", stationCount, i -> added.set(Attribute.VISITS, i, 1));
  }

  /** Adds a closed class with these mean visits per cycle. */
  public ArrayBuilder closedClass(int population, double thinkTime, double[] visits) {
    close(addVisitingClass(visits), population, thinkTime);
    return this;
  }

  /** Adds a routed closed class, whose cycle is one visit to the reference station. */
  public ArrayBuilder closedClass(
      int population, double thinkTime, Routing routing, int reference) {
    Range.requireIndex("reference", reference, stationCount);
    close(addRoutedClass(routing), population, thinkTime).reference(reference);
    return this;
  }

  /** Gives a class that was already added its own service times, in place of the stations'. */
  public ArrayBuilder serviceTimes(int classIndex, double[] times) {
    return set("serviceTimes", Attribute.SERVICE_TIME, classIndex, times);
  }

  /** Gives a class that was already added its own service SCVs, in place of the stations'. */
  public ArrayBuilder serviceScvs(int classIndex, double[] scvs) {
    return set("serviceScvs", Attribute.SERVICE_SCV, classIndex, scvs);
  }

  /** Sets the priority of a class that was already added; see {@link ClassBuilder#priority}. */
  public ArrayBuilder priority(int classIndex, int level) {
    classAt(classIndex).set(Attribute.PRIORITY, level);
    return this;
  }

  /** Sets how one row of a routed class picks its target; see {@link ClassBuilder#balancing}. */
  public ArrayBuilder balancing(int classIndex, int from, Balancing policy) {
    classAt(classIndex).set(Attribute.ROW_BALANCING, checked(from), policy);
    return this;
  }

  /**
   * Validates the model. The builder stays usable, and later calls leave the network unchanged.
   *
   * @throws InvalidModelException with all the problems found, up to 20
   */
  public Network build() {
    return draft.build();
  }

  private ClassDraft addClass() {
    classes.add(draft.addClass("c" + classes.size()));
    return classes.get(classes.size() - 1);
  }

  private ClassDraft classAt(int classIndex) {
    return classes.get(Range.requireIndex("classIndex", classIndex, classes.size()));
  }

  private ClassDraft addRoutedClass(Routing routing) {
    checkLength("routing", routing.stationCount());
    ClassDraft added = addClass();
    routing.copyTo(added);
    return added;
  }

  private ClassDraft addOpenClass(double[] arrivalRates, Routing routing) {
    checkLength("arrivalRates", arrivalRates.length);
    ClassDraft added = addRoutedClass(routing);
    added.markOpen();
    for (int i = 0; i < stationCount; i++) {
      if (arrivalRates[i] != 0) {
        added.set(Attribute.ARRIVALS, i, arrivalRates[i]);
      }
    }
    return added;
  }

  private ClassDraft addVisitingClass(double[] visits) {
    checkLength("visits", visits.length);
    ClassDraft added = addClass();
    for (int i = 0; i < stationCount; i++) {
      if (visits[i] != 0) {
        added.set(Attribute.VISITS, i, visits[i]);
      }
    }
    return added;
  }

  private static ClassDraft close(ClassDraft added, int population, double thinkTime) {
    added.set(Attribute.POPULATION, population);
    added.set(Attribute.THINK_TIME, thinkTime);
    return added;
  }

  private int checked(int station) {
    return Range.requireIndex("station", station, stationCount);
  }

  private ArrayBuilder set(String argument, Attribute attribute, double[] values) {
    return each(argument, values.length, i -> draft.stations().set(attribute, i, values[i]));
  }

  private ArrayBuilder set(String argument, Attribute attribute, int classIndex, double[] values) {
    String name = classAt(classIndex).name();
    return each(argument, values.length, i -> draft.stations().set(attribute, i, name, values[i]));
  }

  private ArrayBuilder each(String argument, int length, IntConsumer action) {
    checkLength(argument, length);
    for (int i = 0; i < length; i++) {
      action.accept(i);
    }
    return this;
  }

  private void checkLength(String argument, int length) {
    Range.requireOnePerStation(argument, length, stationCount);
  }
}
