package io.queuenet.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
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
  private int classCount;

  ArrayBuilder(double[] serviceTimes) {
    stationCount = serviceTimes.length;
    draft = NetworkDraft.numbered(stationCount);
    each("serviceTimes", stationCount, i -> draft.stations().serviceTime(i, serviceTimes[i]));
  }

  /** Sets the server counts; see {@link StationBuilder#servers}. */
  public ArrayBuilder servers(int[] counts) {
    return each("servers", counts.length, i -> draft.stations().servers(i, counts[i]));
  }

  /** Sets the service SCVs; see {@link StationBuilder#serviceScv(double)}. */
  public ArrayBuilder serviceScvs(double[] scvs) {
    return each("serviceScvs", scvs.length, i -> draft.stations().serviceScv(i, scvs[i]));
  }

  /** Sets the cost of one server at each station. */
  public ArrayBuilder costs(double[] costs) {
    return each("costs", costs.length, i -> draft.stations().cost(i, costs[i]));
  }

  /** Sets the discipline of every station. */
  public ArrayBuilder discipline(Discipline discipline) {
    return each("discipline", stationCount, i -> draft.stations().discipline(i, discipline));
  }

  /** Sets the discipline of one station. */
  public ArrayBuilder discipline(int station, Discipline discipline) {
    draft.stations().discipline(Range.requireIndex("station", station, stationCount), discipline);
    return this;
  }

  /** Makes one station load-dependent; see {@link StationBuilder#speedup}. */
  public ArrayBuilder speedup(int station, double... factors) {
    draft.stations().speedup(Range.requireIndex("station", station, stationCount), factors);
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
        added.arrivalScv(i, arrivalScvs[i]);
      }
    }
    return this;
  }

  /** Adds an open class with Poisson arrivals, whose customers make these mean visits. */
  public ArrayBuilder openClass(double arrivalRate, double[] visits) {
    addVisitingClass(visits).arrivalRate(arrivalRate);
    return this;
  }

  /** Adds a closed class that visits every station once per cycle, so service times are demands. */
  public ArrayBuilder closedClass(int population, double thinkTime) {
    ClassDraft added = close(addClass(), population, thinkTime);
    return each("visits", stationCount, i -> added.visits(i, 1));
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
    String name = "c" + Range.requireIndex("classIndex", classIndex, classCount);
    return each("serviceTimes", times.length, i -> draft.classServiceTime(i, name, times[i]));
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
    return draft.addClass("c" + classCount++);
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
        added.arrivals(i, arrivalRates[i]);
      }
    }
    return added;
  }

  private ClassDraft addVisitingClass(double[] visits) {
    checkLength("visits", visits.length);
    ClassDraft added = addClass();
    for (int i = 0; i < stationCount; i++) {
      if (visits[i] != 0) {
        added.visits(i, visits[i]);
      }
    }
    return added;
  }

  private static ClassDraft close(ClassDraft added, int population, double thinkTime) {
    added.population(population);
    added.thinkTime(thinkTime);
    return added;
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
