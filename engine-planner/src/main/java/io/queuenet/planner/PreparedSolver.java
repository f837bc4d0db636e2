package io.queuenet.planner;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.prepared.Preparation;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Solves one network again and again as its values change, without redoing what still holds. Not
 * thread-safe, but the networks and results that it hands out are immutable.
 *
 * <pre>{@code
 * PreparedSolver prepared = PreparedSolver.of(network);
 * Result faster = prepared.set(Setting.serviceTime("db"), 0.004).solve();
 * Result shared = prepared.set(Setting.discipline("db"), Discipline.PS).solve();
 * Result busier = prepared.set("arrivalScale", 1.5).solve();
 * }</pre>
 *
 * <p>Changes accumulate, and apply in the order they were made. Flows are kept while the routing
 * stands, and so are the ordering and factors of the traffic equations. In an open product-form
 * network, a change to a station's service or servers re-solves that station alone.
 *
 * <p>A value out of range throws {@link InvalidModelException} at once. Rules that involve several
 * values, such as the sum of a routing row, are checked by the next {@link #solve} or {@link
 * #network}, which on failure drops the changes made since the last of those calls.
 */
public final class PreparedSolver {
  private final Preparation preparation;

  private PreparedSolver(Preparation preparation) {
    this.preparation = preparation;
  }

  /** Prepares a network for the default solver. */
  public static PreparedSolver of(Network network) {
    return of(network, Solver.create());
  }

  /** Prepares a network for a solver. */
  public static PreparedSolver of(Network network, Solver solver) {
    return new PreparedSolver(new Preparation(FlatNetwork.of(network), solver.dispatch()));
  }

  /** Sets any value of the model. {@link Setting} has one for each. */
  public <T> PreparedSolver set(Setting<T> setting, T value) {
    preparation.add(setting.to(preparation.outline(), value));
    return this;
  }

  /** Sets a real number, which may thus be written as a whole one. */
  public PreparedSolver set(Setting<Double> setting, double value) {
    return set(setting.in(preparation.outline()), value);
  }

  /**
   * Sets a number by its path. Names may contain dots.
   *
   * <ul>
   *   <li>{@code stations.NAME.KEY}, such as {@code servers} (infinity makes a delay), {@code
   *       capacity} (infinity lifts it), {@code breakdowns.repairTime} or {@code speedup.2}
   *   <li>{@code stations.NAME.KEY[.CLASS]}, for all classes or one: {@code serviceTime}, {@code
   *       serviceRate}, {@code serviceScv}, {@code patience}
   *   <li>{@code classes.NAME.KEY}: {@code population}, {@code thinkTime}, {@code priority}, {@code
   *       arrivalRate} (a routed class's arrivals keep their proportions, also through a rate of
   *       0), {@code arrivalScv[.STATION]}, {@code arrivals.STATION}, {@code visits.STATION},
   *       {@code routing.FROM.TO}; an operation may stand for a station
   *   <li>{@code operations.NAME.KEY}: {@code serviceTime}, {@code serviceScv}, {@code waitFor},
   *       {@code choose}, {@code visits.STATION}, {@code routing.FROM.TO}
   *   <li>{@code resources.NAME.KEY}: {@code units}, {@code capacity}, {@code cost}
   *   <li>{@code arrivalScale}: multiplies all arrivals, whenever they were set; 1 undoes it
   * </ul>
   */
  public PreparedSolver set(String path, double value) {
    return set(Parameter.parseNumber(preparation.outline(), path), value);
  }

  /** Sets one station's service time, for all classes. */
  public PreparedSolver serviceTime(int station, double time) {
    return set(Parameter.ofStation(Attribute.SERVICE_TIME, station(station)), time);
  }

  /** Sets every station's service time, for all classes. */
  public PreparedSolver serviceTimes(double[] times) {
    checkLength("serviceTimes", times.length);
    return setAll(station -> Parameter.ofStation(Attribute.SERVICE_TIME, station), times);
  }

  /** Sets one station's server count, or {@link Network#INFINITE_SERVERS}. */
  public PreparedSolver servers(int station, int count) {
    return set(Parameter.ofStation(Attribute.SERVERS, station(station)), count);
  }

  /** Sets every station's server count. */
  public PreparedSolver servers(int[] counts) {
    checkLength("servers", counts.length);
    return setAll(
        station -> Parameter.ofStation(Attribute.SERVERS, station),
        Arrays.stream(counts).asDoubleStream().toArray());
  }

  /** Sets an open class's total arrival rate. Its entry points keep their proportions. */
  public PreparedSolver arrivalRate(int classIndex, double rate) {
    return set(Parameter.ofClass(Attribute.ARRIVAL_RATE, customerClass(classIndex)), rate);
  }

  /** Sets a routed open class's arrival rate at every station. */
  public PreparedSolver arrivalRates(int classIndex, double[] rates) {
    checkLength("arrivalRates", rates.length);
    int owner = customerClass(classIndex);
    return setAll(station -> Parameter.ofStop(Attribute.ARRIVALS, owner, station), rates);
  }

  /** Sets a closed class's population. */
  public PreparedSolver population(int classIndex, int customers) {
    return set(Parameter.ofClass(Attribute.POPULATION, customerClass(classIndex)), customers);
  }

  /** Returns the network with all changes so far. */
  public Network network() {
    return preparation.network();
  }

  /**
   * Returns what {@link Solver#solve} would for the changed network, to within rounding, or throws
   * as it would. After an unstable or failed solve, further changes may still be made and solved.
   */
  public Result solve() {
    return preparation.solve();
  }

  private PreparedSolver set(Parameter parameter, double value) {
    preparation.add(parameter.to(preparation.outline(), value));
    return this;
  }

  /** Sets a number at every station or, if one is out of range, at none. */
  private PreparedSolver setAll(IntFunction<Parameter> byStation, double[] values) {
    Change[] changes = new Change[values.length];
    Arrays.setAll(changes, i -> byStation.apply(i).to(preparation.outline(), values[i]));
    for (Change change : changes) {
      preparation.add(change);
    }
    return this;
  }

  private int station(int index) {
    return Range.requireIndex("station", index, preparation.outline().stations().count());
  }

  private int customerClass(int index) {
    return Range.requireIndex("classIndex", index, preparation.outline().classes().size());
  }

  private void checkLength(String argument, int length) {
    Range.requireOnePerStation(argument, length, preparation.outline().stations().count());
  }
}
